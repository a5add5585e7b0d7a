import { amountOf, pixelsOf } from './css-values.ts';
import type { Token } from './model.ts';

/** What a token is for, which is finer than its type: a length may be a space, a radius or a size of text. */
export type Purpose =
  | 'color'
  | 'space'
  | 'radius'
  | 'font-size'
  | 'font-family'
  | 'font-weight'
  | 'line-height'
  | 'letter-spacing'
  | 'text-style'
  | 'shadow'
  | 'duration'
  | 'easing'
  | 'border-width'
  | 'breakpoint'
  | 'size'
  | 'opacity'
  | 'z-index'
  | 'other';

/** `fontSize.2XL` and `--font-size-2xl` both give font, size, 2xl. */
export const wordsOf = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1$3-$2$4')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

const BY_TYPE: Partial<Record<Token['type'], Purpose>> = {
  color: 'color',
  fontFamily: 'font-family',
  fontWeight: 'font-weight',
  typography: 'text-style',
  shadow: 'shadow',
  duration: 'duration',
  cubicBezier: 'easing',
};

const BY_NAME: [RegExp, Purpose][] = [
  [/ (line ?heights?|leading|lh) /, 'line-height'],
  [/ (letter ?spacings?|tracking) /, 'letter-spacing'],
  [/ (radius|radii|rounded|rounding|corners?) /, 'radius'],
  [/ (breakpoints?|screens?|bp|viewport) /, 'breakpoint'],
  [/ (opacity|alpha) /, 'opacity'],
  [/ (z ?index|z|layer) /, 'z-index'],
  [/ ((border|stroke|outline|ring) ?(widths?|size|thickness)|line (thin|edge)) /, 'border-width'],
  [/ (space|spaces|spacing|spacers?|gaps?|gutter|padding|margin|inset) /, 'space'],
  [
    / (font ?sizes?|fs) | (font|text|type|typography|heading) (?!.*(width|indent|offset|shadow|thickness))/,
    'font-size',
  ],
];

export function purposeOf({ name, type, value }: Pick<Token, 'name' | 'type' | 'value'>): Purpose {
  if (type !== 'dimension' && type !== 'number') return BY_TYPE[type] ?? 'other';
  const spelled = ` ${wordsOf(name).join(' ')} `;
  const named = BY_NAME.find(([pattern]) => pattern.test(spelled))?.[1];
  const isCount = type === 'number' && amountOf(value)?.amount !== 0;
  if (named && /line-height|opacity|z-index/.test(named)) return named;
  return isCount ? 'other' : (named ?? (pixelsOf(value) === undefined ? 'other' : 'size'));
}
