import { escape as escapeForUrl } from 'node:querystring';
import { asProblem, Problem } from '../../problem.ts';
import type { Session } from '../session.ts';
import { copyFromBrowser } from './attach.ts';
import { signInByHand } from './by-hand.ts';
import { importCookies, readCookieFile } from './cookies/read.ts';
import { type Credentials, signInWith } from './credentials.ts';
import { joinSessions, type SignedIn } from './signed-in.ts';
import type { Site } from './site.ts';
import { basicSession, tokenSession } from './token.ts';

/** Whatever the user gave to sign in with. Several may be used together. */
export interface Ways {
  /** The `user:password` that stood before the @ of the address. */
  basic?: string;
  cookieFile?: string;
  cookieHeader?: string;
  token?: string;
  tokenKey?: string;
  /** The debugging address of a browser that is signed in. */
  attach?: string;
  credentials?: Credentials;
  /** Called once the window is open. */
  byHand?: () => void;
}

export interface SignIn extends SignedIn {
  /** There are credentials, but no form was found for them. */
  foundNoForm: boolean;
}

export async function signIn(ways: Ways, site: Site, earlier: Session): Promise<SignIn> {
  const result: SignIn = { session: earlier, notes: [], foundNoForm: false };
  const add = ({ session, notes = [], landing }: Partial<SignedIn> & { session: Session }): void => {
    result.session = joinSessions(result.session, session);
    result.notes.push(...notes);
    result.landing = landing ?? result.landing;
  };
  if (ways.basic) {
    const [username = '', ...password] = ways.basic.split(':');
    add({ session: basicSession(username, password.join(':')) });
  }
  if (ways.cookieFile) add(readCookieFile(ways.cookieFile, site.url));
  if (ways.cookieHeader) add(importCookies(ways.cookieHeader, 'The Cookie header', site.url));
  if (ways.token) add({ session: tokenSession(ways.token, new URL(site.url).origin, ways.tokenKey) });
  if (ways.attach) add(await copyFromBrowser(ways.attach, site));
  // A cookie that has lapsed on the server may keep the form from showing, so a new sign-in starts without any.
  const fresh = (): Session => (site.behind ? { ...result.session, cookies: [], origins: [] } : result.session);
  if (ways.credentials) {
    const signedIn = await signInWith(ways.credentials, site, fresh());
    if (signedIn) add(signedIn);
    else result.foundNoForm = true;
  }
  if (ways.byHand) add(await signInByHand(site, fresh(), ways.byHand));
  return result;
}

/** A library's error may quote what it was given, and so may its stack. */
export function withoutSecrets(error: unknown, secrets: readonly string[]): Problem {
  const spellings = secrets.flatMap((it) => [it, escapeForUrl(it), JSON.stringify(it).slice(1, -1)]);
  const struck = (text: string): string =>
    spellings
      .toSorted((a, b) => b.length - a.length)
      .reduce((kept, it) => (it ? kept.replaceAll(it, '***') : kept), text);
  const problem = asProblem(error);
  const { kind, code, message, next } = problem;
  const trace = struck((problem.cause instanceof Error ? problem.cause : problem).stack ?? '');
  // The refusal's own wording stays readable when the password is "password".
  const said = code === 'sign-in-failed' ? message.replace(/".*"/, struck) : struck(message);
  return Object.assign(new Problem(kind, code, said, next), { stack: trace });
}
