import type { BrowserContext, Page } from 'playwright';
import { closeInTime, within } from '../../browser/deadline.ts';
import { launchBrowser } from '../../browser/launch.ts';
import { connectBrowser } from '../../browser/remote.ts';
import { isOwn } from '../address.ts';
import { isLoopback } from '../crawl/hosts.ts';
import { raiseFence } from '../gather/fence.ts';
import { sendHeaders } from '../gather/signed-in.ts';
import type { Session } from '../session.ts';
import { sessionOf } from './signed-in.ts';
import { isOfSite, type Site } from './site.ts';

const ANSWER_MS = 5000;

async function browserFor({ endpoint, browser: setting, signal }: Site, visible: boolean) {
  if (visible || !endpoint) return (await launchBrowser({ setting, visible, signal })).browser;
  return (await connectBrowser(endpoint, true, signal)).browser;
}

/** Lends a page of a browser of Draftline's own, which starts with `session` and keeps to `offline`. */
export async function withPage<T>(
  site: Site,
  { session, visible = false }: { session: Session; visible?: boolean },
  use: (page: Page) => Promise<T>,
): Promise<T> {
  const { origin } = new URL(site.url);
  // The fence stands on this computer, so it is of use only to a browser that runs here.
  const browser = await browserFor(site.offline ? { ...site, endpoint: undefined } : site, visible);
  const fence = site.offline ? await raiseFence(site.url) : undefined;
  try {
    const context = await browser.newContext({
      proxy: fence?.proxy,
      ...(visible && { viewport: null }),
      acceptDownloads: false,
      ignoreHTTPSErrors: isLoopback(site.url),
      storageState: { cookies: session.cookies, origins: session.origins },
    });
    const page = await context.newPage();
    await sendHeaders(await context.newCDPSession(page), origin, session.headers);
    return await use(page);
  } finally {
    fence?.close();
    await closeInTime(browser);
  }
}

/** Without its query, which may carry a one-time code. */
export const landingOf = (context: BrowserContext, { url }: Site): string | undefined =>
  context
    .pages()
    .map((page) => page.url().replace(/\?[^#]*|#(?![/!]).*/g, ''))
    .findLast((address) => isOwn(address, url));

const READ_STORAGE = '({ local: { ...localStorage }, session: { ...sessionStorage } })';
type Stored = Record<'local' | 'session', Record<string, string>>;

/** The site's cookies, and the storage of its open tabs. It only reads, and opens no tab. */
export async function copySession(context: BrowserContext, { url, signal }: Site): Promise<Session> {
  const { origin, hostname } = new URL(url);
  const cookies = (await within(ANSWER_MS, context.cookies(), signal)).filter((it) => isOfSite(it.domain, hostname));
  const tabs = context.pages().filter((page) => isOwn(page.url(), url));
  // A tab may be asleep, or on its way to another page.
  const read = (page: Page) => within(ANSWER_MS, page.evaluate<Stored>(READ_STORAGE), signal).catch(() => []);
  const stored = (await Promise.all(tabs.map(read))).flat();
  const localStorage = Object.entries(stored[0]?.local ?? {}).map(([name, value]) => ({ name, value }));
  return sessionOf({
    cookies,
    origins: stored.length ? [{ origin, localStorage }] : [],
    sessionStorage: Object.assign({}, ...stored.map(({ session }) => session)),
  });
}

/** Also with IndexedDB, where Firebase keeps its user. It may open a tab, so it is for Draftline's own browser. */
export async function copyWholeSession(context: BrowserContext, site: Site): Promise<Session> {
  const session = await copySession(context, site);
  const state = await within(ANSWER_MS, context.storageState({ indexedDB: true }), site.signal).catch(() => undefined);
  const origins = state?.origins.filter(({ origin }) => isOwn(origin, site.url)) ?? [];
  return origins.length ? sessionOf({ ...session, origins }) : session;
}
