import { blockKind } from '../design/blocks/index.ts';
import { addBlock } from '../design/edits/blocks.ts';
import { screenOf, withScreen } from '../design/edits/edit.ts';
import { link } from '../design/edits/links.ts';
import { reword } from '../design/edits/wording.ts';
import { transitionOf } from '../design/lookup.ts';
import { possibleStates } from '../design/scene.ts';
import type { Design, Screen } from '../design/schema.ts';
import { relink } from '../design/starters/plan.ts';

/** What the user says about one screen. */
export interface Brief extends Pick<Screen, 'job' | 'primaryAction' | 'entryPoint' | 'pattern'> {
  screen: string;
  /** In priority order: the ids of its own blocks, and the types of new ones. */
  elements: readonly string[];
  /** For the empty state: what the thing is good for. */
  goodFor?: string;
}

/** Keeps the listed blocks, adds the new ones, and puts them all in that order. */
export function withElements(design: Design, id: string, elements: readonly string[]): Design {
  const before = screenOf(design, id);
  const kept = before.blocks.filter((block) => elements.includes(block.id));
  const grown = elements
    .filter((element) => !kept.some((block) => block.id === element))
    .reduce(
      (sofar, blockType) => addBlock(sofar, { screen: id, blockType }).design,
      withScreen(design, { ...before, blocks: kept }),
    );
  const screen = screenOf(grown, id);
  const blocks = screen.blocks.toSorted((a, b) => elements.indexOf(a.id) - elements.indexOf(b.id));
  const states = possibleStates({ blocks }).filter((state) => screen.states.includes(state));
  return relink(withScreen(grown, { ...screen, blocks, states }), []);
}

/** Puts the words on the screen's main button. A screen that has none gets one in its header. */
function withPrimaryAction(design: Design, id: string, text: string): Design {
  const { blocks } = screenOf(design, id);
  const isLinked = (block: string, control: string): boolean => transitionOf(design, id, block, control) !== undefined;
  const buttons = blocks.flatMap(({ id: block, type }) => {
    const { mainControl } = blockKind(type);
    return mainControl && mainControl !== 'open' ? [{ block, control: mainControl, type }] : [];
  });
  const main =
    buttons.findLast(({ type }) => type === 'dialog') ??
    buttons.find(({ block, control }) => isLinked(block, control)) ??
    buttons[0];
  if (!main) return design;
  const control = `${main.block}.${main.control}`;
  const linked = isLinked(main.block, main.control) ? design : link(design, { screen: id, control, to: id }).design;
  return reword(linked, { screen: id, wording: control, text }).design;
}

export function applyBrief(design: Design, { screen: id, elements, goodFor, ...facts }: Brief): Design {
  const isNewAction = facts.primaryAction !== screenOf(design, id).primaryAction;
  let changed = withElements(design, id, elements);
  changed = withScreen(changed, { ...screenOf(changed, id), ...facts });
  if (isNewAction) changed = withPrimaryAction(changed, id, facts.primaryAction);
  return goodFor ? reword(changed, { screen: id, wording: 'empty-state.body', text: goodFor }).design : changed;
}
