import type { Browser } from 'playwright';
import { createClient } from './crawl/client.ts';
import type { PageFacts, View } from './facts.ts';
import { createFollower } from './gather/destinations.ts';
import { browserStopped, reasonOf } from './gather/failures.ts';
import { raiseFence } from './gather/fence.ts';
import { createLane, type Lane } from './gather/lane.ts';
import { gatherPage, reloadView } from './gather/page.ts';
import { failedPage, judgePage } from './judge.ts';
import { type AuditPlan, deadlineOf, type PlannedPage } from './plan.ts';
import type { PageResult } from './result.ts';
import { seemsSlow } from './thresholds.ts';

export interface AuditOptions {
  browser: Browser;
  signal?: AbortSignal;
  /** Called once for each page, in the order in which they finish. */
  onPage?: (result: PageResult) => void;
}

const PAGES_AT_ONCE = 2;

const slowViews = ({ views }: PageFacts): View[] => views.filter(({ facts }) => facts.load && seemsSlow(facts.load));

/** Audits every page of the plan, and gives the results in the plan's order. An abort rejects with its reason. */
export async function auditPages(plan: AuditPlan, { browser, signal, onPage }: AuditOptions): Promise<PageResult[]> {
  signal?.throwIfAborted();
  const ending = new AbortController();
  const stop = signal ? AbortSignal.any([signal, ending.signal]) : ending.signal;
  const fence = await raiseFence(plan.baseUrl);
  const { origin } = new URL(plan.baseUrl);
  const client = createClient({ origin, deadlineMs: deadlineOf(plan), signal: stop });
  const follow = createFollower(client, origin, stop);
  const newLane = (): Lane => createLane({ browser, proxy: fence.proxy, deadlineMs: deadlineOf(plan), signal: stop });
  const lanes = Array.from({ length: PAGES_AT_ONCE }, newLane);
  const onDisconnect = (): void => ending.abort(browserStopped());
  browser.on('disconnected', onDisconnect);

  const results = new Map<PlannedPage, PageResult>();
  const finish = (page: PlannedPage, result: PageResult): void => {
    stop.throwIfAborted();
    results.set(page, result);
    onPage?.(result);
  };
  const attempt = async <T>(page: PlannedPage, lane: Lane, work: () => Promise<T>): Promise<T | undefined> => {
    try {
      return await work();
    } catch (error) {
      stop.throwIfAborted();
      await lane.reset();
      // A dying browser still counts as connected, but it cannot open a tab.
      await lane.tab().catch(() => ending.abort(browserStopped()));
      finish(page, failedPage(page, reasonOf(error), plan));
      return undefined;
    }
  };

  const waiting = plan.pages.values();
  const doubted: { facts: PageFacts; lane: Lane }[] = [];
  const work = async (lane: Lane): Promise<void> => {
    for (const page of waiting) {
      const facts = await attempt(page, lane, () => gatherPage({ plan, page, lane, follow }));
      if (facts && slowViews(facts).length > 0) doubted.push({ facts, lane });
      else if (facts) finish(page, judgePage(facts));
    }
    // The last page would otherwise go on running while a slow one is measured again.
    if (!doubted.some((doubt) => doubt.lane === lane)) await lane.reset();
  };

  try {
    await Promise.all(lanes.map(work));
    // Slowness counts only if it shows again with nothing else going on.
    for (const { facts, lane } of doubted) {
      const result = await attempt(facts.page, lane, async () => {
        for (const view of slowViews(facts)) await reloadView(facts, view, lane);
        return judgePage(facts);
      });
      if (result) finish(facts.page, result);
    }
    return plan.pages.flatMap((page) => results.get(page) ?? []);
  } finally {
    ending.abort();
    browser.off('disconnected', onDisconnect);
    await Promise.all(lanes.map((lane) => lane.reset()));
    fence.close();
    client.close();
  }
}
