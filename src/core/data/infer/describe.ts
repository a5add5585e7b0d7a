import { isCodeName } from '../../design/field-types.ts';
import { MAX_FIELDS } from '../../design/schema.ts';
import { count } from '../../text/words.ts';
import { type Found, MOST_REAL_ROWS } from '../found.ts';
import type { Doubt, Settled } from '../table.ts';
import { inferColumn } from './column.ts';
import { type DateOrder, orderIn } from './dates.ts';
import type { Table } from './layout.ts';
import { namingFirst, nounFor } from './names.ts';
import { type DecimalMark, markIn } from './numbers.ts';
import { shareOf } from './shapes.ts';

/** The one thing that the other columns agree on, if they do. */
const agreed = <T>(votes: (T | undefined)[]): T | undefined => {
  const [only, other] = new Set(votes.filter((vote) => vote !== undefined));
  return other === undefined ? only : undefined;
};

const markDoubt = (name: string, unclear: string): Doubt => ({
  kind: 'decimal-mark',
  cause: `The column "${name}" has numbers like ${unclear.includes(',') ? '1,234' : '1.234'}, which can be read two ways.`,
  options: [
    { value: 'point', label: 'A point', hint: '1.234 is a little over one, and 1,234 is over a thousand.' },
    { value: 'comma', label: 'A comma', hint: '1,234 is a little over one, and 1.234 is over a thousand.' },
  ],
});

const orderDoubt = (name: string): Doubt => ({
  kind: 'date-order',
  cause: `The column "${name}" has dates like 03/04/2025, which can be read two ways.`,
  options: [
    { value: 'day-first', label: 'The day', hint: '03/04/2025 is 3 April.' },
    { value: 'month-first', label: 'The month', hint: '03/04/2025 is March 4.' },
  ],
});

export function describeTable(
  table: Table,
  named: string | undefined,
  settled: Settled,
  keepsRows = false,
): Found | Doubt {
  const seen = table.columns.slice(0, MAX_FIELDS).map(({ name, cells: all }) => {
    const cells = all.filter((cell) => cell !== null);
    return { name, all, cells, ...(isCodeName(name) ? {} : markIn(cells)), ...orderIn(cells) };
  });
  const mark = (settled['decimal-mark'] as DecimalMark | undefined) ?? agreed(seen.map((it) => it.mark));
  const order = (settled['date-order'] as DateOrder | undefined) ?? agreed(seen.map((it) => it.order));
  const numbers = seen.find(({ unclear }) => unclear);
  if (!mark && numbers?.unclear) return markDoubt(numbers.name, numbers.unclear);
  const dates = seen.find(({ isUnclear }) => isUnclear);
  if (!order && dates) return orderDoubt(dates.name);

  const notes = [...table.notes];
  const inferred = seen.map((it) => {
    const { name, all, cells } = it;
    const { column, read } = inferColumn({
      name,
      cells,
      mark: it.mark ?? mark ?? 'point',
      order: it.order ?? order ?? 'day-first',
    });
    const misfits = cells.reduce<number>((sum, cell) => sum + Number(read(cell) === undefined), 0);
    if (misfits) notes.push(`${name}: ${count(misfits, 'value')} did not fit the type, and counted as empty.`);
    const blank = cells.length ? shareOf(all.length - cells.length + misfits, all.length) : 0;
    const values = all
      .slice(0, keepsRows ? MOST_REAL_ROWS : 0)
      .map((cell) => (cell === null ? null : (read(cell) ?? null)));
    return { name, ...column, ...(blank > 0 && { shape: { ...column.shape, blank } }), values };
  });
  const over = table.columns.length - seen.length;
  if (over) notes.push(`Left out the last ${count(over, 'column')}: ${MAX_FIELDS} is the most.`);
  const noun = nounFor(named, inferred);
  const columns = namingFirst(inferred, noun);
  const rows = columns[0]?.values.map((_, row) => columns.map(({ values }) => values[row] ?? null));
  return {
    noun,
    columns: columns.map(({ values: _values, ...column }) => column),
    rowCount: table.rowCount,
    related: [],
    notes,
    ...(keepsRows && { rows }),
  };
}
