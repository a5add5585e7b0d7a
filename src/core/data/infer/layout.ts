import { count, printable } from '../../text/words.ts';
import { badData, type Cell, type Grid, textOf } from '../table.ts';
import { readDate } from './dates.ts';
import { readNumber } from './numbers.ts';

const HEADING_WITHIN = 30;
const LONGEST_NAME = 200;
const BLANK = /^([-–—?]+|n\/a|N\/A|NA|null|NULL|NaN|\\N|#(N\/A|NV|REF!|VALUE!|DIV\/0!|NAME\?))?$/;
const TOTAL =
  /^((grand |sub ?-?)?totals?|totale?s?|totaal|sum|(gesamt|zwischen)?summe|gesamt|suma|somme|razem|итого|всего|合計|合计|总计)( ?\(.*\)| g[eé]n[eé]ral)? ?:?$/i;

export interface Table {
  columns: { name: string; cells: Cell[] }[];
  rowCount: number;
  notes: string[];
}

function cleaned(cell: Cell | undefined): Cell {
  if (typeof cell !== 'string') return cell ?? null;
  // Nearly every cell is clean already, and a large sheet has millions.
  if (cell.length > 4 && !/[^ -~]| {2}|^[ ='#?-]| $/.test(cell)) return cell;
  const plain = /[^ -~]/.test(cell) ? printable(cell.normalize()).replace(/[\u200b\ufeff]/g, '') : cell;
  // `="007"` and `'007` are how people keep Excel from dropping the zeros.
  const text = plain
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
    .replace(/^="(.*)"$|^'(?=\d)/, '$1');
  return BLANK.test(text) ? null : text;
}

const filledIn = (row: readonly Cell[]): number => row.reduce<number>((sum, cell) => sum + Number(cell !== null), 0);

const isValue = (cell: Cell): boolean =>
  !/^(19|20)\d\d$/.test(textOf(cell)) &&
  Boolean(
    readNumber(cell, 'point') ??
      readNumber(cell, 'comma') ??
      readDate(cell, 'day-first') ??
      /\S@\S+\./.test(textOf(cell)),
  );

/** The first row that is about as wide as the table and holds words. Those above it are titles. */
function headingIn(rows: readonly Cell[][]): number {
  const start = rows.slice(0, HEADING_WITHIN);
  const widths = start.map((row) => new Set(row.filter((cell) => cell !== null)).size);
  const widest = Math.max(...widths.toSorted((a, b) => b - a).slice(start.length > 6 ? 2 : 0));
  const at = widths.findIndex((width, index) => {
    const next = start[index + 1];
    const isNarrowerThanNext = next && width < (widths[index + 1] ?? 0) && !next.some(isValue);
    return width > widest / 2 && !(isNarrowerThanNext && width < widest * 0.7);
  });
  return Math.max(at, 0);
}

function isTotal(row: readonly Cell[]): boolean {
  const label = row.find((cell) => cell !== null);
  if (typeof label !== 'string' || !TOTAL.test(label)) return false;
  return row.every((cell) => cell === null || cell === label || readNumber(cell, 'point') || readNumber(cell, 'comma'));
}

/** A row such as `, kg, EUR` under the heading: short words, only above columns of numbers or dates. */
function isUnits([row = [], ...rest]: readonly Cell[][]): boolean {
  const isUnit = (cell: Cell, at: number): boolean =>
    textOf(cell).length <= 12 && !isValue(cell) && rest.slice(0, 3).every((it) => isValue(it[at] ?? null));
  return rest.length > 0 && row.length > 1 && row.every((cell, at) => cell === null || isUnit(cell, at));
}

function namesOf(heading: readonly Cell[], used: readonly number[]): string[] {
  const taken = new Set<string>();
  return used.map((at) => {
    const base = textOf(heading[at] ?? null).slice(0, LONGEST_NAME) || `Column ${at + 1}`;
    let name = base;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base} ${copy}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

/** Finds the table among titles, totals, footnotes and empty rows and columns. */
export function tableIn(grid: Grid, file: string): Table {
  const rows = grid.rows.map((row) => Array.from(row, cleaned)).filter(filledIn);
  if (!rows.length) throw badData(`${file} is empty.`, 'Use a file with a row of column names, and some rows below.');
  const at = grid.isHeaded ? 0 : headingIn(rows);
  const first = rows[at] ?? [];
  // A first record taken for the heading would put someone's details into the field names.
  const values = first.filter(isValue).length;
  const hasAddress = first.some((cell) => /^\S+@\S+\.\w+$/.test(textOf(cell)));
  const isHeaded = grid.isHeaded || !(hasAddress || (values > 0 && values >= filledIn(first) / 4));
  const heading = isHeaded ? first : [];
  const below = rows.slice(isHeaded ? at + 1 : at);
  const isRepeat = (row: Cell[]): boolean => isHeaded && heading.every((cell, index) => (row[index] ?? null) === cell);
  const body = grid.isHeaded ? below : below.filter((row) => !isTotal(row) && !isRepeat(row));
  if (!grid.isHeaded && isUnits(body)) body.shift();
  const isFootnote = (row: Cell[]): boolean =>
    filledIn(row) === 1 && /^[*#]|: |( \S+){3}/.test(textOf(row.find((cell) => cell !== null) ?? null));
  while (!grid.isHeaded && filledIn(first) > 1 && body.length > 1 && isFootnote(body.at(-1) ?? [])) body.pop();

  const width = body.reduce((most, { length }) => Math.max(most, length), heading.length);
  const used = Array.from({ length: width }, (_, index) => index).filter(
    (index) => (heading[index] ?? null) !== null || body.some((row) => (row[index] ?? null) !== null),
  );
  const names = namesOf(heading, used);
  const skipped = at + below.length - body.length;
  return {
    columns: used.map((index, place) => ({ name: names[place] ?? '', cells: body.map((row) => row[index] ?? null) })),
    rowCount: body.length,
    notes: [
      ...(skipped ? [`Left out ${count(skipped, 'row')} of titles, totals or notes.`] : []),
      ...(isHeaded ? [] : ['The first row holds values, not column names, so the columns are numbered.']),
    ],
  };
}
