import type { AuditPlan, PlannedPage } from '../plan.ts';
import { comesIntoView, pageToEnd, recordsArrived, refetch } from './in-page/scenario.ts';
import { REST_MS, type Tab } from './tab.ts';
import { tryTransition } from './transitions.ts';

const PAGING_MS = 10_000;

/** Whether the page shows what its scenario calls for. It is left that way for the other checks. */
export async function playScenario(tab: Tab, { scenario, path }: PlannedPage, plan: AuditPlan): Promise<boolean> {
  if (!scenario) return true;
  const { after, shows } = scenario;
  if (after === 'refetch') await tab.run(refetch);
  if (after === 'paging' && !(await tab.run(pageToEnd, PAGING_MS))) return false;
  if (typeof after === 'object') await tryTransition(tab, { ...after, leadsTo: path }, plan);
  // A form that is wrongly accepted leaves the page, which cuts the look short.
  const isShown = await tab.run(comesIntoView, { selector: shows, mostMs: REST_MS }).catch(() => false);
  await tab.run(recordsArrived, REST_MS);
  return isShown;
}
