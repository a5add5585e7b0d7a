import type { Page } from 'playwright';
import { within } from '../../browser/deadline.ts';
import { errorMessage, Problem } from '../../problem.ts';
import { printable } from '../../text/words.ts';
import { isOwn, shownAddress } from '../address.ts';
import type { Session } from '../session.ts';
import { type Form, formOf, type Seen } from './form.ts';
import { holdsNothing, joinSessions, refusal, type SignedIn, sessionOf } from './signed-in.ts';
import { entranceOf, type Site } from './site.ts';
import { basicSession } from './token.ts';
import { copyWholeSession, landingOf, withPage } from './window.ts';

export interface Credentials {
  /** A preview behind one shared password has none. */
  username?: string;
  password: string;
}

const LOAD_MS = 30_000;
/** A form may check for a while in the page before it sends anything. */
const PATIENCE_MS = 2500;
const OTHER_WAYS = 'Sign in by hand, or import cookies or a token.';

function refused(complaint = ''): Problem {
  const said = complaint ? ` It says: "${printable(complaint)}"` : '';
  return refusal(`The site refused the user name or the password.${said}`, 'Check both, or sign in another way.');
}

/** Opens a page. Gives the kind of HTTP sign-in that the site asks for, if it does: "basic". */
async function open(page: Page, url: string, site: Site): Promise<string | undefined> {
  let challenge: string | undefined;
  page.on('response', (response) => {
    const isAsked = response.status() === 401 && response.request().isNavigationRequest();
    if (isAsked && isOwn(response.url(), site.url)) challenge = response.headers()['www-authenticate'];
  });
  const kind = (): string | undefined => challenge?.toLowerCase().match(/\b(basic|digest|ntlm|negotiate)\b/)?.[0];
  await within(LOAD_MS, page.goto(url, { waitUntil: 'domcontentloaded' }), site.signal).catch((error) => {
    site.signal.throwIfAborted();
    if (kind()) return;
    const cause = errorMessage(error).match(/ERR_\w+/)?.[0] ?? 'it did not answer';
    const next = site.offline
      ? 'Check that the site is running. With --offline, a sign-in on another site is out of reach.'
      : 'Check the address, and that the site is running.';
    const message = `${url.replace(/\?.*/, '')} did not open to sign in: ${cause}.`;
    // Once the audit has reached the site, another way of signing in may still work.
    throw new Problem(site.behind ? 'input' : 'failure', 'unreachable', message, next);
  });
  return kind();
}

const isForm = (seen: Seen): boolean => seen.hasPassword || (seen.hasUsername && seen.saysSignIn);

/** Fills in a form of one step or two. */
async function fillIn(form: Form, first: Seen, { username, password }: Credentials): Promise<void> {
  let seen = first;
  if (seen.hasUsername && username === undefined)
    throw refusal('The form asks for a user name too.', 'Add --username.');
  if (!seen.hasPassword) {
    await form.fill(seen, 'username', username ?? '');
    await form.submit(seen);
    seen = await form.look((it) => it.hasPassword, PATIENCE_MS);
    if (seen.complaint && !seen.hasPassword) throw refused(seen.complaint);
    if (!seen.hasPassword) throw refusal('The site took the user name, but asked for no password.', OTHER_WAYS);
  }
  if (seen.hasUsername) await form.fill(seen, 'username', username ?? '');
  await form.fill(seen, 'password', password);
  await form.submit(seen);
  const { complaint } = seen;
  await form.look((it) => !it.hasPassword || it.complaint !== complaint, PATIENCE_MS);
  const after = await form.look();
  if (after.wantsMore && !(after.hasPassword && after.complaint)) {
    throw refusal('The site also asks for a code or a CAPTCHA, which a password cannot give.', OTHER_WAYS);
  }
  if (isForm(after)) throw refused(after.complaint);
}

async function throughForm(page: Page, site: Site, credentials: Credentials): Promise<SignedIn | string | undefined> {
  const form = formOf(page, site.signal);
  const challenge = await open(page, entranceOf(site), site);
  if (challenge) return challenge;
  let seen = await form.look(isForm);
  if (!isForm(seen) && seen.hasWayIn) {
    await form.goIn(seen);
    seen = await form.look(isForm);
  }
  if (!isForm(seen) && !(seen.hasUsername && site.signInAt)) return undefined;

  let status = 200;
  page.on('response', (response) => {
    const request = response.request();
    if (request.method() === 'POST' && request.isNavigationRequest()) status = response.status();
  });
  await fillIn(form, seen, credentials);
  const { complaint } = await form.look(() => true);
  if (status >= 500) throw refusal(`The site answered the sign-in with error ${status}.`, OTHER_WAYS);
  if (status >= 400) throw refused(complaint);
  const session = await copyWholeSession(page.context(), site);
  if (!holdsNothing(session)) return { session, notes: [], landing: landingOf(page.context(), site) };
  throw refusal(
    `The form at ${shownAddress(entranceOf(site), site.url)} was sent, but the site set no cookie and stored no token.`,
    'Check the user name and the password.',
  );
}

/** Signs in through the site's form, or by HTTP Basic. Undefined when it shows neither. */
export async function signInWith(
  credentials: Credentials,
  site: Site,
  earlier: Session,
): Promise<SignedIn | undefined> {
  const { username = '', password } = credentials;
  const found = await withPage(site, { session: earlier }, (page) => throughForm(page, site, credentials));
  if (typeof found !== 'string') {
    return found && { ...found, session: joinSessions(found.session, sessionOf({ secrets: [password] })) };
  }
  if (found !== 'basic') throw refusal(`The site uses HTTP ${found} sign-in, which Draftline cannot do.`, OTHER_WAYS);
  const basic = basicSession(username, password);
  const session = joinSessions(earlier, basic);
  if (await withPage(site, { session }, (page) => open(page, entranceOf(site), site))) throw refused();
  return { session: basic, notes: [] };
}
