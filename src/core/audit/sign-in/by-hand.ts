import { setTimeout as pause } from 'node:timers/promises';
import { hasDisplay } from '../../browser/display.ts';
import { findVisibleBrowsers } from '../../browser/find.ts';
import { NO_SESSION, type Session } from '../session.ts';
import { holdsNothing, joinSessions, refusal, type SignedIn, sessionOf } from './signed-in.ts';
import { entranceOf, type Site } from './site.ts';
import { copySession, copyWholeSession, landingOf, withPage } from './window.ts';

const LOOK_EVERY_MS = 300;

/** Why nobody can sign in by hand on this computer, if so. */
export async function whyNotByHand(setting: string | undefined): Promise<string | undefined> {
  if (!hasDisplay()) return 'Signing in by hand needs a display, and this terminal has none.';
  if ((await findVisibleBrowsers(setting)).length) return undefined;
  return 'Signing in by hand needs Chrome, Edge or Chromium, and this computer has none with a window.';
}

/** Shows the sign-in page, and waits for its window to be closed: only the user knows how many steps there are. */
export async function signInByHand(site: Site, earlier: Session, onOpen: () => void): Promise<SignedIn> {
  const lack = await whyNotByHand(site.browser);
  if (lack) throw refusal(lack, 'Use --cookies, --token, --attach or --username instead.');
  let landing: string | undefined;
  const session = await withPage(site, { session: earlier, visible: true }, async (page) => {
    const context = page.context().on('dialog', () => {});
    // A page that does not load says so in the window, where the user can try again.
    page.goto(entranceOf(site), { waitUntil: 'commit' }).catch(() => undefined);
    onOpen();
    // A tab's storage goes with the tab, and everything goes if the browser is quit, so it is copied all along.
    let copied = NO_SESSION;
    const copy = async (read: typeof copySession): Promise<void> => {
      const now = await read(context, site).catch(() => undefined);
      if (now) copied = { ...joinSessions(copied, now), cookies: now.cookies, secrets: now.secrets };
    };
    while (context.pages().length && context.browser()?.isConnected()) {
      landing = landingOf(context, site) ?? landing;
      await copy(copySession);
      await pause(LOOK_EVERY_MS, undefined, { signal: site.signal });
    }
    await copy(copyWholeSession);
    return copied;
  });
  if (!holdsNothing(session)) return { session: sessionOf(session), notes: [], landing };
  throw refusal(
    'The window was closed before anyone had signed in.',
    'Sign in first, and close the window after that.',
  );
}
