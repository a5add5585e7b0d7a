import { Problem } from '../problem.ts';

/** A number with the currency code or the measure that it was shown with. */
export interface Amount {
  amount: number;
  unit?: string;
}

export type Cell = string | number | boolean | Amount | null;

/** Cells as the file holds them, titles and totals included. */
export interface Grid {
  /** The sheet or list that they came from. */
  name?: string;
  rows: Cell[][];
  /** The first row is known to name the columns. */
  isHeaded?: boolean;
}

export const DOUBTS = ['encoding', 'sheet', 'decimal-mark', 'date-order'] as const;
export type DoubtKind = (typeof DOUBTS)[number];
/** What the user said about the things that a file leaves open. */
export type Settled = Partial<Record<DoubtKind, string>>;

/** Something that the file leaves open, and that changes the result. */
export interface Doubt {
  kind: DoubtKind;
  cause: string;
  options: { value: string; label: string; hint?: string }[];
  usual?: string;
}

export const isDoubt = (it: object): it is Doubt => 'cause' in it;

export const LIMITS = { megabytes: 50, unpackedMegabytes: 250, rows: 250_000, columns: 500, cells: 5_000_000 };

export const badData = (message: string, next: string): Problem => new Problem('input', 'bad-data', message, next);

export const tooLarge = (file: string, limit: string): Problem =>
  new Problem(
    'input',
    'file-too-large',
    `${file} has more than ${limit}, the most that Draftline reads.`,
    'Save a part of it as a new file. A few hundred rows are enough.',
  );

/** Gives a function to call with each row's width. It refuses as soon as a limit is passed. */
export function sizeGuard(file: string): (width: number) => void {
  const used = { rows: 0, columns: 0, cells: 0 };
  return (width) => {
    used.rows++;
    used.columns = width;
    used.cells += width;
    const passed = (['rows', 'columns', 'cells'] as const).find((it) => used[it] > LIMITS[it]);
    if (passed) throw tooLarge(file, `${LIMITS[passed].toLocaleString('en-US')} ${passed}`);
  };
}

export const textOf = (cell: Cell): string => String((typeof cell === 'object' ? cell?.amount : cell) ?? '');
