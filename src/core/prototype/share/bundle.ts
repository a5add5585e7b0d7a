import { lookup } from 'mrmime';
import { type Folders, locate } from '../../preview/locate.ts';
import { asProblem } from '../../problem.ts';
import { readBytes } from '../../workspace/read.ts';

/** Stands for the preview's address, so that addresses lead where they do there. It can never be reached. */
export const ORIGIN = 'https://prototype.invalid';

export interface Entry {
  /** From the prototype's root, with a leading slash. Empty for a style element. */
  path: string;
  /** Addresses in it start from here. */
  base: string;
  type: string;
  bytes: Buffer;
  /** For pages, styles and scripts, once the files that they name are replaced by marks. */
  text?: string;
}

export interface Omission {
  address: string;
  from: string;
  /** Completes a sentence that starts with the address. */
  reason: string;
}

/** The files that go into the one file, and those that cannot. */
export interface Bundle {
  entries: Entry[];
  omissions: Omission[];
  omit(address: string, from: string, reason: string): undefined;
  /** Reads what an address in the file `from` names. Unless it is only a guess, one that cannot be read is noted. */
  read(address: string, from: string, isGuess?: boolean): Promise<Entry | undefined>;
  /** The same, and the file goes in. */
  add(address: string, from: string, isGuess?: boolean): Promise<Entry | undefined>;
  /** Stands for the entry's `data:` address, so that a file used on every page is stored once. */
  markOf(entry: Entry): string;
  /** Stands for the entry's own text. */
  textMarkOf(entry: Entry): string;
}

export const MARK = /@@draftline-(address|text)-(\d+)@@/g;
export const isElsewhere = (address: string): boolean => /^\s*([a-z][a-z\d+.-]*:|\/\/)/i.test(address);
export const asAddress = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

export function newBundle(folders: Folders): Bundle {
  const entries: Entry[] = [];
  const omissions: Omission[] = [];
  const known = new Map<string, Entry>();

  function omit(address: string, from: string, reason: string): undefined {
    if (!omissions.some((it) => it.address === address)) omissions.push({ address, from: from.slice(1), reason });
  }

  async function load(pathname: string): Promise<Entry | undefined> {
    const found = await locate(pathname, folders);
    if (found?.isFolder) return pathname.endsWith('/') ? undefined : load(`${pathname}/`);
    if (!found) return undefined;
    const path = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
    const bytes = known.get(path)?.bytes ?? readBytes(found.path);
    if (bytes && !known.has(path))
      known.set(path, { path, base: path, type: lookup(path) ?? 'application/octet-stream', bytes });
    return known.get(path);
  }

  async function read(address: string, from: string, isGuess = false): Promise<Entry | undefined> {
    const miss = (reason: string): undefined => (isGuess ? undefined : omit(address, from, reason));
    if (/^\s*(#|$|data:|blob:|about:)/i.test(address)) return undefined;
    if (isElsewhere(address)) return miss('is outside the prototype, so it needs a network');
    try {
      const { pathname } = new URL(address, ORIGIN + asAddress(from));
      return (await load(pathname)) ?? miss('is missing, private or outside the prototype');
    } catch (error) {
      const isTooLarge = asProblem(error).code === 'file-too-large';
      return isTooLarge ? omit(address, from, 'is larger than 20 MB') : miss('cannot be read');
    }
  }

  function indexOf(entry: Entry): number {
    if (!entries.includes(entry)) entries.push(entry);
    return entries.indexOf(entry);
  }

  return {
    entries,
    omissions,
    omit,
    read,
    async add(address, from, isGuess) {
      const entry = await read(address, from, isGuess);
      if (entry) indexOf(entry);
      return entry;
    },
    markOf: (entry) => `@@draftline-address-${indexOf(entry)}@@`,
    textMarkOf: (entry) => `@@draftline-text-${indexOf(entry)}@@`,
  };
}

/** What to write in place of the address of a picture, a font or a script. */
export async function embed(bundle: Bundle, address: string, from: string): Promise<string> {
  const entry = await bundle.read(address, from);
  if (entry?.type !== 'text/html')
    return entry ? bundle.markOf(entry) + (address.match(/#[\w=,.-]+$/)?.[0] ?? '') : address;
  return bundle.omit(address, from, 'is a page inside a page, which one file cannot show') ?? 'about:blank';
}
