import { type Brief, isKind } from '../brief.ts';
import type { Piece } from '../kinds/definition.ts';
import { DEFINITIONS } from '../kinds/index.ts';
import { KINDS } from '../plan.ts';

const isStandardClass = (name: string): boolean =>
  KINDS.some((kind) => {
    const { parts, variants, sizes } = DEFINITIONS[kind];
    return (
      name === prefixOf(kind) ||
      Object.keys({ ...parts, ...variants, ...sizes }).some((piece) => name === `${prefixOf(kind)}-${piece}`)
    );
  });

/** No two components share a class, so their stylesheets can be loaded in any order. */
export function prefixOf(name: string): string {
  if (isKind(name)) return name === 'button' ? 'btn' : name;
  return isStandardClass(name) ? `own-${name}` : name;
}

export const classOf = ({ name }: Pick<Brief, 'name'>, piece: string): string =>
  piece === 'root' ? prefixOf(name) : `${prefixOf(name)}-${piece}`;

export const partClasses = (brief: Pick<Brief, 'name' | 'kind'>): Record<string, string> =>
  Object.fromEntries(Object.keys(DEFINITIONS[brief.kind].parts).map((part) => [part, classOf(brief, part)]));

/** What each class in the shared sheets becomes in this component. A class that is absent is none of its business. */
export function classMap(brief: Brief): Map<string, string[]> {
  const { parts, variants, sizes, outer = ['root'] } = DEFINITIONS[brief.kind];
  const pieces: [string, Piece | undefined][] = [
    ...Object.entries(parts),
    ...brief.variants.map(({ name, like }): [string, Piece | undefined] => [name, variants[like]]),
    ...brief.sizes.map((name): [string, Piece | undefined] => [name, sizes[name]]),
  ];
  const map = new Map([['outer-part', outer.map((part) => classOf(brief, part))]]);
  for (const [name, piece] of pieces) {
    for (const source of piece?.from?.split(' ') ?? [])
      map.set(source, [...(map.get(source) ?? []), classOf(brief, name)]);
  }
  return map;
}
