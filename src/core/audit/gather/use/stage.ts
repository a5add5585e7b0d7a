import { DeadlineError } from '../../../browser/deadline.ts';
import { FEEDBACK_MS } from '../../thresholds.ts';
import type { Follow } from '../destinations.ts';
import { painted, stillAnimations } from '../in-page/prepare.ts';
import { readScreen, type Screen } from '../in-page/screen.ts';
import { announceListeners, readSpy, resetSpy, timersDone } from '../in-page/spy.ts';
import type { PageLog } from '../log.ts';
import { REST_MS, type Tab } from '../tab.ts';
import type { Reaction } from './facts.ts';
import type { Guard } from './guard.ts';
import { aim, type Control, hearListeners, readControls } from './in-page/controls.ts';
import { readChange, startWatch } from './in-page/watch.ts';

/** A loaded page, ready for one trial. */
export interface Stage {
  tab: Tab;
  guard: Guard;
  allowWrites: boolean;
  /** The trial is being repeated to confirm a finding, so it may take more time and care. */
  isRetry: boolean;
  /** Undefined for an address that must not be asked for. */
  follow(url: string): ReturnType<Follow> | undefined;
  /** Notes what a person would do, for the report. */
  step(text: string): void;
  /** Takes the picture for the report, on a retry. */
  snap(when: 'before' | 'after', selector: string): Promise<void>;
  /** Says that the page is no longer as it was loaded. */
  spoil(): void;
  /** Loads the page again, and repeats the clicks that led to the control. */
  restart(): Promise<boolean>;
}

const SOON_MS = 600;
const PATIENCE_MS = 5000;
const ANALYTICS = /\/(analytics|telemetry|rum|[gj]\/collect|_vercel\/insights|__nextjs[\w-]*)(\/|\?|$)/;
/** On the site's own server these are ordinary routes: `POST /api/events` adds an event. */
const ANALYTICS_ELSEWHERE = /\/(collect|track(ing)?|beacon|events?)(\/|\?|$)/;

/** Counting a click does not make the control work. */
const isTracking = (url: string, pageUrl: string): boolean =>
  ANALYTICS.test(url) || (ANALYTICS_ELSEWHERE.test(url) && siteName(url) !== siteName(pageUrl));

const siteName = (url: string): string =>
  URL.canParse(url) ? new URL(url).hostname.split('.').slice(-2).join('.') : '';

export async function gatherControls(tab: Tab, within?: string[]): Promise<Control[]> {
  await tab.run(hearListeners);
  await tab.runAsPage(announceListeners, undefined);
  return tab.run(readControls, within);
}

/** From here on, whatever could change data is held back. */
export async function raiseGuard(
  { tab, guard, allowWrites, isRetry }: Stage,
  isDestructive: boolean = false,
): Promise<void> {
  await tab.inTime(guard.arm(isDestructive ? 'all' : allowWrites ? 'risky' : 'writes'));
  await tab.runAsPage(resetSpy, { holdsWrites: isDestructive || !allowWrites, stopsClocks: !isRetry });
}

/** Moves the mouse onto a control, putting a cookie notice away if it must. False when it cannot be reached. */
export async function pointAt(stage: Stage, selector: string): Promise<{ x: number; y: number } | undefined> {
  const { tab } = stage;
  await raiseGuard(stage);
  let point = await tab.run(aim, { selector, waitMs: REST_MS });
  if ('cover' in point && point.cover) {
    stage.spoil();
    await tab.inTime(tab.page.mouse.click(point.cover.x, point.cover.y));
    await tab.runAsPage(timersDone, SOON_MS);
    await tab.run(stillAnimations);
    point = await tab.run(aim, { selector, waitMs: 0 });
  }
  return 'x' in point ? point : undefined;
}

/** A script that is cut short because the page has gone is no failure. */
const unlessGone = (error: unknown): undefined => {
  if (error instanceof DeadlineError || !/context|navigat/i.test(String(error))) throw error;
  return undefined;
};

/** Waits for the requests and timers that an action started, and for those that they start in turn. */
async function comeToRest({ tab, guard }: Stage, log: PageLog, from: number, horizonMs: number): Promise<number> {
  const isHeld = (url: string): boolean => guard.held.some((request) => request.url() === url);
  const isQuiet = (): boolean => {
    const { navigation } = guard;
    const isUnderway = navigation && tab.log() === log && !navigation.failure();
    return (
      !isUnderway &&
      tab
        .log()
        .requests.slice(tab.log() === log ? from : 0)
        .every(({ pending, url }) => !pending || isHeld(url))
    );
  };
  for (const end = performance.now() + PATIENCE_MS; ; ) {
    const [before, seen] = [tab.log(), tab.log().requests.length];
    await tab.run(painted).catch(unlessGone);
    const wasQuiet = isQuiet();
    await tab.until(isQuiet, end - performance.now());
    if (tab.log() !== log) await tab.inTime(tab.page.waitForLoadState('domcontentloaded', { timeout: 0 }));
    const left = (await tab.runAsPage(timersDone, horizonMs).catch(unlessGone))?.left;
    const isStill = wasQuiet && left !== undefined && tab.log() === before && before.requests.length === seen;
    if (isStill || performance.now() > end) return left ?? 0;
  }
}

