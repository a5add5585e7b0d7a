import type { Block, Design, Entity, Field, Place, Screen, Transition } from './schema.ts';

interface Index {
  screens: Map<string, Screen>;
  leaving: Map<string, Transition[]>;
  arriving: Map<string, Transition[]>;
  menu: Screen[];
}

// A design is never changed in place, so its index stays true. It keeps the cost of a page the same in any design.
const indexes = new WeakMap<Design, Index>();

function indexOf(design: Design): Index {
  const known = indexes.get(design);
  if (known) return known;
  const screens = new Map(design.screens.map((screen) => [screen.id, screen]));
  const lists = (): Map<string, Transition[]> => new Map(design.screens.map(({ id }) => [id, []]));
  const index: Index = {
    screens,
    leaving: lists(),
    arriving: lists(),
    menu: design.screens.filter(({ inMenu }) => inMenu),
  };
  for (const transition of design.transitions) {
    index.leaving.get(transition.from.screen)?.push(transition);
    index.arriving.get(transition.to.screen)?.push(transition);
  }
  indexes.set(design, index);
  return index;
}

export const findScreen = (design: Design, id: string): Screen | undefined => indexOf(design).screens.get(id);
export const transitionsFrom = (design: Design, screen: string): Transition[] =>
  indexOf(design).leaving.get(screen) ?? [];
export const transitionOf = (design: Design, screen: string, block: string, control: string): Transition | undefined =>
  transitionsFrom(design, screen).find(({ trigger }) => trigger.block === block && trigger.control === control);
export const transitionsTo = (design: Design, screen: string): Transition[] =>
  indexOf(design).arriving.get(screen) ?? [];
export const menuScreens = (design: Design): Screen[] => indexOf(design).menu;
export const firstScreen = (design: Design): Screen => design.screens[0] as Screen;

export const findEntity = (design: Design, id: string | undefined): Entity | undefined =>
  design.entities.find((entity) => entity.id === id);

export const titleField = (entity: Entity): Field => entity.fields[0] as Field;

/** The entity that a screen is mainly about. */
export const entityIdOf = (screen: Screen): string | undefined => screen.blocks.find(({ entity }) => entity)?.entity;

/** It shows one record, the one that was picked to get there. */
export const isAboutOne = ({ blocks }: Screen): boolean => blocks.some(({ variant }) => variant === 'record');

/** Visitors who have not signed in see it. */
export const isPublic = ({ blocks }: Screen): boolean => blocks.some(({ variant }) => variant === 'public');

export const isMenu = ({ type }: Block): boolean => type.endsWith('-nav');

/** The menu that a screen shows. Visitors and people who have signed in each have their own. */
export const menuOf = (design: Design, screen: Screen): Screen[] =>
  menuScreens(design).filter((other) => isPublic(other) === isPublic(screen));

/** A state that is not built stands in for the screen's default one. */
export const builtPlace = (design: Design, { screen, state }: Place): Place => ({
  screen,
  state: findScreen(design, screen)?.states.includes(state) ? state : 'default',
});

/** Screens that no chain of clicks leads to from the first one. */
export function unreachableScreens(design: Design): Screen[] {
  const reached = new Set([firstScreen(design).id]);
  const menusSeen = new Set<boolean>();
  for (const id of reached) {
    const screen = findScreen(design, id) as Screen;
    for (const { to } of transitionsFrom(design, id)) reached.add(to.screen);
    if (!screen.blocks.some(isMenu) || menusSeen.has(isPublic(screen))) continue;
    menusSeen.add(isPublic(screen));
    for (const other of menuOf(design, screen)) reached.add(other.id);
  }
  return design.screens.filter(({ id }) => !reached.has(id));
}

/** Lets a design with no entity use the same blocks, for wording such as "No items yet". */
export const NO_ENTITY: Entity = {
  id: 'item',
  name: 'Item',
  plural: 'Items',
  fields: [{ id: 'name', name: 'Name', type: 'text' }],
};
