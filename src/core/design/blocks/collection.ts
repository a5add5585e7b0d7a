import { titleField } from '../lookup.ts';
import { type Cell, cellOf, statusField } from '../sample/cells.ts';
import type { SampleRecord } from '../sample/records.ts';
import type { Entity, Field } from '../schema.ts';
import { type Inline, type Note, row, text, type Wire } from '../wire.ts';
import { describeLink, type Link, nounsOf, type Surround } from './kind.ts';

export interface Item {
  record: SampleRecord;
  cells: Cell[];
}

/** The short fields after the title, in the user's order. The status is always among them. */
export function summaryFields(entity: Entity, most: number): Field[] {
  const short = entity.fields.slice(1).filter(({ type }) => type !== 'long-text' && type !== 'image');
  const status = statusField(entity);
  const others = short.filter((field) => field !== status).slice(0, status ? most - 1 : most);
  return short.filter((field) => field === status || others.includes(field));
}

export const collectionWording = ({ entity }: Surround) => ({
  search: `Search ${nounsOf(entity).many}`,
  noMatch: `No ${nounsOf(entity).many} match. Try other words, or clear the filter.`,
});

/** What every block that lists records shows: the records, a search, a filter and pages. */
export function collectionContent({ entity, records, link }: Surround, fields: Field[], pageSize: number) {
  const choices = entity.fields.filter(({ type }) => type === 'choice');
  const status = statusField(entity);
  return {
    entity,
    many: nounsOf(entity).many,
    titleField: titleField(entity),
    fields,
    items: records.map((record): Item => ({ record, cells: fields.map((field) => cellOf(record, field)) })),
    filters: [...new Set([status ?? [], choices].flat())].slice(0, 2),
    pageSize,
    open: link('open'),
  };
}

export const openNote = (open: Link | undefined, control: string): Note | undefined =>
  open && { control, does: describeLink(open) };

export function toolbarWire(search: string, filters: Field[], phone: boolean): Wire {
  const inputs = filters.slice(0, phone ? 0 : 1).map(
    ({ name }): Inline => ({
      kind: 'input',
      value: name,
      select: true,
      note: { control: name, does: 'Shows only those with the chosen value.' },
    }),
  );
  return row([
    { kind: 'input', value: search, note: { control: 'Search', does: 'Narrows the list with each letter typed.' } },
    ...inputs,
  ]);
}

export function pagerWire(total: number, pageSize: number): Wire | undefined {
  const note = { control: 'Pages', does: `Shows ${pageSize} at a time.` };
  return total > pageSize
    ? row([text(`1–${pageSize} of ${total}`, 'muted')], [text('‹ ›', undefined, note)])
    : undefined;
}
