import { isNumeric } from '../sample/cells.ts';
import { stack } from '../wire.ts';
import { collectionContent, collectionWording, openNote, pagerWire, summaryFields, toolbarWire } from './collection.ts';
import { defineBlock } from './kind.ts';

export const table = defineBlock({
  type: 'table',
  label: 'Table',
  summary: 'Rows to search, filter and sort. Best for comparing many at once.',
  needsEntity: true,
  loads: 'rows',
  scripts: ['collection'],
  controls: { open: 'A row' },
  wording: collectionWording,
  content: (at) => collectionContent(at, summaryFields(at.entity, 5), 8),
  wire({ titleField, fields, items, filters, pageSize, open, text }, phone) {
    const shown = fields
      .map((field, index) => ({ field, index }))
      .filter(({ field }, index) => !phone || (filters[0] ? field === filters[0] : !index));
    return stack(
      toolbarWire(text.search, filters, phone),
      {
        kind: 'table',
        head: [titleField.name, ...shown.map(({ field }) => field.name)],
        rows: items
          .slice(0, 5)
          .map(({ record, cells }) => [record.title, ...shown.map(({ index }) => cells[index]?.text || '–')]),
        numeric: [false, ...shown.map(({ field }) => isNumeric(field))],
        note: openNote(open, 'A row') ?? { control: 'A column heading', does: 'Sorts the rows.' },
      },
      pagerWire(items.length, pageSize),
    );
  },
});
