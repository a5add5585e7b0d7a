import type { Session } from '../session.ts';
import { refusal, sessionOf } from './signed-in.ts';

export function basicSession(username: string, password: string): Session {
  const encoded = Buffer.from(`${username}:${password}`).toString('base64');
  return sessionOf({ headers: { Authorization: `Basic ${encoded}` }, secrets: [password || username, encoded] });
}

/** Sent as the Authorization header or, with a `key`, kept under that name where the site's scripts look for it. */
export function tokenSession(pasted: string, origin: string, key?: string): Session {
  const token = pasted.trim();
  if (key) {
    const origins = [{ origin, localStorage: [{ name: key, value: token }] }];
    return sessionOf({ origins, sessionStorage: { [key]: token }, secrets: [token] });
  }
  const value = token.replace(/^(["'])(.*)\1$/, '$2').replace(/^authorization:\s*/i, '');
  if (!/^[ -~]+$/.test(value)) {
    throw refusal(
      'The token holds a letter that cannot be sent in a header, such as the "…" of a shortened copy.',
      'Copy the whole token again.',
    );
  }
  const [, scheme = 'Bearer', credential = value] = value.match(/^([\w-]+) +(.+)$/) ?? [];
  return sessionOf({ headers: { Authorization: `${scheme} ${credential}` }, secrets: [credential] });
}
