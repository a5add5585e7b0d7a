import { Problem } from '../../../problem.ts';
import { count, printable } from '../../../text/words.ts';
import { parseJson } from '../../../workspace/json.ts';
import { readText } from '../../../workspace/read.ts';
import { holdsNothing, type SignedIn, sessionOf } from '../signed-in.ts';
import { type Cookie, cookieOf } from './entry.ts';
import { jsonEntries } from './json.ts';
import { headerEntries, netscapeEntries } from './text.ts';

const unusable = (message: string, next: string): Problem => new Problem('input', 'bad-cookies', message, next);

function entriesOf(text: string, source: string): NonNullable<ReturnType<typeof jsonEntries>> {
  const isJson = /^\s*(\/\/.*\n\s*|\/\*.*?\*\/\s*)*[[{]/.test(text);
  const entries = isJson ? undefined : (netscapeEntries(text) ?? headerEntries(text));
  const found = isJson ? jsonEntries(parseJson(text, source)) : entries && { entries, origins: [] };
  if (found) return found;
  throw unusable(
    `${source} holds no cookies in a form that Draftline reads.`,
    'Use JSON from a cookie extension, a cookies.txt, a Playwright storage state, or a Cookie header: name=value; name=value.',
  );
}

/** The cookies and storage of `url`'s site. No message or note quotes a value. */
export function importCookies(text: string, source: string, url: string): SignedIn {
  const site = new URL(url);
  const { entries, origins } = entriesOf(text.replace(/^```.*/gm, ''), source);
  const cookies: Cookie[] = [];
  const dropped = new Map<string, string[]>();
  for (const entry of entries) {
    const cookie = cookieOf(entry, site);
    if (typeof cookie !== 'string') cookies.push(cookie);
    else dropped.set(cookie, [...(dropped.get(cookie) ?? []), printable(entry.name || entry.place).slice(0, 60)]);
  }
  const elsewhere = origins.map(({ origin }) => origin).filter((origin) => origin !== site.origin);
  const reasons = [...dropped].map(([why, names]) => `${names.join(', ')} (${why})`).join('; ');
  const notes = [
    ...(reasons
      ? [`Left out ${entries.length - cookies.length} of ${count(entries.length, 'cookie')}: ${reasons}.`]
      : []),
    ...(elsewhere.length ? [`Left out the storage of other sites: ${printable(elsewhere.join(', '))}.`] : []),
  ];
  const session = sessionOf({ cookies, origins: origins.filter(({ origin }) => origin === site.origin) });
  if (!holdsNothing(session)) return { session, notes };
  throw unusable(
    [`${source} has no cookie that can be used on ${site.host}.`, ...notes].join(' ').slice(0, 600),
    `Sign in at ${site.origin} in your browser, and export the cookies again.`,
  );
}

export function readCookieFile(path: string, url: string): SignedIn {
  const text = readText(path);
  if (text !== undefined) return importCookies(text, path, url);
  throw new Problem('input', 'no-such-file', `There is no cookie file at ${path}.`, 'Check the path after --cookies.');
}
