import { errorCode } from '../../problem.ts';
import { hashValue } from '../../workspace/hash.ts';
import { isRiskyAddress, looksLikeSignIn } from '../crawl/caution.ts';
import type { Answer, Client } from '../crawl/client.ts';

/** What following a link gave. */
export interface Destination {
  /** Where it ended, after any redirects. */
  url: string;
  status?: number;
  /** Why it is broken, to follow its address in a sentence: `answers 404`. */
  fault?: string;
  /** Node's reason, when there was no answer: `ECONNREFUSED`. */
  failure?: string;
  /** A visitor has to sign in first. */
  isWalled?: boolean;
  /** The rest are present for a page of HTML. */
  anchors?: string[];
  hasScripts?: boolean;
  /** Equal for pages that are built from the same parts. */
  shape?: string;
}

export type Follow = (url: string) => Promise<Destination>;

const MAX_REDIRECTS = 10;
const isHtml = (type: string): boolean => /html/i.test(type);

// Patterns and not a parser, which would take most of an audit's time on a large manual. They may find too much.
const ANCHOR = /\s(?:id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;
const PART =
  /<(?:form|input|select|textarea|button|table|video|audio|iframe|dialog|details|canvas|img|h[1-3]|script)\b/gi;

function pageFrom(html: string): Pick<Destination, 'anchors' | 'hasScripts' | 'shape'> {
  const names = Array.from(html.matchAll(ANCHOR), ([, a, b, c]) => (a ?? b ?? c ?? '').replaceAll('&amp;', '&'));
  const parts = [...new Set(html.match(PART))].sort();
  // Through JSON, since a slice of the page would keep all of it in memory.
  return {
    anchors: JSON.parse(JSON.stringify(names)),
    hasScripts: /<script/i.test(html),
    shape: hashValue(parts).slice(0, 8),
  };
}

function arrival(start: URL, url: URL, { status, type, body, isAttachment }: Answer): Destination {
  const end = { url: url.href, status };
  if (status === 401 || status === 403) return { ...end, isWalled: true };
  // Too many requests is the audit's own doing.
  if (status >= 400) return status === 429 ? end : { ...end, fault: `answers ${status}` };
  if (status >= 300 || !isHtml(type) || isAttachment) return end;
  const html = body.toString();
  const wasMoved = url.pathname.replace(/\/$/, '') !== start.pathname.replace(/\/$/, '');
  const asksPassword = /type\s*=\s*["']?password/i.test(html) && !/sign[_-]?up|register|join/i.test(url.pathname);
  const isWalled =
    wasMoved && !looksLikeSignIn(start.href) && (looksLikeSignIn(url.href) || (asksPassword && url.search !== ''));
  return { ...end, ...pageFrom(html), ...(isWalled && { isWalled }) };
}

async function fetchDestination(client: Client, start: URL, wantsPages: boolean): Promise<Destination> {
  let url = start;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const answer = await client.get(url, (type) => wantsPages && isHtml(type));
    const next = answer.status >= 300 && answer.status < 400 && answer.location;
    if (!next) return arrival(start, url, answer);
    url = new URL(next, url);
    if (url.origin !== start.origin) return { url: url.href, ...(looksLikeSignIn(url.href) && { isWalled: true }) };
    if (isRiskyAddress(url.href)) return { url: url.href };
  }
  return { url: start.href, fault: 'redirects for ever' };
}

/** Fetches each address once in an audit, however many pages link to it. No redirect is followed to another origin. */
export function createFollower(client: Client, origin: string, signal: AbortSignal): Follow {
  const known = new Map<string, Promise<Destination>>();
  const fetchOnce = async (url: URL): Promise<Destination> => {
    const isOwn = url.origin === origin;
    try {
      const destination = await fetchDestination(client, url, isOwn);
      // Other sites turn robots away in many ways. Only "there is no such page" is believed.
      return isOwn || destination.status === 404 || destination.status === 410
        ? { ...destination, ...(!isOwn && { anchors: undefined }) }
        : { url: url.href };
    } catch (error) {
      signal.throwIfAborted();
      return { url: url.href, failure: errorCode(error) ?? 'ETIMEDOUT', ...(isOwn && { fault: 'gives no answer' }) };
    }
  };
  return (address) => {
    const url = new URL(address);
    url.hash = '';
    const destination = known.get(url.href) ?? fetchOnce(url);
    known.set(url.href, destination);
    return destination;
  };
}
