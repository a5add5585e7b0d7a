import { fieldListSchema, makeEntity } from '../entities.ts';
import { isMenu, isPublic } from '../lookup.ts';
import { possibleStates } from '../scene.ts';
import type { Block, Design, Entity, Screen, ScreenState, Transition } from '../schema.ts';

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
  /** Those that the starter brings along, besides the user's own. */
  entities?: Entity[];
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

export const SIDE_SHELL: readonly Block[] = [block('side-nav'), block('bottom-nav')];
export const publicShell = (text?: Block['text']): Block[] => [
  block('top-nav', { variant: 'public', ...(text && { text }) }),
];

/** The menus that a new screen should have, to match these. */
export function shellOf(screens: readonly Screen[]): Block[] {
  const framed = screens.filter(({ blocks }) => blocks.some(isMenu));
  return (framed.find((it) => !isPublic(it)) ?? framed[0])?.blocks.filter(isMenu) ?? [];
}

/** An entity that a starter needs, under its second name when the user's noun has the first. */
export function helperEntity(
  own: Entity,
  [name, otherName]: [string, string],
  fields: string,
  refersToOwn: boolean = false,
): Entity {
  const typed = fieldListSchema.parse(fields);
  const all = refersToOwn
    ? typed.filter((it, index) => !index || it.name !== own.name).toSpliced(1, 0, { name: own.name, type: 'reference' })
    : typed;
  return makeEntity(own.name.toLowerCase() === name.toLowerCase() ? otherName : name, all, [own]);
}

export const aboutScreen = (shell: readonly Block[]): Screen =>
  screen({
    id: 'about',
    title: 'About',
    job: 'Find out who is behind it.',
    primaryAction: 'Read on',
    entryPoint: 'The menu',
    pattern: ['Article', 'Trust comes from a story told plainly.'],
    inMenu: true,
    icon: 'info',
    blocks: [...shell, block('page-header', { text: { subtitle: '' } }), block('article'), block('footer')],
    states: ['default'],
  });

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
