import { inTokens } from '../values.ts';
import { type Box, isForScreenReaders, type Style } from './cascade.ts';
import { SIDES } from './longhands.ts';
import type { Look } from './look.ts';

export const SIZE_PROPERTIES = [
  'min-height',
  'height',
  'min-width',
  'width',
  'max-width',
  'padding',
  'gap',
  'column-gap',
  'border-width',
  'border-radius',
  'font-size',
  'font-weight',
  'line-height',
];
export const PAINT_PROPERTIES = [
  'background',
  'color',
  'border-color',
  'border-style',
  'box-shadow',
  'outline',
  'opacity',
  'translate',
  'scale',
  'animation',
  'cursor',
  'visibility',
];

/** Values that are the same as saying nothing. */
const NOTHING = /^(0|none|transparent|solid|auto)$/;

export function borderOf({ own, style }: Box): { style: string; color: string } | undefined {
  const side = SIDES.find(
    (it) => (own[`border-${it}-width`] ?? '0') !== '0' && own[`border-${it}-color`] !== 'transparent',
  );
  if (!side) return undefined;
  const [line = '', color = ''] = ['style', 'color'].map((it) => own[`border-${side}-${it}`]);
  return { style: line, color: color === 'currentColor' ? (style.color ?? color) : color };
}

function paddingOf(own: Style): string {
  const [top, right, bottom, left] = SIDES.map((side) => own[`padding-${side}`] ?? '0');
  if (left !== right) return [top, right, bottom, left].join(' ');
  return (top !== bottom ? [top, right, bottom] : top !== right ? [top, right] : [top]).join(' ');
}

/** What rules set on a box, with the sides put together again. */
export function factsOf(box: Box): Style {
  const { own } = box;
  const border = borderOf(box);
  const hasRing = (own['outline-width'] ?? '0') !== '0';
  const facts = {
    ...Object.fromEntries(
      Object.entries(own).filter(([property]) => !/^(padding-|outline-|border-(?!radius))/.test(property)),
    ),
    padding: paddingOf(own),
    visibility: 'hidden' in box.element.attribs ? 'hidden' : own.visibility,
    'border-width': SIDES.map((side) => own[`border-${side}-width`]).find((width) => width && width !== '0'),
    'border-style': border?.style,
    'border-color': border?.color,
    outline: hasRing ? `${own['outline-width']} ${own['outline-color']}` : undefined,
  };
  return Object.fromEntries(
    Object.entries(facts).filter((entry): entry is [string, string] => !NOTHING.test(entry[1] ?? 'none')),
  );
}

/** The first box of each name stands for the rest. Words for screen readers alone have no look. */
export function partsOf({ boxes }: Look): Map<string, Style> {
  const parts = new Map<string, Style>();
  for (const box of boxes) if (!parts.has(box.name) && !isForScreenReaders(box)) parts.set(box.name, factsOf(box));
  return parts;
}

export interface Difference {
  part: string;
  property: string;
  value: string;
}

/** How `look` differs from `base`: in these properties, or else in any. */
export function differences(base: Look, look: Look, properties?: readonly string[]): Difference[] {
  const before = partsOf(base);
  return [...partsOf(look)].flatMap(([part, facts]) => {
    const earlier = before.get(part) ?? {};
    return (properties ?? Object.keys({ ...earlier, ...facts }))
      .filter((property) => facts[property] !== earlier[property])
      .map((property) => ({
        part,
        property,
        value: inTokens(facts[property] ?? (property === 'visibility' ? 'visible' : 'none')),
      }));
  });
}
