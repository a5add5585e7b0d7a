import { addressOf, isOwn } from '../address.ts';
import type { Facts, PageFacts, View } from '../facts.ts';
import type { AuditPlan, PlannedPage, Viewport } from '../plan.ts';
import { gatherDarkViolations, gatherViolations } from './accessibility.ts';
import type { Follow } from './destinations.ts';
import { readAnimations } from './in-page/animations.ts';
import { findControls } from './in-page/control.ts';
import { readImages } from './in-page/images.ts';
import { readLinks } from './in-page/links.ts';
import { readOverflow } from './in-page/overflow.ts';
import { stillAnimations } from './in-page/prepare.ts';
import { readRendered } from './in-page/rendered.ts';
import { readTargets } from './in-page/targets.ts';
import { readTexts } from './in-page/texts.ts';
import type { Lane } from './lane.ts';
import { gatherLoad } from './metrics.ts';
import { playScenario } from './scenario.ts';
import { REST_MS, ScriptError, type Tab } from './tab.ts';
import { tryTransition } from './transitions.ts';

export interface Visit {
  plan: AuditPlan;
  page: PlannedPage;
  lane: Lane;
  follow: Follow;
}

const openingAddress = ({ path, scenario }: PlannedPage, { baseUrl }: AuditPlan): string =>
  addressOf(path, baseUrl) + (scenario ? `?scenario=${scenario.id}` : '');

async function gatherLinks(tab: Tab, { plan, follow }: Visit): Promise<Facts['navigation']> {
  const found = await tab.run(readLinks);
  const links: Facts['navigation']['links'] = [];
  for (const link of found.links) {
    const isFetched = link.by !== 'form' && isOwn(link.url, plan.baseUrl);
    links.push({ ...link, destination: isFetched ? await follow(link.url) : undefined });
  }
  return { ...found, links };
}

async function gatherView(visit: Visit, viewport: Viewport): Promise<View> {
  const { plan, page, lane } = visit;
  const url = openingAddress(page, plan);
  const { tab, log } = await lane.load(url, viewport);
  const logs = new Set([log]);
  const view: View = { viewport, facts: {}, crashes: {} };
  /** A script that throws costs only its own fact. A page that hangs or crashes ends the visit. */
  const gather = async <Key extends keyof Facts>(key: Key, read: () => Promise<Facts[Key]>): Promise<void> => {
    try {
      view.facts[key] = await read();
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      view.crashes[key] = error.message;
    }
  };

  await gather('load', () => gatherLoad(tab, log));
  await gather('showsScenario', () => playScenario(tab, page, plan));
  await gather('animations', () => tab.run(readAnimations));
  await gather('images', () => tab.run(readImages, REST_MS));
  await tab.run(stillAnimations);
  await gather('navigation', () => gatherLinks(tab, visit));
  await gather('overflow', () => tab.run(readOverflow));
  await gather('targets', () => tab.run(readTargets));
  await gather('texts', () => tab.run(readTexts));
  await gather('rendered', () => tab.run(readRendered));
  await gather('violations', () => gatherViolations(tab));
  await gather('darkViolations', () => gatherDarkViolations(tab, view.facts.rendered));
  await gather('attempts', async () => {
    const controls = page.transitions.map(({ before, control }) => before?.[0] ?? control);
    const isVisible = await tab.run(findControls, controls);
    const attempts: Facts['attempts'] = [];
    for (const transition of page.transitions.filter((_, index) => isVisible[index])) {
      // The checks above only looked, so the first click needs no load of its own.
      const fresh = attempts.length === 0 ? { tab, log } : await lane.load(url, viewport);
      // A log ends where the next page begins, whose faults are its own.
      logs.add(fresh.log);
      attempts.push(await tryTransition(fresh.tab, transition, plan));
      if (fresh.tab.page.context().pages().length > 1) await lane.reset();
    }
    return attempts;
  });
  view.facts.errors = [...logs].flatMap(({ errors }) => errors);
  view.facts.requests = [...logs].flatMap(({ requests }) => requests);
  return view;
}

/** Everything that the rules need to know about one page. Throws when the page does not load, hangs or crashes. */
export async function gatherPage(visit: Visit): Promise<PageFacts> {
  const views: View[] = [];
  for (const viewport of visit.plan.viewports) views.push(await gatherView(visit, viewport));
  return { plan: visit.plan, page: visit.page, views };
}

/** Measures one viewport's load again. */
export async function reloadView({ plan, page }: PageFacts, view: View, lane: Lane): Promise<void> {
  const { tab, log } = await lane.load(openingAddress(page, plan), view.viewport);
  view.facts.load = await gatherLoad(tab, log);
}
