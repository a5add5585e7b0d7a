import { isNumeric } from '../sample/cells.ts';
import {
  collectionContent,
  collectionWire,
  collectionWording,
  itemsShown,
  openNote,
  summaryFields,
} from './collection.ts';
import { defineBlock } from './kind.ts';

export const table = defineBlock({
  type: 'table',
  label: 'Table',
  summary: 'Rows to search, filter and sort. Best for comparing many at once.',
  onPhone: 'Each row becomes its title and status, with the other values in small print.',
  needsEntity: true,
  loads: 'rows',
  scripts: ['collection'],
  repeats: true,
  mainControl: 'open',
  controls: { open: 'A row', more: 'more' },
  wording: collectionWording,
  content: (at) => collectionContent(at, summaryFields(at.entity, 5), 8),
  wire(content, phone) {
    const { titleField, fields, filters, open } = content;
    const shown = fields
      .map((field, index) => ({ field, index }))
      .filter(({ field }, index) => !phone || (filters[0] ? field === filters[0] : !index));
    return collectionWire(content, phone, {
      kind: 'table',
      head: [titleField.name, ...shown.map(({ field }) => field.name)],
      rows: itemsShown(content, 5).map(({ record, cells }) => [
        record.title,
        ...shown.map(({ index }) => cells[index]?.text || '–'),
      ]),
      numeric: [false, ...shown.map(({ field }) => isNumeric(field))],
      note: openNote(open, 'A row') ?? { control: 'A column heading', does: 'Sorts the rows.' },
    });
  },
});
