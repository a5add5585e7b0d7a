import { slugify, uniqueSlug } from '../../text/words.ts';
import { findEntity, findScreen } from '../lookup.ts';
import { possibleStates } from '../scene.ts';
import type { Design, Screen, ScreenState } from '../schema.ts';
import { readyMade } from '../starters/index.ts';
import { block, screen as newScreen, relink, shellOf } from '../starters/plan.ts';
import { type Direction, type Edited, moved, needed, refuse, screenOf, withScreen } from './edit.ts';

/** Ready-made screens that the design does not have. */
export const addableScreens = (design: Design): Screen[] =>
  readyMade(design).screens.filter(({ id }) => !findScreen(design, id));

export function addReadyScreen(design: Design, edit: { screen: string }): Edited {
  const screen = needed(
    addableScreens(design).find(({ id }) => id === edit.screen),
    `ready-made screen "${edit.screen}"`,
  );
  // Links that had to make do with another target go back to this screen.
  const links = readyMade(design).links.filter(
    ({ from, to }) => from === screen.id || to.some((place) => place.split(':')[0] === screen.id),
  );
  const wantsIt = (from: string, control: string): boolean =>
    links.some((link) => link.from === from && link.control === control && link.to[0]?.split(':')[0] === screen.id);
  const transitions = design.transitions.filter(
    ({ from, trigger }) => !wantsIt(from.screen, `${trigger.block}.${trigger.control}`),
  );
  const brought = (readyMade(design).entities ?? []).filter(
    ({ id }) => !findEntity(design, id) && screen.blocks.some(({ entity }) => entity === id),
  );
  return {
    design: relink(
      { ...design, entities: [...design.entities, ...brought], screens: [...design.screens, screen], transitions },
      links,
    ),
    summary: `Added the screen ${screen.title}`,
  };
}

export function addBlankScreen(design: Design, { title }: { title: string }): Edited {
  if (!title) throw refuse('A screen needs a title.', 'Type one.');
  const shell = shellOf(design.screens);
  const screen = newScreen({
    id: uniqueSlug(
      slugify(title, 'screen'),
      design.screens.map(({ id }) => id),
    ),
    title,
    job: '',
    primaryAction: '',
    entryPoint: 'The menu',
    pattern: ['Plain page', 'It is built up one block at a time.'],
    inMenu: true,
    blocks: [...shell, block('page-header')],
    states: ['default'],
  });
  return { design: { ...design, screens: [...design.screens, screen] }, summary: `Added the screen ${title}` };
}

export function removeScreen(design: Design, edit: { screen: string }): Edited {
  const screen = screenOf(design, edit.screen);
  if (design.screens.length === 1) throw refuse('This is the only screen.', 'Add another one first.');
  const lost = design.transitions.filter(({ to }) => to.screen === screen.id);
  const links = readyMade(design).links.filter((link) =>
    lost.some(
      ({ from, trigger }) => link.from === from.screen && link.control === `${trigger.block}.${trigger.control}`,
    ),
  );
  return {
    design: relink({ ...design, screens: design.screens.filter((other) => other !== screen) }, links),
    summary: `Removed the screen ${screen.title}`,
  };
}

export function moveScreen(design: Design, edit: { screen: string; direction: Direction }): Edited {
  const screens = moved(design.screens, edit.screen, edit.direction);
  return {
    design: { ...design, screens },
    summary: `Moved the screen ${screenOf(design, edit.screen).title} ${edit.direction}`,
  };
}

export function showInMenu(design: Design, edit: { screen: string; inMenu: boolean }): Edited {
  const screen = screenOf(design, edit.screen);
  return {
    design: withScreen(design, { ...screen, inMenu: edit.inMenu }),
    summary: `${edit.inMenu ? 'Put' : 'Took'} ${screen.title} ${edit.inMenu ? 'in' : 'out of'} the menu`,
  };
}

/** `states` holds the wanted states by screen id. The default state is always built. */
export function setStates(design: Design, edit: { states: Record<string, string[]> }): Edited {
  const wanted = (screen: Screen, state: ScreenState): boolean =>
    state === 'default' || (edit.states[screen.id] ?? screen.states).includes(state);
  const screens = design.screens.map((screen) => ({
    ...screen,
    states: possibleStates(screen).filter((state) => wanted(screen, state)),
  }));
  return { design: { ...design, screens }, summary: 'Changed which states are built' };
}
