import { setTimeout as pause } from 'node:timers/promises';
import type { Browser } from 'playwright';
import type { Stop } from '../crawl/frontier.ts';
import { browserStopped, reasonOf } from '../gather/failures.ts';
import type { Lane } from '../gather/lane.ts';
import { StatusError } from '../gather/tab.ts';
import { failedPage } from '../judge.ts';
import type { Site } from './context.ts';
import { type Entry, entryOf } from './journal.ts';
import { WALL_REASON } from './links.ts';
import { plannedPage, type Share, visitPage } from './visit.ts';

const TRIES_FOR_A_TAB = 5;
const DYING_MS = 500;

/** What a visit that threw leaves behind. */
function afterFailure(site: Site, stop: Stop, entry: Entry, error: unknown): void {
  const { record } = entry;
  const status = error instanceof StatusError ? error.status : 0;
  const skip = (reason: string): unknown => Object.assign(record, { status: 'skipped', reason });
  if (status === 401 || status === 403) Object.assign(record, { status: 'skipped', reason: WALL_REASON, wall: {} });
  else if (status === 429) skip('The server kept asking for fewer requests (429).');
  else if (/Download is starting/.test(String(error))) skip('It is a download, not a page.');
  else if (record.status === 'audited') {
    record.crashes.push(`Using the page: ${reasonOf(error)}`);
    record.checked = record.checked.filter((category) => category !== 'functional');
    entry.notes.push(
      `${record.url} stopped answering while it was being used, so some of its controls were not tried.`,
    );
  } else {
    const { findings } = failedPage(plannedPage(stop), reasonOf(error), site.plan);
    Object.assign(record, {
      status: 'failed',
      reason: findings[0]?.detail.replace(/^.*? could not be checked\. /, ''),
      findings,
    });
  }
}

/** A dying browser still counts as connected, but it cannot open a tab. Once it is dead, another takes its place. */
async function browserOf({ signal }: Site, lane: Lane): Promise<Browser | null> {
  for (let tries = 1; tries <= TRIES_FOR_A_TAB; tries++) {
    const tab = await lane.tab().catch(() => undefined);
    signal.throwIfAborted();
    if (tab) return tab.page.context().browser();
    await lane.reset();
    await pause(DYING_MS);
  }
  throw browserStopped();
}

/** A page that fails costs only itself. One whose browser went away under it is not to blame, and gets a second visit. */
export async function visitSafely(site: Site, lane: Lane, stop: Stop, entry: Entry, share: Share): Promise<void> {
  for (const isLast of [false, true]) {
    const browser = await browserOf(site, lane);
    try {
      return await visitPage(site, lane, stop, entry, share);
    } catch (error) {
      site.signal.throwIfAborted();
      await lane.reset();
      if ((await browserOf(site, lane)) === browser || isLast) return afterFailure(site, stop, entry, error);
      Object.assign(entry, entryOf({ url: stop.url, status: 'failed' }), { claims: entry.claims });
    }
  }
}
