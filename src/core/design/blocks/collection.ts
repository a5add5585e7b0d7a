import { entityIdOf, findEntity, isAboutOne, titleField } from '../lookup.ts';
import { type Cell, cellOf, statusField } from '../sample/cells.ts';
import { type SampleRecord, sampleRecords } from '../sample/records.ts';
import type { Entity, Field } from '../schema.ts';
import { type Inline, type Note, row, stack, text, type Wire } from '../wire.ts';
import { describeLink, type Link, linkButton, nounsOf, type Surround } from './kind.ts';

export interface Item {
  record: SampleRecord;
  cells: Cell[];
  /** It is on the first page. */
  shown: boolean;
}

const BRIEF_SIZE = 5;

/** The short fields after the title, in the user's order. The status is always among them. */
export function summaryFields(entity: Entity, most: number): Field[] {
  const short = entity.fields.slice(1).filter(({ type }) => type !== 'long-text' && type !== 'image');
  const status = statusField(entity);
  const others = short.filter((field) => field !== status).slice(0, status ? most - 1 : most);
  return short.filter((field) => field === status || others.includes(field));
}

/** On a screen about one record, a list of another entity shows only those that point at that record. */
function relationOf({ design, screen, entity }: Surround): { field: Field; owner: Entity } | undefined {
  const owner = isAboutOne(screen) ? findEntity(design, entityIdOf(screen)) : undefined;
  const field = owner && owner !== entity && entity.fields.find((it) => it.entity === owner.id);
  return owner && field ? { field, owner } : undefined;
}

/** A glimpse of the records, with no search or pages. */
const isBrief = (at: Surround): boolean => at.block.variant === 'brief' || relationOf(at) !== undefined;

export function collectionWording(at: Surround) {
  const { many } = nounsOf(at.entity);
  const [, ...later] = at.screen.blocks.filter(({ entity }) => entity);
  return {
    heading: isBrief(at) || later.includes(at.block) ? at.entity.plural : '',
    search: `Search ${many}`,
    noMatch: isBrief(at) ? `There are no ${many} here yet.` : `No ${many} match. Try other words, or clear the filter.`,
    more: 'See all',
  };
}

/** What every block that lists records shows: the records, a search, a filter and pages. */
export function collectionContent(at: Surround, wanted: Field[], usualSize: number, briefSize: number = BRIEF_SIZE) {
  const { design, entity, records, link } = at;
  const relation = relationOf(at);
  const owner = relation && sampleRecords(design, relation.owner)[0]?.title;
  const matching = relation ? records.filter(({ values }) => values[relation.field.id] === owner) : records;
  const pageSize = isBrief(at) ? briefSize : usualSize;
  const firstPage = matching.slice(0, pageSize);
  const fields = wanted.filter((field) => field !== relation?.field);
  const choices = entity.fields.filter(({ type }) => type === 'choice');
  // Only the first page is in the markup; scripts draw the rest. They copy an item, so there is always one.
  const drawn = firstPage.length ? firstPage : records.slice(0, 1);
  return {
    entity,
    titleField: titleField(entity),
    fields,
    items: drawn.map(
      (record): Item => ({ record, cells: fields.map((field) => cellOf(record, field)), shown: firstPage.length > 0 }),
    ),
    total: matching.length,
    filters: [...new Set([statusField(entity) ?? [], choices].flat())].slice(0, 2),
    pageSize,
    relation,
    brief: isBrief(at),
    open: link('open'),
    more: link('more'),
  };
}

type Collection = ReturnType<typeof collectionContent> & { text: ReturnType<typeof collectionWording> };

export const itemsShown = ({ items }: Pick<Collection, 'items'>, most: number): Item[] =>
  items.filter(({ shown }) => shown).slice(0, most);

export const openNote = (open: Link | undefined, control: string): Note | undefined =>
  open && { control, does: describeLink(open) };

function toolbarWire({ text: words, filters }: Collection, phone: boolean): Wire {
  const inputs = filters.slice(0, phone ? 0 : 1).map(
    ({ name }): Inline => ({
      kind: 'input',
      value: name,
      select: true,
      note: { control: name, does: 'Shows only those with the chosen value.' },
    }),
  );
  return row([
    {
      kind: 'input',
      value: words.search,
      note: { control: 'Search', does: 'Narrows the list with each letter typed.' },
    },
    ...inputs,
  ]);
}

/** The heading, the search and the pages around a block's own drawing of its items. */
export function collectionWire(content: Collection, phone: boolean, items: Wire): Wire {
  const { text: words, brief, more, total, pageSize } = content;
  const note = { control: 'Pages', does: `Shows ${pageSize} at a time.` };
  return stack(
    (words.heading || more) && row([text(words.heading, 'strong')], [linkButton(words.more, more)]),
    !brief && toolbarWire(content, phone),
    items,
    !brief && total > pageSize && row([text(`1–${pageSize} of ${total}`, 'muted')], [text('‹ ›', undefined, note)]),
  );
}
