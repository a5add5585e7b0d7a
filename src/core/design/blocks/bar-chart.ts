import { uncapitalise } from '../../text/words.ts';
import { breakdown, formatFigure } from '../sample/figures.ts';
import { card, text } from '../wire.ts';
import { defineBlock } from './kind.ts';

export const barChart = defineBlock({
  type: 'bar-chart',
  label: 'Bar chart',
  summary: 'How the records split up, such as by status.',
  width: 'narrow',
  needsEntity: true,
  repeats: true,
  loads: 'chart',
  wording: ({ design, entity }) => ({ heading: `${entity.plural} by ${uncapitalise(breakdown(design, entity).by)}` }),
  content({ design, entity }) {
    const { bars } = breakdown(design, entity);
    const most = Math.max(...bars.map(({ value }) => value), Number.MIN_VALUE);
    return {
      bars: bars.map((bar) => ({
        ...bar,
        shown: formatFigure(bar.value, bar.field),
        share: Math.max(0, Math.round((bar.value / most) * 100)),
      })),
    };
  },
  wire: ({ bars, text: words }) =>
    card(text(words.heading, 'strong'), {
      kind: 'chart',
      type: 'bar',
      labels: bars.map(({ label }) => label),
      values: bars.map(({ value }) => value),
    }),
});
