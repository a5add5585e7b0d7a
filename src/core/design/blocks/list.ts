import { row, stack, text } from '../wire.ts';
import {
  collectionContent,
  collectionWire,
  collectionWording,
  itemsShown,
  openNote,
  summaryFields,
} from './collection.ts';
import { defineBlock } from './kind.ts';

export const list = defineBlock({
  type: 'list',
  label: 'List',
  summary: 'One short line for each, with a small picture. Best on a phone.',
  onPhone: 'Each item keeps its title, its status and one fact.',
  needsEntity: true,
  repeats: true,
  loads: 'rows',
  scripts: ['collection'],
  mainControl: 'open',
  controls: { open: 'An item', more: 'more' },
  wording: collectionWording,
  content(at) {
    const content = collectionContent(at, summaryFields(at.entity, 4), 8);
    // People are known by their faces, and things by their pictures.
    const face = at.entity.fields.slice(0, 2).find(({ type }) => type === 'person');
    return { ...content, face };
  },
  wire: (content, phone) =>
    collectionWire(
      content,
      phone,
      stack(
        ...itemsShown(content, 5).map(({ record, cells }, index) =>
          row(
            [text(`▪ ${record.title}`, undefined, index ? undefined : openNote(content.open, 'An item'))],
            [text((cells.find(({ tone }) => tone) ?? cells[0])?.text ?? '', 'muted')],
          ),
        ),
      ),
    ),
});
