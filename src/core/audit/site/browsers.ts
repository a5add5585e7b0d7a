import type { Browser } from 'playwright';
import { launchBrowser } from '../../browser/launch.ts';
import { connectBrowser } from '../../browser/remote.ts';
import type { SiteOptions } from './request.ts';

export interface Browsers {
  /** The browser for a tab. One that has died is started or reached again, a few times. */
  at(place: number): Promise<Browser>;
  count: number;
  close(): Promise<void>;
}

type Running = { browser: Browser; close(): Promise<void> };
const MOST_RESTARTS = 3;

export function startBrowsers(
  { browser: setting, endpoints = [] }: SiteOptions,
  sharesLoopback: boolean,
  signal: AbortSignal,
): Browsers {
  const starters = endpoints.length
    ? endpoints.map((endpoint) => (): Promise<Running> => connectBrowser(endpoint, sharesLoopback, signal))
    : [(): Promise<Running> => launchBrowser({ setting, signal })];
  const running = starters.map((start) => start());
  // A failure is met by whoever asks for the browser.
  for (const starting of running) starting.catch(() => undefined);
  let restarts = 0;
  return {
    count: starters.length,
    async at(place) {
      const index = place % starters.length;
      const starting = running[index] as Promise<Running>;
      const { browser } = await starting;
      if (browser.isConnected()) return browser;
      if (running[index] === starting && restarts++ < MOST_RESTARTS) {
        // A server that has gone for good hands its pages to the next.
        const other = running[(index + 1) % running.length] as Promise<Running>;
        running[index] = (starters[index] as () => Promise<Running>)().catch((error) =>
          other === starting ? Promise.reject(error) : other,
        );
      }
      return (await (running[index] as Promise<Running>)).browser;
    },
    async close() {
      await Promise.allSettled(running.map(async (starting) => (await starting).close()));
    },
  };
}
