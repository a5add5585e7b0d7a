import { priceField, statusField } from '../sample/cells.ts';
import type { Entity, Field } from '../schema.ts';
import { card, columns, picture, text } from '../wire.ts';
import {
  collectionContent,
  collectionWire,
  collectionWording,
  itemsShown,
  openNote,
  summaryFields,
} from './collection.ts';
import { defineBlock } from './kind.ts';

/** A card has room for one plain fact, the status and the price. */
function cardFields(entity: Entity): Field[] {
  const special = [statusField(entity), priceField(entity)].filter((field) => field !== undefined);
  return [
    ...summaryFields(entity, entity.fields.length)
      .filter((field) => !special.includes(field))
      .slice(0, 1),
    ...special,
  ];
}

export const cardGrid = defineBlock({
  type: 'card-grid',
  label: 'Cards',
  summary: 'Cards with pictures. Best when people choose by eye.',
  onPhone: 'Two cards to a row.',
  needsEntity: true,
  repeats: true,
  loads: 'cards',
  scripts: ['collection'],
  mainControl: 'open',
  controls: { open: 'A card', more: 'more' },
  wording: collectionWording,
  content: (at) => collectionContent(at, cardFields(at.entity), 12, 4),
  wire: (content, phone) =>
    collectionWire(
      content,
      phone,
      columns(
        15,
        itemsShown(content, phone ? 2 : 3).map(({ record, cells }, index) =>
          card(
            picture(2),
            text(record.title, 'strong', index ? undefined : openNote(content.open, 'A card')),
            text(cells.at(-1)?.text ?? '', 'muted'),
          ),
        ),
      ),
    ),
});
