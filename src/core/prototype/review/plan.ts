import type { PlannedPage, PlannedTransition } from '../../audit/plan.ts';
import type { Finding } from '../../audit/result.ts';
import { builtPlace, unreachableScreens } from '../../design/lookup.ts';
import { sceneOf } from '../../design/scene.ts';
import type { Design, Screen, ScreenState } from '../../design/schema.ts';
import type { Depth } from '../../render/html/options.ts';
import { pagePath } from '../../render/html/paths.ts';
import { isPage } from '../content.ts';

function transitionsOn(design: Design, screen: Screen, state: ScreenState): PlannedTransition[] {
  const links = sceneOf(design, screen, state).blocks.flatMap((block) => block.links);
  return links.flatMap(({ transition, title }) => {
    if (transition?.from.state !== state) return [];
    const leadsTo = pagePath(design, builtPlace(design, transition.to));
    return [
      {
        id: transition.id,
        label: `${screen.title} to ${title}`,
        control: `[data-transition="${transition.id}"]`,
        leadsTo,
      },
    ];
  });
}

/** Every page in the folder. Those that the design knows come first, with the transitions that it declares. */
export function planPages(files: readonly string[], design: Design | undefined, depth: Depth): PlannedPage[] {
  const inert = depth === 'visual-only';
  const designed = (design?.screens ?? []).flatMap((screen) =>
    screen.states.map(
      (state): PlannedPage => ({
        path: pagePath(design as Design, { screen: screen.id, state }),
        label: state === 'default' ? screen.title : `${screen.title} (${state})`,
        transitions: inert ? [] : transitionsOn(design as Design, screen, state),
        inert,
      }),
    ),
  );
  const known = new Set(designed.map(({ path }) => path));
  const others = files.filter((path) => isPage(path) && !known.has(path));
  return [...designed, ...others.map((path) => ({ path, label: path, transitions: [], inert }))];
}

export const unreachableFindings = (design: Design): Finding[] =>
  unreachableScreens(design).map(({ id, title }) => ({
    rule: 'unreachable-screen',
    category: 'ux',
    severity: 'medium',
    title: 'Nothing leads to a screen',
    detail: `No button, link or menu opens ${title}. Link to it, put it in the menu, or remove it.`,
    cause: `unreachable-screen ${id}`,
    wcag: [],
    url: `/${pagePath(design, { screen: id, state: 'default' })}`,
  }));
