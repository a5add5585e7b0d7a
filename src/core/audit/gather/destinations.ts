import { type DefaultTreeAdapterTypes as Html, parse } from 'parse5';
import { within } from '../../browser/deadline.ts';

/** What following a link on the audited origin gave. */
export interface Destination {
  /** Why it is broken, to follow its address in a sentence: `answers 404`. */
  fault?: string;
  /** Present for a page of HTML. */
  anchors?: string[];
}

export type Follow = (url: string) => Promise<Destination>;

const MAX_REDIRECTS = 10;

const anchorsBelow = (parent: Html.ParentNode): string[] =>
  parent.childNodes.flatMap((node) => {
    if (!('tagName' in node)) return [];
    const names = node.attrs.filter(({ name }) => name === 'id' || (name === 'name' && node.tagName === 'a'));
    return [...names.map(({ value }) => value), ...anchorsBelow(node)];
  });

async function fetchDestination(start: URL, signal: AbortSignal): Promise<Destination> {
  let url = start;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetch(url, { redirect: 'manual', signal, headers: { accept: 'text/html,*/*' } });
    if (response.ok && response.headers.get('content-type')?.includes('html')) {
      return { anchors: anchorsBelow(parse(await response.text())) };
    }
    await response.body?.cancel();
    if (response.status >= 400) return { fault: `answers ${response.status}` };
    const next = response.status >= 300 && response.headers.get('location');
    if (!next) return {};
    url = new URL(next, url);
    if (url.origin !== start.origin) return {};
  }
  return { fault: 'redirects for ever' };
}

/** Fetches each address once in an audit, however many pages link to it. */
export function createFollower(deadlineMs: number, signal: AbortSignal): Follow {
  const known = new Map<string, Promise<Destination>>();
  const fetchInTime = async (url: URL): Promise<Destination> => {
    const done = new AbortController();
    try {
      return await within(deadlineMs, fetchDestination(url, done.signal), signal);
    } catch {
      signal.throwIfAborted();
      return { fault: 'gives no answer' };
    } finally {
      done.abort();
    }
  };
  return (address) => {
    const url = new URL(address);
    url.hash = '';
    const destination = known.get(url.href) ?? fetchInTime(url);
    known.set(url.href, destination);
    return destination;
  };
}
