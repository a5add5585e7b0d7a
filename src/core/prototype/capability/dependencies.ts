import type { SourceFile, Spot } from '../../audit/source/file.ts';
import { isBare, isRemote, type Reference, referencesOf } from '../../audit/source/references.ts';

/** Something that the pages need, and that is not in the prototype's folder. */
export interface Dependency extends Spot {
  kind: 'CDN link' | 'bare import' | 'node_modules path';
  /** The package, or else the address without its query. */
  name: string;
}

const PACKAGE = String.raw`((?:@[\w.-]+/)?[\w.-]+)`;
const ON_CDN = new RegExp(
  String.raw`//(?:unpkg\.com|esm\.(?:sh|run)|cdn\.skypack\.dev|cdn\.jsdelivr\.net/npm|cdnjs\.cloudflare\.com/ajax/libs)/${PACKAGE}`,
);
const IN_NODE_MODULES = new RegExp(`(?:^|/)node_modules/${PACKAGE}`);
const AT_START = new RegExp(`^${PACKAGE}`);

function dependencyOf(reference: Reference): Dependency[] {
  const { path, line, found } = reference;
  const as = (kind: Dependency['kind'], pattern: RegExp): Dependency[] => [
    { kind, name: found.match(pattern)?.[1] ?? found.replace(/[?#].*/s, ''), path, line, found },
  ];
  if (isRemote(reference)) return as('CDN link', ON_CDN);
  if (IN_NODE_MODULES.test(found)) return as('node_modules path', IN_NODE_MODULES);
  return isBare(reference) ? as('bare import', AT_START) : [];
}

export const findDependencies = (files: readonly SourceFile[]): Dependency[] =>
  files.flatMap(referencesOf).flatMap(dependencyOf);
