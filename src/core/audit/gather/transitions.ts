import type { Page, Request, Response } from 'playwright';
import { addressOf, samePage } from '../address.ts';
import type { Attempt } from '../facts.ts';
import { type AuditPlan, deadlineOf, type PlannedTransition } from '../plan.ts';
import { aimAt, fillForm } from './in-page/control.ts';
import { painted, stillAnimations } from './in-page/prepare.ts';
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
    // Its scripts may yet send the visitor away again. If it hangs instead, that is for its own audit to report.
    await tab.inTime(showing().waitForLoadState('domcontentloaded', { timeout: REST_MS })).catch(() => undefined);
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

/** Tries one transition on a page that nothing has been done to yet. */
export async function tryTransition(tab: Tab, transition: PlannedTransition, plan: AuditPlan): Promise<Attempt> {
  for (const selector of transition.before ?? []) {
    await tab.run(fillForm, selector);
    const step = await tab.run(aimAt, selector);
    if ('obstacle' in step)
      return { transition, obstacle: `cannot be reached, since a step before it ${step.obstacle}` };
    await tab.inTime(tab.page.mouse.click(step.x, step.y));
  }
  await tab.run(fillForm, transition.control);
  await tab.run(stillAnimations);
  const aim = await tab.run(aimAt, transition.control);
  if ('obstacle' in aim) return { transition, ...aim };
  const expected = addressOf(transition.leadsTo, plan.baseUrl);
  return { transition, ...(await clickThrough(tab, aim.x, aim.y, expected, deadlineOf(plan))) };
}
