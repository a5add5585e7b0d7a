import { uniqueSlug } from '../../text/words.ts';
import { BLOCK_KINDS, blockKind } from '../blocks/index.ts';
import type { BlockKind } from '../blocks/kind.ts';
import { entityIdOf, isPublic } from '../lookup.ts';
import { possibleStates } from '../scene.ts';
import { type Block, type Design, MAX_BLOCKS, type Screen, type ScreenState } from '../schema.ts';
import { readyMade } from '../starters/index.ts';
import { relink } from '../starters/plan.ts';
import { type Direction, type Edited, moved, needed, refuse, replaced, screenOf, withScreen } from './edit.ts';
import { likelyLinks } from './links.ts';

interface BlockEdit {
  screen: string;
  block: string;
}

const labelOf = ({ type }: Block): string => blockKind(type).label.toLowerCase();

/** A new button needs a success state to show that it was pressed. */
const statesBroughtBy = ({ states = [], mainControl = 'open', type }: BlockKind): ScreenState[] =>
  mainControl === 'open' || type === 'page-header' ? states : [...states, 'success'];

/** States that the screen can no longer show go, and those that it newly can are built. */
function withBlocks(design: Design, screen: Screen, blocks: Block[]): Design {
  const before = possibleStates(screen);
  const brought = blocks.flatMap((block) =>
    screen.blocks.includes(block) ? [] : statesBroughtBy(blockKind(block.type)),
  );
  const states = possibleStates({ blocks }).filter(
    (state) => [...screen.states, ...brought].includes(state) || !before.includes(state),
  );
  const changed = withScreen(design, { ...screen, blocks, states });
  const added = blocks.filter((block) => !screen.blocks.includes(block)).map(({ id }) => id);
  const links = readyMade(design).links.filter(
    ({ from, control }) => from === screen.id && added.includes(control.split('.')[0] ?? ''),
  );
  const likely = blocks.filter(({ id }) => added.includes(id)).flatMap((block) => likelyLinks(changed, screen, block));
  return relink(changed, [...links, ...likely]);
}

function locate(design: Design, edit: BlockEdit): { screen: Screen; block: Block } {
  const screen = screenOf(design, edit.screen);
  return {
    screen,
    block: needed(
      screen.blocks.find(({ id }) => id === edit.block),
      `block "${edit.block}" on ${screen.title}`,
    ),
  };
}

/** The kinds of block that can still go on a screen. */
export function addableKinds(design: Design, screen: Screen): BlockKind[] {
  const present = screen.blocks.map(({ type }) => blockKind(type));
  const isTaken = (kind: BlockKind): boolean =>
    present.some(
      (other) =>
        (kind.isHeading && other.isHeading) ||
        (kind.region && kind.region === other.region) ||
        (kind === other && !kind.repeats),
    );
  return BLOCK_KINDS.filter(
    (kind) => !isTaken(kind) && !kind.needsExtension && (design.entities.length > 0 || !kind.needsEntity),
  );
}

export function addBlock(design: Design, edit: { screen: string; blockType: string; entity?: string }): Edited {
  const screen = screenOf(design, edit.screen);
  if (screen.blocks.length >= MAX_BLOCKS) {
    throw refuse(
      `${screen.title} already has ${MAX_BLOCKS} blocks, the most that one screen can hold.`,
      'Remove one first.',
    );
  }
  const kind = blockKind(edit.blockType);
  if (!addableKinds(design, screen).includes(kind))
    throw refuse(`${screen.title} has no place for a ${kind.label.toLowerCase()}.`, 'Choose another block.');
  const entity = kind.needsEntity ? (edit.entity ?? entityIdOf(screen) ?? design.entities[0]?.id) : undefined;
  const block: Block = {
    id: uniqueSlug(
      kind.type,
      screen.blocks.map(({ id }) => id),
    ),
    type: kind.type,
    ...(entity && { entity }),
    ...(kind.type === 'showcase' && { variant: 'record' }),
    ...(kind.type === 'top-nav' && isPublic(screen) && { variant: 'public' }),
  };
  const goesFirst = kind.isHeading || kind.region === 'top' || kind.region === 'side';
  const blocks = goesFirst ? [block, ...screen.blocks] : [...screen.blocks, block];
  return { design: withBlocks(design, screen, blocks), summary: `Added a ${labelOf(block)} to ${screen.title}` };
}

/** Another way to browse the same records. The block keeps its id, and so its links. */
export function swapBlock(design: Design, edit: BlockEdit & { blockType: string }): Edited {
  const { screen, block } = locate(design, edit);
  const kinds = [block.type, edit.blockType].map(blockKind);
  if (block.type === edit.blockType || kinds.some(({ mainControl }) => mainControl !== 'open')) {
    throw refuse(
      'Only a table, cards, a list and a board can take each other’s place.',
      'Remove the block and add another.',
    );
  }
  const swapped = withScreen(design, {
    ...screen,
    blocks: replaced(screen.blocks, { ...block, type: edit.blockType }),
  });
  return {
    design: swapped,
    summary: `Swapped the ${labelOf(block)} on ${screen.title} for ${kinds[1]?.label.toLowerCase()}`,
  };
}

export function removeBlock(design: Design, edit: BlockEdit): Edited {
  const { screen, block } = locate(design, edit);
  const blocks = screen.blocks.filter((other) => other !== block);
  return { design: withBlocks(design, screen, blocks), summary: `Removed the ${labelOf(block)} from ${screen.title}` };
}

export function moveBlock(design: Design, edit: BlockEdit & { direction: Direction }): Edited {
  const { screen, block } = locate(design, edit);
  const blocks = moved(screen.blocks, block.id, edit.direction);
  return {
    design: withBlocks(design, screen, blocks),
    summary: `Moved the ${labelOf(block)} ${edit.direction} on ${screen.title}`,
  };
}
