import { type Brief, isKind } from '../brief.ts';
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

/** A variant may be called what a part or a size is called. */
export function variantClass(brief: Pick<Brief, 'name' | 'kind'>, variant: string): string {
  const { parts, sizes } = DEFINITIONS[brief.kind];
  return classOf(brief, Object.hasOwn({ ...parts, ...sizes }, variant) ? `is-${variant}` : variant);
}

export const partClasses = (brief: Pick<Brief, 'name' | 'kind'>): Record<string, string> =>
  Object.fromEntries(Object.keys(DEFINITIONS[brief.kind].parts).map((part) => [part, classOf(brief, part)]));

/** What each class in the shared sheets becomes in this component. A class that is absent is none of its business. */
export function classMap(brief: Brief): Map<string, string[]> {
  const { parts, variants, sizes, outer = ['root'] } = DEFINITIONS[brief.kind];
  const pieces = [
    ...Object.entries(parts).map(([name, piece]) => ({ own: classOf(brief, name), piece })),
    ...brief.variants.map(({ name, like }) => ({ own: variantClass(brief, name), piece: variants[like] })),
    ...brief.sizes.map((name) => ({ own: classOf(brief, name), piece: sizes[name] })),
  ];
  const map = new Map([['outer-part', outer.map((part) => classOf(brief, part))]]);
  for (const { own, piece } of pieces) {
    for (const source of piece?.from?.split(' ') ?? []) map.set(source, [...(map.get(source) ?? []), own]);
  }
  return map;
}
