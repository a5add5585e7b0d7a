import { within } from '../../browser/deadline.ts';
import { openTab, type Tab, type TabOptions } from './tab.ts';

/** Works through pages one after another, in one tab for as long as that tab is healthy. */
export interface Lane {
  tab(): Promise<Tab>;
  /** Closes the tab. The next one starts in a new process, so a hung page cannot hold up the others. */
  reset(): Promise<void>;
}

const OPEN_MS = 60_000;

export function createLane(options: TabOptions): Lane {
  let opening: Promise<Tab> | undefined;
  return {
    async tab() {
      options.signal.throwIfAborted();
      opening ??= within(OPEN_MS, openTab(options));
      return within(OPEN_MS, opening, options.signal);
    },
    async reset() {
      const old = opening;
      opening = undefined;
      await old?.then(
        (tab) => tab.close(),
        () => undefined,
      );
    },
  };
}
