import type { Stop } from '../crawl/frontier.ts';
import { TRIES_WHEN_REFUSED } from '../crawl/pace.ts';
import { painted } from '../gather/in-page/prepare.ts';
import { hideDevTools, readScreen, type Screen } from '../gather/in-page/screen.ts';
import { timersDone } from '../gather/in-page/spy.ts';
import type { Lane } from '../gather/lane.ts';
import type { PageLog } from '../gather/log.ts';
import { REST_MS, StatusError, type Tab } from '../gather/tab.ts';
import type { Viewport } from '../plan.ts';
import { addressIn, DESKTOP, type Site } from './context.ts';

export interface Opened {
  tab: Tab;
  log: PageLog;
}

const PATIENCE_MS = 6000;
/** Enough for a framework that starts itself from a timer. */
const BRIEFLY_MS = 100;

async function load(site: Site, lane: Lane, url: string, viewport: Viewport): Promise<Opened> {
  for (let tries = 1; ; tries++) {
    await site.client.pace.turn();
    try {
      const opened = await lane.load(url, viewport);
      const isRefused = opened.log.requests.some(
        ({ status, url: asked }) => status === 429 && asked.startsWith(site.origin),
      );
      if (!isRefused || tries === TRIES_WHEN_REFUSED) return opened;
      site.client.pace.backOff(undefined);
    } catch (error) {
      if (!(error instanceof StatusError) || error.status !== 429 || tries === TRIES_WHEN_REFUSED) throw error;
      site.client.pace.backOff(error.retryAfter);
    }
  }
}

/** Waits for what the page's own timers bring: a late banner, a late picture, a late error. */
async function rest({ tab, log }: Opened, horizonMs: number): Promise<void> {
  const seen = log.requests.length;
  if ((await tab.runAsPage(timersDone, horizonMs)).waited) await tab.run(painted);
  if (log.requests.length === seen) return;
  await tab.until(() => log.requests.slice(seen).every(({ pending }) => !pending), REST_MS);
  await tab.run(painted);
}

/** Opens a page by its address, or by the click that is the only way to it. */
export async function openPage(
  site: Site,
  lane: Lane,
  { url, from, isClickedTo }: Pick<Stop, 'url' | 'from' | 'isClickedTo'>,
  { viewport = DESKTOP, isHurried = false }: { viewport?: Viewport; isHurried?: boolean } = {},
): Promise<Opened> {
  const opened = await load(site, lane, addressIn(site, isClickedTo && from ? from.url : url), viewport);
  await rest(opened, isHurried ? BRIEFLY_MS : REST_MS);
  if (isClickedTo && from) {
    opened.log.errors.length = 0;
    await opened.tab.run(({ find }, selector: string) => find(selector)?.click(), from.selector);
    await opened.tab.run(painted);
    await rest(opened, REST_MS);
  }
  await opened.tab.run(hideDevTools);
  return opened;
}

/** Gives a page that is blank, or says that it is loading, time to finish. */
export async function settledScreen(opened: Opened, mayWait: boolean): Promise<Screen & { waited?: boolean }> {
  const { tab } = opened;
  const isWaiting = ({ blankAt, spinners }: Screen): boolean => blankAt !== undefined || spinners.length > 0;
  let screen = await tab.run(readScreen);
  if (!isWaiting(screen) || !mayWait) return screen;
  // With no script, nothing more will come.
  const patienceMs = (await tab.run(() => document.scripts.length)) ? PATIENCE_MS : 0;
  for (const end = performance.now() + patienceMs; isWaiting(screen) && performance.now() < end; ) {
    await tab.until(() => false, 100);
    screen = await tab.run(readScreen);
  }
  await tab.until(() => opened.log.requests.every(({ pending }) => !pending), isWaiting(screen) ? 0 : REST_MS);
  return { ...screen, waited: true };
}