const newOn = (after: Screen, before: Screen): Reaction['screen'] => ({
  blankAt: before.blankAt ? undefined : after.blankAt,
  error: before.error ? undefined : after.error,
  spinners: after.spinners.filter((selector) => !before.spinners.includes(selector)),
});

/** Does something to the page, and watches the console, the network and the elements until all is at rest. */
export async function observe(
  stage: Stage,
  { selector, isDestructive }: { selector: string; isDestructive?: boolean },
  act: () => Promise<unknown>,
): Promise<Reaction> {
  const { tab, guard } = stage;
  await raiseGuard(stage, isDestructive);
  const screenBefore = await tab.run(readScreen);
  const said = await tab.run(startWatch, selector);
  const log = tab.log();
  const from = { errors: log.errors.length, requests: log.requests.length, dialogs: log.dialogs.length };
  await tab.inTime(act()).catch(unlessGone);

  const look = async (): Promise<
    [Awaited<ReturnType<typeof readChange>>, Reaction['screen'], ReturnType<typeof readSpy>]
  > => [
    await tab.run(readChange, { selector, said }),
    newOn(await tab.run(readScreen), screenBefore),
    await tab.runAsPage(readSpy, undefined),
  ];
  const timersLeft = await comeToRest(stage, log, from.requests, SOON_MS);
  let [change, screen, spied] = await look();
  const isHolding = (): boolean =>
    [...guard.held.map((request) => request.url()), ...spied.held.map(({ url }) => url)].some(
      (url) => !isTracking(url, tab.page.url()),
    );
  const seemsBusy = (): boolean => screen.spinners.length > 0 || screen.blankAt !== undefined;
  if (!isHolding() && timersLeft > 0 && (seemsBusy() || change.appeared.length + change.revealed.length === 0)) {
    await comeToRest(stage, log, from.requests, REST_MS);
    [change, screen, spied] = await look();
  }
  // Work that the spy cannot see, such as a worker's or an interval's, gets its time before it is called endless.
  for (
    const end = performance.now() + (stage.isRetry ? PATIENCE_MS : 0);
    seemsBusy() && !isHolding() && performance.now() < end;
  ) {
    await tab.until(() => false, 250);
    [change, screen, spied] = await look();
  }

  const held = [
    ...guard.held.map((request) => ({
      method: request.method(),
      url: request.url(),
      isPage: request.isNavigationRequest(),
    })),
    ...spied.held,
  ].filter(({ url }) => !url.includes('/__nextjs'));
  const requests = log.requests.slice(from.requests).filter(({ url }) => !held.some((it) => it.url === url));
  const earlier = new Set(log.errors.slice(0, from.errors).map(({ text }) => text));
  const errors = guard.hasInterfered ? [] : log.errors.slice(from.errors).filter(({ text }) => !earlier.has(text));
  const dialogs = log.dialogs.slice(from.dialogs);
  const popups = tab.page
    .context()
    .pages()
    .filter((page) => page !== tab.page);
  for (const popup of popups) await tab.inTime(popup.close());
  const opensWindow = popups.length > 0 || spied.deeds.includes('window');
  let last = guard.navigation;
  while (last?.redirectedTo()) last = last.redirectedTo() ?? undefined;
  const status =
    tab.log() === log ? undefined : (await tab.inTime(last?.response() ?? Promise.resolve(null)))?.status();
  const isWaiting = requests.some(({ pending }) => pending);
  const wasKept = spied.longestTimerMs > FEEDBACK_MS || change.serverMs > FEEDBACK_MS || isWaiting;
  const hasSigns =
    change.changed || errors.length + dialogs.length + spied.deeds.length > 0 || opensWindow || change.wasRefused;
  if (hasSigns || held.length + requests.length > 0 || tab.log() !== log) stage.spoil();
  return {
    ...change,
    ...(guard.hasInterfered && { appeared: [] }),
    didSomething:
      hasSigns ||
      Boolean(change.departure ?? guard.navigation) ||
      guard.triedToLeave ||
      isHolding() ||
      requests.some(({ url }) => !isTracking(url, tab.page.url())),
    errors,
    requests,
    held,
    dialogs,
    opensWindow,
    destination: change.departure ? await stage.follow(change.departure) : undefined,
    arrival: status ? { url: tab.page.url(), status } : undefined,
    screen: isHolding() ? { spinners: [] } : screen,
    wasSilent:
      !isHolding() &&
      wasKept &&
      dialogs.length === 0 &&
      (change.firstChangeMs === undefined
        ? !change.changed && (isWaiting || change.serverMs > FEEDBACK_MS)
        : change.firstChangeMs > FEEDBACK_MS),
  };
}
