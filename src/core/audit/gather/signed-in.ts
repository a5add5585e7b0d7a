import type { BrowserContext, CDPSession } from 'playwright';
import { NO_SESSION, type Session } from '../session.ts';
import type { StorageSeed } from './in-page/prepare.ts';

/** Chromium drops these headers at a redirect, so they cannot follow one to another site. */
export async function sendHeaders(devtools: CDPSession, origin: string, added: Session['headers']): Promise<void> {
  if (Object.keys(added).length === 0) return;
  devtools.on('Fetch.requestPaused', ({ requestId, request }) => {
    const own = Object.keys(request.headers).map((name) => name.toLowerCase());
    const missing = Object.entries(added).filter(([name]) => !own.includes(name.toLowerCase()));
    const headers = [...Object.entries(request.headers), ...missing].map(([name, value]) => ({ name, value }));
    devtools.send('Fetch.continueRequest', { requestId, headers }).catch(() => undefined);
  });
  await devtools.send('Fetch.enable', { patterns: [{ urlPattern: `${origin}/*` }] });
}

export function storageSeed({ origins, sessionStorage }: Session, origin: string): StorageSeed {
  const local = origins.find((it) => it.origin === origin)?.localStorage ?? [];
  return { origin, local: Object.fromEntries(local.map(({ name, value }) => [name, value])), session: sessionStorage };
}

/** Forgets what earlier pages set. A cookie of the sign-in keeps its newest value, since sites renew them. */
export async function resetCookies(
  devtools: CDPSession,
  context: BrowserContext,
  origin: string,
  session: Session,
): Promise<void> {
  if (session === NO_SESSION) {
    await devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'cookies,indexeddb' });
    return;
  }
  const present = await context.cookies();
  const isAmong = (cookies: Session['cookies'], name: string): boolean => cookies.some((it) => it.name === name);
  for (const { name, domain, path, httpOnly } of present) {
    if (!httpOnly && !isAmong(session.cookies, name))
      await devtools.send('Network.deleteCookies', { name, domain, path });
  }
  const lost = session.cookies.filter(({ name }) => !isAmong(present, name));
  if (lost.length) await context.addCookies(lost);
}
