import type { PlannedPage, PlannedTransition } from '../../audit/plan.ts';
import type { Finding } from '../../audit/result.ts';
import { builtPlace, unreachableScreens } from '../../design/lookup.ts';
import { sceneOf } from '../../design/scene.ts';
import type { Design, Screen, ScreenState } from '../../design/schema.ts';
import { pagePath } from '../../render/html/paths.ts';
import type { Setup } from '../config.ts';
import { isPage } from '../content.ts';
import { scenarioPages } from './scenario-pages.ts';

/** From this width on, blocks that are for wide screens only are shown. */
const WIDE = 832;

function transitionsOn(design: Design, screen: Screen, state: ScreenState, hasWide: boolean): PlannedTransition[] {
  const { blocks } = sceneOf(design, screen, state);
  // Behind a dialog the page is inert.
  const dialogs = blocks.filter(({ kind }) => kind.region === 'overlay');
  return (dialogs.length ? dialogs : blocks).flatMap(({ kind, block, content, links, loading }) =>
    links.flatMap(({ transition, title }) => {
      if (transition?.from.state !== state || loading || (block.wideOnly && !hasWide)) return [];
      const before = kind.clicksBefore?.(content, transition.trigger.control) ?? [];
      return {
        id: transition.id,
        label: `${screen.title} to ${title}`,
        ...(before.length > 0 && { before: before.map((selector) => `[data-block="${block.id}"] ${selector}`) }),
        control: `[data-transition="${transition.id}"]`,
        leadsTo: pagePath(design, builtPlace(design, transition.to)),
      };
    }),
  );
}

/** Every page in the folder. Those that the design knows come first, with the transitions that it declares. */
export function planPages(
  files: readonly string[],
  design: Design | undefined,
  { depth, viewports }: Setup,
): PlannedPage[] {
  const hasWide = viewports.some(({ width }) => width >= WIDE);
  const inert = depth === 'visual-only';
  const designed = (design?.screens ?? []).flatMap((screen) =>
    screen.states.map(
      (state): PlannedPage => ({
        path: pagePath(design as Design, { screen: screen.id, state }),
        label: state === 'default' ? screen.title : `${screen.title} (${state})`,
        transitions: inert ? [] : transitionsOn(design as Design, screen, state, hasWide),
        // A product with one screen has nowhere else to go.
        inert: inert || design?.screens.length === 1,
      }),
    ),
  );
  const known = new Set(designed.map(({ path }) => path));
  const others = files.filter((path) => isPage(path) && !known.has(path));
  const scenarios = design && depth === 'data-fed' ? scenarioPages(design, designed) : [];
  return [...designed, ...scenarios, ...others.map((path) => ({ path, label: path, transitions: [], inert }))];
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
