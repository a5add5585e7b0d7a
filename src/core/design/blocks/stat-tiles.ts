import { formatFigure, history, keyFigures } from '../sample/figures.ts';
import { card, columns, text } from '../wire.ts';
import { defineBlock } from './kind.ts';

const WEEKS_BACK = 4;

export const statTiles = defineBlock({
  type: 'stat-tiles',
  label: 'Key figures',
  summary: 'A row of big numbers, worked out from the records.',
  onPhone: 'Two tiles to a row.',
  needsEntity: true,
  repeats: true,
  loads: 'tiles',
  wording: ({ design, entity }): Record<string, string> => ({
    ...Object.fromEntries(keyFigures(design, entity).map(({ label }, index) => [`label${index + 1}`, label])),
    period: entity.rows ? 'in 4 weeks (made up)' : 'in 4 weeks',
  }),
  content({ design, entity }, words) {
    const tiles = keyFigures(design, entity).map((figure, index) => {
      const change = figure.value - (history(design, figure).at(-1 - WEEKS_BACK)?.value ?? 0);
      const size = formatFigure(Math.abs(change), figure.field, true);
      return {
        label: words[`label${index + 1}`] ?? '',
        value: formatFigure(figure.value, figure.field),
        icon: change > 0 ? 'trending-up' : change < 0 ? 'trending-down' : 'minus',
        change: `${change ? `${change > 0 ? 'Up' : 'Down'} ${size}` : 'No change'} ${words.period}`,
      };
    });
    return { tiles: tiles.filter(({ label }) => label) };
  },
  wire: ({ tiles }) =>
    columns(
      12,
      tiles.map(({ label, value }) => card(text(value, 'title'), text(label, 'muted'))),
    ),
});
