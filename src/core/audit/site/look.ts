import type { Facts, View } from '../facts.ts';
import { gatherDarkViolations, gatherViolations } from '../gather/accessibility.ts';
import { readAnimations } from '../gather/in-page/animations.ts';
import { readFramework } from '../gather/in-page/framework.ts';
import { readImages } from '../gather/in-page/images.ts';
import { stillAnimations } from '../gather/in-page/prepare.ts';
import { formsAt, type Screen } from '../gather/in-page/screen.ts';
import { readTargets } from '../gather/in-page/targets.ts';
import { gatherLayout } from '../gather/layout/sweep.ts';
import { gatherLoad } from '../gather/metrics.ts';
import { READERS } from '../gather/readers.ts';
import { REST_MS, ScriptError } from '../gather/tab.ts';
import type { Rule } from '../rule.ts';
import { DESKTOP, PHONE, type Site } from './context.ts';
import { withoutChatter, withoutNoise } from './noise.ts';
import type { Opened } from './open.ts';

/** A development server sends each module by itself, which the published site will not. */
export async function measureLoad(site: Site, { tab, log }: Opened, isInDevelopment: boolean): Promise<Facts['load']> {
  const { requests } = withoutNoise(log, site.plan);
  const load = await gatherLoad(tab, { ...log, requests });
  const counted = requests.filter(({ type }) => !(isInDevelopment && type === 'script'));
  const durations = load.durations.filter(({ url }) => requests.some((request) => request.url === url));
  return { ...load, durations, requests: counted.length + 1, ...(isInDevelopment && { blockingMs: 0 }) };
}

/** Gathers what the rules need from a page that has just come to rest, without using it. */
export async function lookAt(site: Site, opened: Opened, screen: Screen, rules: readonly Rule[]): Promise<View> {
  const { tab, log } = opened;
  const needs = new Set<keyof Facts>(['framework', 'load', ...rules.flatMap((rule) => rule.needs)]);
  const view: View = { viewport: DESKTOP, facts: { screen, attempts: [] }, crashes: {} };
  /** A script that throws costs only its own facts. A page that hangs or crashes ends the visit. */
  const gatherAll = async (keys: (keyof Facts)[], read: () => Promise<Partial<Facts>>): Promise<void> => {
    try {
      if (keys.some((key) => needs.has(key))) Object.assign(view.facts, await read());
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      for (const key of keys) view.crashes[key] = error.message;
    }
  };
  const gather = <Key extends keyof Facts>(key: Key, read: () => Promise<Facts[Key]>): Promise<void> =>
    gatherAll([key], async () => ({ [key]: await read() }));

  await gather('framework', () => tab.runAsPage(readFramework, undefined));
  const { isInDevelopment = false, unguardedForms = [] } = view.facts.framework ?? {};
  await gather('load', () => measureLoad(site, opened, isInDevelopment));
  await gather('unguardedForms', async () => (unguardedForms.length ? tab.run(formsAt, unguardedForms) : []));
  await gather('animations', () => tab.run(readAnimations));
  await gather('images', () => tab.run(readImages, REST_MS));
  await tab.run(stillAnimations);
  // Taken now, since resizing may make the page log and fetch what it otherwise would not.
  Object.assign(view.facts, withoutNoise(log, site.plan), { warnings: withoutChatter(log.warnings) });
  await Promise.all(
    Object.entries(READERS).map(([key, reader]) => gather(key as keyof typeof READERS, () => tab.run(reader as never))),
  );
  await gather('violations', () => gatherViolations(tab));
  await gather('darkViolations', async () => (screen.hasDarkScheme ? gatherDarkViolations(tab) : []));
  const wanted = { visual: needs.has('layoutFlaws'), enlarged: needs.has('enlargedFlaws') };
  await gatherAll(['layoutFlaws', 'enlargedFlaws'], () => gatherLayout(tab, DESKTOP, wanted));
  await gather('targets', async () => {
    await tab.resize(PHONE);
    return tab.run(readTargets).finally(() => tab.resize(DESKTOP));
  });
  return view;
}
