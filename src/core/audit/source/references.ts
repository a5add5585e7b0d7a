import { posix } from 'node:path';
import { decoded } from '../address.ts';
import { lineAt, type Passage, type SourceFile, type Spot, type Tag } from './file.ts';

/** An address that a file loads. `found` is the address as it is written. */
export interface Reference extends Spot {
  kind: 'script' | 'import' | 'style';
}

const IMPORT = /(?<![\w$.])(?:from|import\s*\(?|importScripts\s*\()\s*(["'`])( +)\1/dg;
const STYLE_ADDRESS = /(?:@import\s+(?!url)|url\(\s*)["']?([^"')\s;]+)/gi;

function inTag({ name, attributes: { src, href, rel = '', type, as }, text }: Tag): [Reference['kind'], string][] {
  if (name === 'script' && src) return [['script', src]];
  if (name === 'script' && type === 'importmap')
    return [...text().matchAll(/:\s*"([^"]+)"/g)].map(([, address = '']) => ['script', address]);
  if (name !== 'link' || !href || !/\b(stylesheet|(module)?preload)\b/i.test(rel)) return [];
  return [[/module/i.test(rel) || as === 'script' ? 'script' : 'style', href]];
}

const inScript = (passage: Passage): Omit<Reference, 'path'>[] =>
  [...passage.code.matchAll(IMPORT)].map(({ index, indices, 0: whole }) => ({
    kind: whole.startsWith('importScripts') ? 'script' : 'import',
    line: lineAt(passage, index),
    found: passage.text.slice(...(indices?.[2] ?? [0, 0])),
  }));

const inStyles = (passage: Passage): Omit<Reference, 'path'>[] =>
  [...passage.code.matchAll(STYLE_ADDRESS)].map(({ index, 1: found = '' }) => ({
    kind: 'style',
    line: lineAt(passage, index),
    found,
  }));

export const referencesOf = ({ path, tags, scripts, styles }: SourceFile): Reference[] =>
  [
    ...tags.flatMap((tag) => inTag(tag).map(([kind, found]) => ({ kind, found: found.trim(), line: tag.line }))),
    ...scripts.flatMap(inScript),
    ...styles.flatMap(inStyles),
  ].map((reference) => ({ ...reference, path }));

export const isRemote = ({ found }: Reference): boolean => /^(https?:)?\/\//i.test(found);

/** A package's name where a browser needs an address. One that is worked out as the script runs is not known. */
export const isBare = ({ kind, found }: Reference): boolean => kind === 'import' && /^@?\w[^:]*$/.test(found);

/** The file of the prototype that it names, if it names one. */
export function localPathOf(reference: Reference): string | undefined {
  const { path, found } = reference;
  if (isRemote(reference) || isBare(reference) || /^(\w+:|#)/.test(found)) return undefined;
  const plain = decoded(found.replace(/[?#].*/s, ''));
  return posix.join(plain.startsWith('/') ? '.' : posix.dirname(path), plain);
}

/** A page, and all that it loads from among `files`, directly or not. */
export function loadedBy(page: SourceFile, files: ReadonlyMap<string, SourceFile>): SourceFile[] {
  const reached = new Set([page]);
  for (const file of reached) {
    for (const reference of referencesOf(file)) reached.add(files.get(localPathOf(reference) ?? '') ?? page);
  }
  return [...reached];
}
