import type { Page, Request, Response } from 'playwright';
import { within } from '../../browser/deadline.ts';
import { addressOf, samePage } from '../address.ts';
import type { Attempt } from '../facts.ts';
import type { PlannedTransition, Viewport } from '../plan.ts';
import { aimAt, fillForm } from './in-page/control.ts';
import { painted, stillAnimations } from './in-page/prepare.ts';
import type { Lane } from './lane.ts';
import type { PageLog } from './log.ts';
import { REST_MS, type Tab } from './tab.ts';

type Outcome = Omit<Attempt, 'transition'>;

/** Clicks, and waits for the page that should follow. It may come late, or by way of another page. */
async function clickThrough(tab: Tab, x: number, y: number, expected: string, deadlineMs: number): Promise<Outcome> {
  const { page } = tab;
  const context = page.context();
  const statuses = new Map<string, number>();
  const underway = new Set<Request>();
  const onRequest = (request: Request): unknown => request.isNavigationRequest() && underway.add(request);
  const onEnd = (request: Request): unknown => underway.delete(request);
  const onResponse = (response: Response): unknown => statuses.set(response.url(), response.status());
  // A link may open a new tab.
  const showing = (): Page => context.pages().at(-1) ?? page;
  const hasArrived = (): boolean => underway.size === 0 && samePage(showing().url(), expected);
  context.on('request', onRequest).on('response', onResponse).on('requestfinished', onEnd).on('requestfailed', onEnd);
  try {
    const shouldStay = hasArrived();
    await tab.inTime(page.mouse.click(x, y));
    // The page is given a moment to leave when it should not. If it does, this script is cut short.
    if (shouldStay) await tab.run(painted).catch(() => undefined);
    if (!(await tab.until(hasArrived, REST_MS)) && underway.size > 0) await tab.until(hasArrived, deadlineMs);
    const url = showing().url();
    return { landedOn: url, status: statuses.get(url.replace(/#.*/, '')) };
  } finally {
    context
      .off('request', onRequest)
      .off('response', onResponse)
      .off('requestfinished', onEnd)
      .off('requestfailed', onEnd);
  }
}

interface Trial {
  url: string;
  viewport: Viewport;
  transition: PlannedTransition;
  baseUrl: string;
  deadlineMs: number;
}

/** Tries one transition from a fresh load. The log ends where the next page begins: its faults are its own. */
export async function tryTransition(lane: Lane, trial: Trial): Promise<{ attempt: Attempt; log: PageLog }> {
  const { url, viewport, transition, baseUrl, deadlineMs } = trial;
  const tab = await lane.tab();
  const log = await tab.load(url, viewport);
  await tab.run(fillForm, transition.control);
  await tab.run(stillAnimations);
  const aim = await tab.run(aimAt, transition.control);
  if ('obstacle' in aim) return { attempt: { transition, ...aim }, log };
  const outcome = await clickThrough(tab, aim.x, aim.y, addressOf(transition.leadsTo, baseUrl), deadlineMs);

  const settling = tab.page.waitForLoadState('domcontentloaded', { timeout: 0 });
  const isHealthy = await within(REST_MS, tab.inTime(settling)).then(
    () => tab.page.context().pages().length === 1,
    () => false,
  );
  if (!isHealthy) await lane.reset();
  return { attempt: { transition, ...outcome }, log };
}
