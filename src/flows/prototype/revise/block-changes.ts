import { blockKind } from '../../../core/design/blocks/index.ts';
import type { BlockKind } from '../../../core/design/blocks/kind.ts';
import { addableKinds } from '../../../core/design/edits/blocks.ts';
import type { Edit } from '../../../core/design/edits/index.ts';
import { entityIdOf, findScreen, transitionOf } from '../../../core/design/lookup.ts';
import type { Entity } from '../../../core/design/schema.ts';
import { BROWSERS } from '../../../core/design/starters/starter.ts';
import { allWording } from '../../../core/design/wording.ts';
import { type Action, type Item, moves, NOWHERE, type Scope } from './change.ts';

const eachBlock =
  (edit: (at: { screen: string; block: string }) => Edit) =>
  ({ screen }: Scope): Item[] =>
    screen.blocks.map(({ id, type }) => ({
      value: id,
      label: blockKind(type).label,
      hint: blockKind(type).summary,
      block: id,
      edit: edit({ screen: screen.id, block: id }),
    }));

/** Every kind for the screen's own entity, and then those that show records for each other one. */
function newBlocks({ design, screen }: Scope): Item[] {
  const own = entityIdOf(screen) ?? design.entities[0]?.id;
  const kinds = addableKinds(design, screen);
  const itemFor = ({ type, label, summary }: BlockKind, entity?: Entity): Item => ({
    value: entity ? `${type}.${entity.id}` : type,
    label: entity ? `${entity.plural}: ${label}` : label,
    hint: summary,
    edit: { type: 'add-block', screen: screen.id, blockType: type, ...(entity && { entity: entity.id }) },
  });
  const others = design.entities.filter(({ id }) => id !== own);
  return [
    ...kinds.map((kind) => itemFor(kind)),
    ...others.flatMap((entity) => kinds.flatMap((kind) => (kind.needsEntity ? [itemFor(kind, entity)] : []))),
  ];
}

const swaps = ({ screen }: Scope): Item[] =>
  screen.blocks.flatMap(({ id, type }) =>
    BROWSERS.map((blockType) => ({
      value: `${id}.${blockType}`,
      label: `${blockKind(type).label} → ${blockKind(blockType).label}`,
      hint: blockKind(blockType).summary,
      block: id,
      edit: { type: 'swap-block', screen: screen.id, block: id, blockType },
    })),
  );

export const blockActions: Action[] = [
  { value: 'add', label: 'Add one', prompt: 'Which kind of block?', items: newBlocks },
  { value: 'swap', label: 'Show the same records another way', prompt: 'Which way?', items: swaps },
  {
    value: 'remove',
    label: 'Remove one',
    prompt: 'Which block should go?',
    items: eachBlock((at) => ({ type: 'remove-block', ...at })),
  },
  ...moves('block', (direction) => eachBlock((at) => ({ type: 'move-block', ...at, direction }))),
];

export const linking: Action = {
  value: 'link',
  label: 'Link',
  prompt: 'Which button or link?',
  leads: true,
  items: ({ design, screen, voice }) =>
    screen.blocks.flatMap((block) => {
      const { label, controls = {} } = blockKind(block.type);
      const words = allWording(design, screen, block, voice);
      return Object.entries(controls).map(([control, key]): Item => {
        const now = transitionOf(design, screen.id, block.id, control);
        return {
          value: `${block.id}.${control}`,
          label: `${label}: ${words[key] || key}`,
          hint: now
            ? `It leads to ${findScreen(design, now.to.screen)?.title}.`
            : 'It is hidden until it leads somewhere.',
          block: block.id,
          edit: (to) => ({
            type: 'link',
            screen: screen.id,
            control: `${block.id}.${control}`,
            ...(to !== NOWHERE && { to }),
          }),
        };
      });
    }),
};
