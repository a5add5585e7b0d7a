import type { Viewport } from '../../plan.ts';
import type { Tab } from '../tab.ts';
import { allMedia, breakpointsIn } from './breakpoints.ts';
import { whileEnlarged } from './enlarged.ts';
import type { LayoutFacts, RangedFlaw } from './facts.ts';
import { readConditions, resizeDelay } from './in-page/conditions.ts';
import type { SeenFlaw } from './in-page/flaws.ts';
import { openProbe, type Probe } from './probe.ts';
import { type Looks, nextWidth, ranged, rangesIn } from './ranges.ts';
import { planSweep, type SweepPlan } from './widths.ts';

type LookAt = (width: number, remembers?: boolean) => Promise<SeenFlaw[]>;

async function sweep(probe: Probe, lookAt: LookAt, plan: SweepPlan, looks: Looks): Promise<RangedFlaw[]> {
  const compared = plan.slivers.map(([from, to]) => ({ from, to, widths: [from - 1, from, to + 1] }));
  for (const width of plan.widths) {
    const remembers = compared.some(({ widths }) => widths.includes(width));
    if (remembers || !looks.has(width)) looks.set(width, await lookAt(width, remembers));
  }
  for (let left = plan.refinements, width = nextWidth(looks); left && width; left -= 1, width = nextWidth(looks)) {
    looks.set(width, await lookAt(width));
  }
  const flaws = rangesIn(looks);
  for (const { from, to, widths } of compared) {
    if (flaws.some(({ widths: [first, last] }) => first === from && last === to)) continue;
    const blips = (await probe('blips', widths)).map((blip) => ranged(blip, from, to));
    flaws.push(...blips.filter((blip) => !flaws.some(({ cause }) => cause === blip.cause)));
  }
  return flaws;
}

/** Looks at a loaded page from 320 to 1920 px and with its text doubled, and leaves it as it was, at `viewport`. */
export async function gatherLayout(
  tab: Tab,
  viewport: Viewport,
  wanted: { visual: boolean; enlarged: boolean },
): Promise<Partial<LayoutFacts>> {
  if (!wanted.visual && !wanted.enlarged) return {};
  const [conditions, delayMs] = await Promise.all([tab.run(readConditions), tab.runAsPage(resizeDelay, undefined)]);
  const isHidden = wanted.visual && !conditions.isComplete;
  const breakpoints = breakpointsIn([...conditions.media, ...(isHidden ? await allMedia(tab) : [])]);
  // Besides widths, only the shape of the window and the sizes of containers change which styles apply.
  const variesFreely =
    conditions.hasContainerQueries || conditions.media.some((query) => /orientation|aspect/.test(query));
  const probe = await openProbe(tab);
  const lookAt: LookAt = async (width, remembers) => {
    await tab.resize({ width, height: viewport.height });
    const band = String(variesFreely ? width : breakpoints.filter((edge) => edge <= width).length);
    return probe('look', { band, delayMs, remembers });
  };

  const facts: Partial<LayoutFacts> = {};
  try {
    const usual = await lookAt(viewport.width);
    if (wanted.enlarged) {
      const isNew = (flaw: SeenFlaw): boolean =>
        !usual.some(({ cause, selector }) => cause === flaw.cause || selector === flaw.selector);
      const flaws = await whileEnlarged(tab, probe, async (all) => all.filter((flaw) => isNew(flaw) && !flaw.isEcho));
      facts.enlargedFlaws = flaws.map((flaw) => ranged(flaw, viewport.width, viewport.width));
    }
    if (wanted.visual) {
      const plan = planSweep(breakpoints, conditions.elements, viewport.width);
      facts.layoutFlaws = await sweep(probe, lookAt, plan, new Map([[viewport.width, usual]]));
    }
  } finally {
    await tab.resize(viewport);
    await probe('leave', delayMs);
  }
  return facts;
}
