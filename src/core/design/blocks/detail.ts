import { cellOf } from '../sample/cells.ts';
import { card, columns, stack, text } from '../wire.ts';
import { defineBlock } from './kind.ts';

export const detail = defineBlock({
  type: 'detail',
  label: 'Details',
  summary: 'Everything about one record.',
  onPhone: 'The picture moves to the top, and long texts take the full width.',
  width: 'wide',
  needsEntity: true,
  loads: 'lines',
  wording: () => ({ heading: 'Details' }),
  content({ entity, record }) {
    const cells = entity.fields.map((field) => cellOf(record, field));
    const facts = cells.filter(({ field }) => field.type !== 'long-text' && field.type !== 'image');
    return {
      record,
      // The title is in the page header, so it is repeated only when there is nothing else.
      facts: facts.length > 1 ? facts.slice(1) : facts,
      passages: cells.filter(({ field }) => field.type === 'long-text'),
      picture: entity.fields.find(({ type }) => type === 'image'),
    };
  },
  wire: ({ facts, passages, picture }) =>
    card(
      columns(
        14,
        facts.map((cell) => stack(text(cell.field.name, 'muted'), text(cell.text || '–'))),
      ),
      ...passages.flatMap((cell) => [text(cell.field.name, 'muted'), text(cell.text || '–')]),
      picture && { kind: 'picture', height: 3 },
    ),
});
