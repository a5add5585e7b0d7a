import { formatFigure, history, mainFigure } from '../sample/figures.ts';
import { card, text } from '../wire.ts';
import { defineBlock } from './kind.ts';

const GRID_STEPS = 4;

/** Round values for the grid lines, from the top down, that hold all of `values`. */
function gridFor(values: readonly number[], isWhole: boolean): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = (most - least || Math.abs(most) || 1) / (GRID_STEPS - 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(isWhole ? 1 : 0, power * ([1, 2, 5].find((size) => size * power >= rough) ?? 10));
  const floor = Math.floor(least / step);
  const lines = Math.max(1, Math.ceil(most / step) - floor);
  return Array.from({ length: lines + 1 }, (_, index) => (floor + lines - index) * step);
}

export const lineChart = defineBlock({
  type: 'line-chart',
  label: 'Line chart',
  summary: 'How the main figure has moved over twelve weeks.',
  width: 'wide',
  needsEntity: true,
  repeats: true,
  loads: 'chart',
  wording: ({ design, entity }) => ({
    heading: mainFigure(design, entity).label,
    note: entity.rows ? 'Last 12 weeks, made up' : 'Last 12 weeks',
  }),
  content({ design, entity }) {
    const figure = mainFigure(design, entity);
    const weeks = history(design, figure);
    const grid = gridFor(
      weeks.map(({ value }) => value),
      !figure.field,
    );
    const [top = 1, bottom = 0] = [grid[0], grid.at(-1)];
    return {
      weeks,
      grid: grid.map((value) => formatFigure(value, figure.field, true)),
      /** In hundredths of the plot, from its top left. */
      points: weeks.map(({ value }, index) =>
        [(index / (weeks.length - 1)) * 100, ((top - value) / (top - bottom)) * 100].map((it) => it.toFixed(1)),
      ),
      first: formatFigure(weeks[0]?.value ?? 0, figure.field),
      latest: formatFigure(figure.value, figure.field),
    };
  },
  wire: ({ weeks, text: words }) =>
    card(text(words.heading, 'strong'), {
      kind: 'chart',
      type: 'line',
      labels: weeks.map(({ label }) => label),
      values: weeks.map(({ value }) => value),
    }),
});
