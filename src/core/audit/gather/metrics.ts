import type { Load } from '../facts.ts';
import { readTiming, type Timing } from './in-page/timing.ts';
import type { PageLog } from './log.ts';
import { REST_MS, type Tab } from './tab.ts';

const BURST_GAP_MS = 1000;
const BURST_MS = 5000;
const QUICK_FONT_MS = 1000;
const SWAP_MS = 300;

/**
 * A font that arrives quickly races the first paint, and what its swap moves depends on this computer's own fonts.
 * The shift that follows it would come and go between runs, so it is left out.
 */
export function withoutFontSwaps({ shifts, requests }: Timing, fontUrls: readonly string[]): Timing['shifts'] {
  const swaps = requests
    .filter(({ url, ms }) => fontUrls.includes(url) && ms < QUICK_FONT_MS)
    .map(({ endedAt }) => shifts.find(({ at }) => at >= endedAt && at - endedAt < SWAP_MS));
  return shifts.filter((shift) => !swaps.includes(shift));
}

/** Cumulative layout shift is the sum of the worst burst of shifts. */
export function layoutShift(shifts: Timing['shifts']): number {
  let worst = 0;
  let burst = { start: 0, end: Number.NEGATIVE_INFINITY, sum: 0 };
  for (const { at, value } of shifts) {
    const continues = at - burst.end < BURST_GAP_MS && at - burst.start < BURST_MS;
    burst = continues ? { ...burst, end: at, sum: burst.sum + value } : { start: at, end: at, sum: value };
    worst = Math.max(worst, burst.sum);
  }
  return worst;
}

/** Comes straight after a load, before any other check has touched the page. */
export async function gatherLoad(tab: Tab, log: PageLog): Promise<Load> {
  const timing = await tab.run(readTiming);
  const { loadMs, lcpMs, lcpAt, blocking, requests } = timing;
  const fontUrls = log.requests.filter(({ type }) => type === 'font').map(({ url }) => url);
  const unanswered = log.requests.filter(({ pending }) => pending).map(({ url }) => ({ url, ms: REST_MS }));
  const shifts = withoutFontSwaps(timing, fontUrls);
  return {
    lcpAt,
    shiftAt: shifts.toSorted((a, b) => b.value - a.value)[0]?.moved,
    blockingMs: Math.round(blocking.ms),
    blockedBy: blocking.script,
    loadMs: Math.round(loadMs),
    lcpMs: lcpMs === null ? null : Math.round(lcpMs),
    cls: Number(layoutShift(shifts).toFixed(3)),
    requests: log.requests.length + 1,
    durations: [...requests, ...unanswered],
  };
}
