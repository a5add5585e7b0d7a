import { closeInTime, within } from '../../browser/deadline.ts';
import { isOwn } from '../address.ts';
import { NO_SESSION } from '../session.ts';
import { holdsNothing, joinSessions, refusal, type SignedIn } from './signed-in.ts';
import type { Site } from './site.ts';
import { copySession } from './window.ts';

const CONNECT_MS = 20_000;

/** `9222`, `localhost:9222` or a whole address. */
const addressOf = (given: string): string =>
  /^\w+:\/\//.test(given) ? given : `http://${/^\d+$/.test(given) ? '127.0.0.1:' : ''}${given}`;

/** Copies the site's sign-in from the user's own browser, which is left as it is. */
export async function copyFromBrowser(address: string, site: Site): Promise<SignedIn> {
  const { chromium } = await import('playwright');
  // Without noDefaults, Playwright would change the browser's downloads, focus and colour scheme.
  const connecting = chromium.connectOverCDP(addressOf(address), { noDefaults: true, timeout: CONNECT_MS });
  const browser = await within(CONNECT_MS, connecting, site.signal).catch(() => {
    connecting.then(closeInTime, () => undefined);
    site.signal.throwIfAborted();
    throw refusal(
      'No browser answered at that address.',
      'Start Chrome or Edge with --remote-debugging-port=9222 and a --user-data-dir of its own, sign in there, and try again.',
    );
  });
  try {
    // With no listener, Playwright would dismiss a dialog that one of the user's tabs shows meanwhile.
    const contexts = browser.contexts().map((context) => context.on('dialog', () => {}));
    const session = (await Promise.all(contexts.map((it) => copySession(it, site)))).reduce(joinSessions, NO_SESSION);
    const { host, origin } = new URL(site.url);
    if (holdsNothing(session)) {
      throw refusal(`That browser is not signed in to ${host}.`, `Sign in at ${origin} there, and keep the tab open.`);
    }
    const hasTab = contexts.some((context) => context.pages().some((page) => isOwn(page.url(), site.url)));
    return { session, notes: hasTab ? [] : [`No tab showed ${host}, so only its cookies were copied.`] };
  } finally {
    // For a browser that Playwright did not start, this only hangs up.
    await closeInTime(browser);
  }
}
