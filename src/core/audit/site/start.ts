import { Problem } from '../../problem.ts';
import { looksLikeSignIn } from '../crawl/caution.ts';
import { createClient } from '../crawl/client.ts';
import { pathOf } from '../crawl/patterns.ts';
import { createFollower } from '../gather/destinations.ts';
import type { Session } from '../session.ts';

const CAUSES: [code: RegExp, cause: string, next: string][] = [
  [/ECONNREFUSED/, 'nothing is listening there', 'Start the server, or check the port, then try again.'],
  [/ENOTFOUND|EAI_AGAIN/, 'its name is not known', 'Check the spelling and the connection, then try again.'],
  [/EPROTO|WRONG_VERSION/, 'it does not speak https', 'Try the same address with http://.'],
  [
    /CERT|SELF_SIGNED|UNABLE_TO_VERIFY/,
    'its certificate is not trusted',
    'Mend the certificate, or check the site on localhost.',
  ],
  [/ETIMEDOUT/, 'it did not answer in time', 'Check that the server is running, then try again.'],
];

function unreachable(url: string, failure: string): Problem {
  const [, cause, next] = CAUSES.find(([code]) => code.test(failure)) ?? [
    0,
    'it broke off the connection',
    'Check the server and its log, then try again.',
  ];
  return new Problem(
    'failure',
    'unreachable',
    `${new URL(url).origin} could not be reached: ${cause} (${failure}).`,
    next,
  );
}

const siteName = (url: string): string => new URL(url).hostname.replace(/^www\./, '');

/**
 * Where an audit really begins: `example.com` may send everyone to `https://www.example.com/en/`.
 * Throws when the server does not answer at all. One page that hangs is no reason to give up on a list.
 */
export async function findStart(
  address: string,
  {
    session,
    offline,
    isOneOfMany,
    deadlineMs,
    signal,
  }: { session?: Session; offline: boolean; isOneOfMany: boolean; deadlineMs: number; signal: AbortSignal },
): Promise<{ origin: string; path: string }> {
  let url = address;
  for (let moves = 0; ; moves++) {
    const { origin, hash } = new URL(url);
    const client = createClient({ origin, session: moves ? undefined : session, deadlineMs, signal });
    const end = await createFollower(
      client,
      origin,
      signal,
    )(isOneOfMany ? `${origin}/robots.txt` : url).finally(client.close);
    if (end.failure && !(isOneOfMany && /ETIMEDOUT|ECONNRESET/.test(end.failure))) throw unreachable(url, end.failure);
    if (isOneOfMany || end.isWalled || end.fault) return { origin, path: pathOf(url) };
    if (new URL(end.url).origin === origin) return { origin, path: pathOf(end.url.replace(/#.*/s, '') + hash) };
    if (offline || moves === 3 || siteName(end.url) !== siteName(url) || looksLikeSignIn(end.url)) {
      const message = `${origin} sends its visitors on to ${new URL(end.url).origin}, and the audit keeps to one site.`;
      throw new Problem(
        'input',
        'other-site',
        message,
        `To check that one, name it: draftline qa ${new URL(end.url).origin}`,
      );
    }
    url = end.url;
  }
}
