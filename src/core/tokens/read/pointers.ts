import { MAX_NESTING } from '../limits.ts';
import { brokenAt, type Reading } from './reading.ts';
import { type Branch, child, isBranch, pointerKeys, type Tree, textAt } from './tree.ts';

/** Where a `#/…` pointer or a `{…}` name leads: in its own file, or else in the latest that has it. */
function lookUp(keys: string[], own: Tree, reading: Reading): Tree | undefined {
  return child(own, ...keys) ?? reading.documents.map((document) => child(document, ...keys)).findLast(Boolean);
}

/** Replaces DTCG's `$ref` in a value. A pointer at a whole token becomes an alias, so that it follows the mode. */
export function followPointers(tree: Tree, document: Tree, reading: Reading, trail: string[] = []): Tree {
  const { value } = tree;
  if (Array.isArray(value)) return { ...tree, value: value.map((it) => followPointers(it, document, reading, trail)) };
  if (!(value instanceof Map)) return tree;
  const pointer = textAt(tree, '$ref');
  if (pointer === undefined) {
    const entries = [...value].map(([key, it]): [string, Tree] => [key, followPointers(it, document, reading, trail)]);
    return { ...tree, value: new Map(entries) };
  }
  const keys = pointerKeys(pointer);
  const inside = keys.indexOf('$value');
  if (inside < 0 || inside === keys.length - 1) {
    return { ...tree, value: `{${keys.slice(0, inside < 0 ? undefined : inside).join('.')}}` };
  }
  const chain = [...trail, pointer];
  if (trail.includes(pointer) || trail.length > MAX_NESTING) {
    throw brokenAt(tree, `these pointers go round in a circle: ${chain.join(' → ')}`);
  }
  const target = lookUp(keys, document, reading);
  if (!target) throw brokenAt(tree, `a pointer leads to nothing: ${chain.join(' → ')}`);
  return followPointers(target, document, reading, chain);
}

function merged(base: Branch, own: Branch): Branch {
  const value = new Map(base.value);
  for (const [key, tree] of own.value) {
    const inherited = value.get(key);
    const areGroups = isBranch(inherited) && isBranch(tree) && !tree.value.has('$value') && !key.startsWith('$');
    value.set(key, areGroups ? merged(inherited, tree) : tree);
  }
  value.delete('$extends');
  return { ...own, value };
}

/** A group with what it inherits through `$extends`. */
export function extended(group: Branch, document: Tree, reading: Reading, trail: string[] = []): Branch {
  const parent = textAt(group, '$extends') ?? textAt(group, '$extends', '$ref');
  if (parent === undefined) return group;
  const chain = [...trail, parent];
  if (trail.includes(parent) || trail.length > MAX_NESTING) {
    throw brokenAt(group, `these groups extend each other in a circle: ${chain.join(' → ')}`);
  }
  const base = lookUp(parent.startsWith('{') ? parent.slice(1, -1).split('.') : pointerKeys(parent), document, reading);
  if (!isBranch(base)) throw brokenAt(group, `it extends ${parent}, and there is no such group`);
  return merged(extended(base, document, reading, chain), group);
}
