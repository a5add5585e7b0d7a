import { badAnswer, pickChoice } from './questions.ts';
import type { Grid, Question, QuestionText, State } from './steps.ts';

/** The ticked columns of each row. */
export type Ticks = Record<string, string[]>;

/** `tools=default+empty,tool=default` */
export const formatTicks = (ticks: Ticks): string =>
  Object.entries(ticks)
    .map(([row, columns]) => `${row}=${columns.join('+')}`)
    .join(',');

/** Rows that the text leaves out keep their defaults, and so do cells that cannot be toggled. */
function parseTicks(text: string, grid: Grid, defaults: Ticks): Ticks {
  const ticks = { ...defaults };
  for (const entry of text.split(/[,;]/).filter((part) => part.trim())) {
    const [name = '', list] = entry.split(/[=:]/);
    if (list === undefined) {
      throw badAnswer(`"${name.trim()}" does not say what to tick.`, `Write it like ${formatTicks(defaults)}.`);
    }
    const row = pickChoice(grid.rows, name);
    const wanted = list.split(/[+\s]+/).flatMap((column) => (column ? [pickChoice(grid.columns, column)] : []));
    ticks[row] = grid.columns
      .map(({ value }) => value)
      .filter((column) => {
        const reason = grid.fixed(row, column);
        if (!reason) return wanted.includes(column);
        const isTicked = defaults[row]?.includes(column) ?? false;
        if (!isTicked && wanted.includes(column)) throw badAnswer(reason, `Leave "${column}" out of "${row}".`);
        return isTicked;
      });
  }
  return ticks;
}

export function toggleGrid(
  id: string,
  options: QuestionText<never> & { grid(state: State): Grid; default(state: State): Ticks },
): Question<Ticks> {
  return {
    ...options,
    type: 'question',
    kind: 'grid',
    id,
    default: (state) => formatTicks(options.default(state)),
    parse: (text, state) => parseTicks(text, options.grid(state), options.default(state)),
  };
}
