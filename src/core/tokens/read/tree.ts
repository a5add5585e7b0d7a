import type { Place } from '../model.ts';

export type Leaf = string | number | boolean | null;

/** JSON or YAML that remembers its lines. A Map keeps keys such as `50` and `100` in the order of the file. */
export interface Tree extends Place {
  value: Leaf | Tree[] | Map<string, Tree>;
}

export interface Branch extends Tree {
  value: Map<string, Tree>;
}

export const isBranch = (tree: Tree | undefined): tree is Branch => tree?.value instanceof Map;

export function child(tree: Tree | undefined, ...keys: string[]): Tree | undefined {
  let found = tree;
  for (const key of keys) {
    const value = found?.value;
    found = value instanceof Map ? value.get(key) : Array.isArray(value) ? value[Number(key)] : undefined;
  }
  return found;
}

export const entriesOf = (tree: Tree | undefined): [string, Tree][] => (isBranch(tree) ? [...tree.value] : []);
export const itemsOf = (tree: Tree | undefined): Tree[] => (Array.isArray(tree?.value) ? tree.value : []);

export function textAt(tree: Tree | undefined, ...keys: string[]): string | undefined {
  const value = child(tree, ...keys)?.value;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

export function plain({ value }: Tree): unknown {
  if (value instanceof Map) return Object.fromEntries([...value].map(([key, tree]) => [key, plain(tree)]));
  return Array.isArray(value) ? value.map(plain) : value;
}

/** The keys of a JSON pointer such as `#/color/brand/$value`. */
export const pointerKeys = (pointer: string): string[] =>
  pointer
    .replace(/^[^#]*#\/?/, '')
    .split('/')
    .filter(Boolean)
    .map((key) => key.replaceAll('%20', ' ').replaceAll('~1', '/').replaceAll('~0', '~'));
