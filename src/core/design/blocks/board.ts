import { isStatus, toneOf } from '../sample/cells.ts';
import { groupField } from '../sample/figures.ts';
import { card, columns, stack, text } from '../wire.ts';
import { collectionContent, collectionWire, collectionWording, openNote, summaryFields } from './collection.ts';
import { defineBlock } from './kind.ts';

const PAGE_SIZE = 40;

export const board = defineBlock({
  type: 'board',
  label: 'Board',
  summary: 'One column for each status. Best for work that moves through stages.',
  onPhone: 'The columns stand one below the other.',
  needsEntity: true,
  loads: 'cards',
  scripts: ['collection'],
  mainControl: 'open',
  controls: { open: 'A card', more: 'more' },
  wording: collectionWording,
  content(at) {
    const group = groupField(at.entity);
    const content = collectionContent(
      at,
      summaryFields(at.entity, 4).filter((field) => field !== group),
      PAGE_SIZE,
    );
    const lane = (value: string) => ({
      value,
      label: value || (group ? `No ${group.name.toLowerCase()}` : at.entity.plural),
      tone: value && group && isStatus(group) ? toneOf(value) : 'neutral',
      items: content.items.filter(({ record }) => !group || (record.values[group.id] ?? '') === value),
    });
    return {
      ...content,
      group,
      filters: content.filters.filter((field) => field !== group),
      lanes: [...(group?.choices ?? []), ''].map(lane),
    };
  },
  wire(content, phone) {
    const lanes = content.lanes.filter(({ items }) => items.length).slice(0, phone ? 2 : 3);
    const drawn = lanes.map(({ label, items }, column) =>
      stack(
        text(`${label} · ${items.length}`, 'muted'),
        ...items
          .slice(0, 2)
          .map(({ record }, index) =>
            card(text(record.title, undefined, column || index ? undefined : openNote(content.open, 'A card'))),
          ),
      ),
    );
    return collectionWire(content, phone, columns(14, drawn));
  },
});
