import { gunzipSync } from 'node:zlib';
import { SaxesParser } from 'saxes';
import { decodeText } from '../../workspace/read.ts';
import type { Client } from './client.ts';
import { isNearby } from './hosts.ts';

const MOST_FILES = 20;
const MOST_PAGES = 50_000;
const MOST_BYTES = 50 * 2 ** 20;

/** The addresses in one sitemap: XML or plain text, packed or not. What comes before a mistake in it still counts. */
export function parseSitemap(bytes: Buffer): { pages: string[]; sitemaps: string[] } {
  const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const text = decodeText(isPacked ? gunzipSync(bytes, { maxOutputLength: MOST_BYTES }) : bytes, 'the sitemap').trim();
  if (!text.startsWith('<')) return { pages: text.split(/\s+/).filter((word) => /^https?:/.test(word)), sitemaps: [] };
  const found = { pages: [] as string[], sitemaps: [] as string[] };
  const parser = new SaxesParser();
  const open: string[] = [];
  let address = '';
  const collect = (part: string): void => {
    address += part;
  };
  parser.on('error', () => undefined);
  parser.on('text', collect);
  parser.on('cdata', collect);
  parser.on('opentag', ({ name }) => {
    open.push(name.replace(/.*:/, ''));
    address = '';
  });
  parser.on('closetag', () => {
    if (open.pop() !== 'loc') return;
    if (open.at(-1) === 'url') found.pages.push(address.trim());
    if (open.at(-1) === 'sitemap') found.sitemaps.push(address.trim());
  });
  parser.write(text);
  return found;
}

/** The pages that the site's sitemaps list on this origin. */
export async function readSitemaps(client: Client, origin: string, named: readonly string[]): Promise<string[]> {
  // A site that runs on this computer lists the addresses that it will have once it is published.
  let published: string | undefined;
  const here = (address: string): string[] => {
    if (!URL.canParse(address, origin)) return [];
    const url = new URL(address, origin);
    if (isNearby(origin) && url.origin !== origin) published ??= url.origin;
    return url.origin === origin || url.origin === published ? [origin + url.pathname + url.search + url.hash] : [];
  };
  const files = new Set([...named.flatMap(here), `${origin}/sitemap.xml`]);
  const pages = new Set<string>();
  let read = 0;
  for (const file of files) {
    if (++read > MOST_FILES) break;
    const listed = await client
      .get(new URL(file), (type) => !type.includes('html'))
      .then(({ body }) => parseSitemap(body))
      .catch(() => undefined);
    for (const address of listed?.sitemaps.flatMap(here) ?? []) files.add(address);
    for (const address of listed?.pages.flatMap(here) ?? []) if (pages.size < MOST_PAGES) pages.add(address);
  }
  return [...pages];
}
