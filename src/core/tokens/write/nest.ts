import type { Token } from '../model.ts';
import { nameTokens } from './names.ts';
import type { Sheet } from './sheet.ts';

export type Nested = Map<string, unknown>;

const JOINT = '.';

/** Where each token goes in a tree. One that is also a group goes inside that group, under `ownKey`. */
export function placeTokens(sheet: Sheet, ownKey: string): Map<string, string[]> {
  const spell = ({ path }: Token): string =>
    (path.length ? path : ['token']).map((key) => key.trim().replace(/[.{}]|^\$|^$/g, '_')).join(JOINT);
  const places = [...nameTokens(sheet, spell)].map(([name, spelled]) => [name, spelled.split(JOINT)] as const);
  const groups = new Set(places.flatMap(([, keys]) => keys.map((_, depth) => keys.slice(0, depth).join(JOINT))));
  return new Map(places.map(([name, keys]) => [name, groups.has(keys.join(JOINT)) ? [...keys, ownKey] : keys]));
}

export function nest(tokens: readonly Token[], places: Map<string, string[]>, leaf: (token: Token) => unknown): Nested {
  const top: Nested = new Map();
  for (const token of tokens) {
    const keys = places.get(token.name) ?? [];
    let group = top;
    for (const key of keys.slice(0, -1)) {
      if (!group.has(key)) group.set(key, new Map());
      group = group.get(key) as Nested;
    }
    group.set(keys.at(-1) ?? '', leaf(token));
  }
  return top;
}
