import { calc } from '@csstools/css-calc';
import { color, serializeRGB } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';
import parseValue from 'postcss-value-parser';
import { type Rgba, toRgba } from './rgba.ts';

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const AMOUNT = new RegExp(`^(${NUMBER})([a-z]*|%)$`, 'i');
const CHANNELS = new RegExp(`^(${NUMBER})(deg|%)?[ ,]+(${NUMBER})(%)?[ ,]+(${NUMBER})(%|deg)?( ?/ ?${NUMBER}%?)?$`);
const MATHS = /^(calc|min|max|clamp|round)\(/i;

export const isMaths = (css: string): boolean => MATHS.test(css);
export const rounded = (value: number, digits: number = 4): number => Number(value.toFixed(digits));

/** A number and its unit, with `calc()` worked out where it can be. */
export function amountOf(css: string): { amount: number; unit: string } | undefined {
  const [, amount, unit = ''] = (isMaths(css) ? calc(css) : css).match(AMOUNT) ?? [];
  return amount === undefined ? undefined : { amount: Number(amount), unit: unit.toLowerCase() };
}

const PIXELS: Record<string, number> = { px: 1, rem: 16, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };

/** A fixed length in CSS pixels, at the browser's default font size. */
export function pixelsOf(css: string): number | undefined {
  const inOneUnit = isMaths(css) ? css.replace(/([\d.]+)rem\b/g, (_, amount) => `${amount * 16}px`) : css;
  const { amount = Number.NaN, unit = '' } = amountOf(inOneUnit) ?? {};
  const pixels = amount === 0 ? 0 : amount * (PIXELS[unit] ?? Number.NaN);
  return Number.isNaN(pixels) ? undefined : rounded(pixels);
}

export function millisecondsOf(css: string): number | undefined {
  const { amount = 0, unit } = amountOf(css) ?? {};
  return unit === 'ms' ? amount : unit === 's' ? rounded(amount * 1000) : undefined;
}

/** Bare channels such as `220 3% 15%`, inside the function that they are written for. */
export function wrapChannels(css: string): string | undefined {
  const [, a, aUnit, b, bUnit, c, cUnit] = css.match(CHANNELS) ?? [];
  if (a === undefined) return undefined;
  if (aUnit !== '%' && bUnit && cUnit === '%') return `hsl(${css})`;
  if (bUnit) return undefined;
  const isOklch = (aUnit === '%' || Number(a) <= 1) && Number(b) < 0.5 && /\./.test(`${a}${b}`);
  if (isOklch) return `oklch(${css})`;
  return !aUnit && !cUnit && [a, b, c].every((it) => Number(it) >= 0 && Number(it) <= 255) ? `rgb(${css})` : undefined;
}

/** Any colour that does not depend on the page, `color-mix()`, relative colours and bare channels included. */
export function colorOfCss(css: string): Rgba | undefined {
  const plain = toRgba(css[0] === '#' ? css : (wrapChannels(css) ?? css));
  if (plain || !/^(color(-mix)?|rgba?|hsla?|hwb|(ok)?l(ab|ch))\(/i.test(css)) return plain;
  const parsed = parseComponentValue(tokenize({ css }));
  const data = parsed && color(parsed);
  return data ? toRgba(serializeRGB(data, false).toString()) : undefined;
}

/** The items of a list, or with a space the words of a value. Functions and strings stay whole. */
export function splitValue(css: string, separator: ',' | ' '): string[] {
  const items = [''];
  for (const node of parseValue(css).nodes) {
    const ends = separator === ' ' ? node.type === 'space' : node.type === 'div' && node.value === ',';
    if (ends) items.push('');
    else items[items.length - 1] += parseValue.stringify(node);
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

export const unquote = (css: string): string => css.replace(/^(["'])(.*)\1$/s, '$2').replace(/\\(["'\\])/g, '$1');

export const cssString = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replace(/[\p{Cc}<]/gu, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`;

export const familiesOf = (css: string): string[] => splitValue(css, ',').map(unquote);
export const familyCss = (name: string): string => (/^-?[a-z][\w-]*$/i.test(name) ? name : cssString(name));

export interface Shadow {
  inset: boolean;
  /** Across, down, blur and spread. */
  lengths: [string, string, string, string];
  color: string;
}

export const isLength = (css: string): boolean => amountOf(css) !== undefined || isMaths(css);

/** Undefined unless every layer is a shadow. */
export function shadowsOf(css: string): Shadow[] | undefined {
  const layers = splitValue(css, ',').map((layer): Shadow | undefined => {
    const words = splitValue(layer, ' ');
    const [x, y, blur = '0px', spread = '0px', extra] = words.filter(isLength);
    const [color, another] = words.filter((word) => word !== 'inset' && !isLength(word));
    const isShadow = color && !another && !extra && (colorOfCss(color) || /^(currentcolor$|var\()/i.test(color));
    return isShadow && x && y ? { inset: words.includes('inset'), lengths: [x, y, blur, spread], color } : undefined;
  });
  return layers.length && layers.every((layer) => layer !== undefined) ? layers : undefined;
}

const EASINGS: Record<string, number[]> = {
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  'ease-in': [0.42, 0, 1, 1],
  'ease-out': [0, 0, 0.58, 1],
  'ease-in-out': [0.42, 0, 0.58, 1],
};

/** The four numbers of a Bézier easing. */
export function curveOf(css: string): number[] | undefined {
  if (Object.hasOwn(EASINGS, css)) return EASINGS[css];
  const points = css
    .match(/^cubic-bezier\((.*)\)$/i)?.[1]
    ?.split(',')
    .map(Number);
  return points?.length === 4 && points.every(Number.isFinite) ? points : undefined;
}
