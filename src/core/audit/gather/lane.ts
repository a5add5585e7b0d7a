import { within } from '../../browser/deadline.ts';
import type { Viewport } from '../plan.ts';
import type { PageLog } from './log.ts';
import { openTab, StatusError, type Tab, type TabOptions } from './tab.ts';

/** Works through pages one after another, in one tab for as long as that tab is healthy. */
export interface Lane {
  tab(): Promise<Tab>;
  load(url: string, viewport: Viewport): Promise<{ tab: Tab; log: PageLog }>;
  /** Closes the tab. The next one starts in a new process, so a hung page cannot hold up the others. */
  reset(): Promise<void>;
}

const OPEN_MS = 60_000;
const USED_TAB_MS = 5000;

export function createLane(options: TabOptions): Lane {
  const { deadlineMs, signal } = options;
  let opening: Promise<Tab> | undefined;
  let isUsed = false;

  const lane: Lane = {
    async tab() {
      signal.throwIfAborted();
      opening ??= within(OPEN_MS, openTab(options));
      return within(OPEN_MS, opening, signal);
    },
    async load(url, viewport) {
      const tab = await lane.tab();
      const wasUsed = isUsed;
      isUsed = true;
      try {
        return { tab, log: await tab.load(url, viewport, wasUsed ? Math.min(USED_TAB_MS, deadlineMs) : deadlineMs) };
      } catch (error) {
        if (!wasUsed || error instanceof StatusError) throw error;
        // The page before may have hung the tab or steered it away, so only a failure in a new tab counts.
        await lane.reset();
        return lane.load(url, viewport);
      }
    },
    async reset() {
      const old = opening;
      opening = undefined;
      isUsed = false;
      await old?.then((tab) => tab.close()).catch(() => undefined);
    },
  };
  return lane;
}
