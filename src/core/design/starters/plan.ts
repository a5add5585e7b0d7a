import { possibleStates } from '../scene.ts';
import type { Block, Design, Screen, ScreenState, Transition } from '../schema.ts';

/** A link that a starter would like. It goes to the first of its targets that the design has. */
export interface WantedLink {
  from: string;
  /** `block.control` */
  control: string;
  /** Screen ids, each with `:state` where it is not the default one. */
  to: string[];
  fromState?: ScreenState;
  effect?: Transition['effect'];
  feedback?: string;
}

/** Ready-made screens, and how they link up. */
export interface Plan {
  screens: Screen[];
  links: WantedLink[];
}

type ScreenParts = Pick<Screen, 'id' | 'title' | 'job' | 'primaryAction' | 'entryPoint' | 'blocks' | 'icon'> & {
  pattern: [name: string, why: string];
  inMenu?: boolean;
  /** All that its blocks can show, when absent. */
  states?: ScreenState[];
};

export const screen = ({
  id,
  title,
  job,
  primaryAction,
  entryPoint,
  pattern: [name, why],
  inMenu = false,
  icon,
  blocks,
  states,
}: ScreenParts): Screen => ({
  id,
  title,
  job,
  primaryAction,
  entryPoint,
  pattern: { name, why },
  inMenu,
  ...(icon && { icon }),
  blocks,
  states: states ?? possibleStates({ blocks }),
});

export const block = (type: string, rest: Partial<Block> = {}): Block => ({ id: type, type, ...rest });

export const transitionId = (screenId: string, blockId: string, control: string): string =>
  `${screenId}-${blockId}-${control}`;

/** Drops the transitions that lost a screen or a block, and adds those of `links` whose control is free. */
export function relink(design: Design, links: readonly WantedLink[]): Design {
  const screens = new Map(design.screens.map((it) => [it.id, it]));
  const hasBlock = (screenId: string, blockId: string): boolean =>
    screens.get(screenId)?.blocks.some(({ id }) => id === blockId) ?? false;
  const transitions = design.transitions.filter(
    ({ from, to, trigger }) => hasBlock(from.screen, trigger.block) && screens.has(to.screen),
  );
  const taken = new Set(
    transitions.map(({ from, trigger }) => transitionId(from.screen, trigger.block, trigger.control)),
  );
  for (const { from, control: name, to, fromState = 'default', effect, feedback } of links) {
    const [blockId = '', control = ''] = name.split('.');
    const [target, state = 'default'] = to.map((place) => place.split(':')).find(([id = '']) => screens.has(id)) ?? [];
    const id = transitionId(from, blockId, control);
    if (!target || !hasBlock(from, blockId) || taken.has(id)) continue;
    taken.add(id);
    transitions.push({
      id,
      trigger: { block: blockId, control },
      from: { screen: from, state: fromState },
      to: { screen: target, state: state as ScreenState },
      ...(effect && { effect }),
      ...(feedback && { feedback }),
    });
  }
  return { ...design, transitions };
}
