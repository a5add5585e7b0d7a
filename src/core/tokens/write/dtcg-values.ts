import { camelCase } from '../../text/words.ts';
import {
  amountOf,
  colorOfCss,
  curveOf,
  familiesOf,
  isLength,
  millisecondsOf,
  pixelsOf,
  rounded,
  shadowsOf,
  splitValue,
  wrapChannels,
} from '../css-values.ts';
import type { Resolved, Token, TokenType } from '../model.ts';
import { hexOfRgba, parseColor } from '../rgba.ts';
import { textStyleOf, weightOf } from './text-style.ts';

/** DTCG's names for culori's colour spaces, with their channels and what each is multiplied by. */
const SPACES: Record<string, [name: string, channels: string, scale?: number]> = {
  rgb: ['srgb', 'rgb'],
  lrgb: ['srgb-linear', 'rgb'],
  p3: ['display-p3', 'rgb'],
  a98: ['a98-rgb', 'rgb'],
  prophoto: ['prophoto-rgb', 'rgb'],
  rec2020: ['rec2020', 'rgb'],
  hsl: ['hsl', 'hsl', 100],
  hwb: ['hwb', 'hwb', 100],
  lab: ['lab', 'lab'],
  lch: ['lch', 'lch'],
  oklab: ['oklab', 'lab'],
  oklch: ['oklch', 'lch'],
  xyz50: ['xyz-d50', 'xyz'],
  xyz65: ['xyz-d65', 'xyz'],
};

function color(css: string): object | undefined {
  const rgba = colorOfCss(css);
  const own = rgba && (parseColor(wrapChannels(css) ?? css) ?? parseColor(hexOfRgba(rgba)));
  if (!rgba || !own) return undefined;
  const [colorSpace, channels = '', scale = 1] = SPACES[own.mode] ?? [];
  const components = [...channels].map((key, index) =>
    rounded(((own as unknown as Record<string, number>)[key] ?? 0) * (index ? scale : 1), 5),
  );
  return {
    colorSpace,
    components,
    ...(rgba.alpha < 1 && { alpha: rounded(rgba.alpha) }),
    hex: hexOfRgba({ ...rgba, alpha: 1 }),
  };
}

function dimension(css: string): object | undefined {
  const [{ amount, unit } = { amount: 0, unit: '' }, pixels] = [amountOf(css), pixelsOf(css)];
  if (unit === 'rem') return { value: amount, unit };
  return pixels === undefined ? undefined : { value: pixels, unit: 'px' };
}

function duration(css: string): object | undefined {
  const { amount, unit } = amountOf(css) ?? {};
  return millisecondsOf(css) === undefined ? undefined : { value: amount, unit };
}

const complete = <T extends object>(value: T): T | undefined =>
  Object.values(value).includes(undefined) ? undefined : value;
const strokeStyle = (css: string): string | undefined =>
  css.match(/^(solid|dashed|dotted|double|groove|ridge|outset|inset)$/)?.[0];
const firstOf = <T>(words: string[], read: (css: string) => T | undefined): T | undefined =>
  words.map(read).find((it) => it !== undefined);

function shadow(css: string): object | undefined {
  const layers = shadowsOf(css)?.map(({ lengths, inset, color: ink }) => {
    const [offsetX, offsetY, blur, spread] = lengths.map(dimension);
    return complete({ color: color(ink), offsetX, offsetY, blur, spread, ...(inset && { inset }) });
  });
  return layers && complete(layers) && (layers.length === 1 ? layers[0] : layers);
}

function gradient(css: string): object | undefined {
  const stops = splitValue(css.match(/^linear-gradient\((.*)\)$/)?.[1] ?? '?', ',').map((stop) => {
    const [ink = '', where = ''] = splitValue(stop, ' ');
    return complete({
      color: color(ink),
      position: where.endsWith('%') ? rounded(Number.parseFloat(where) / 100) : undefined,
    });
  });
  return complete(stops);
}

const SIMPLE: Partial<Record<TokenType, (css: string) => unknown>> = {
  color,
  dimension,
  duration,
  shadow,
  gradient,
  strokeStyle,
  cubicBezier: curveOf,
  fontWeight: weightOf,
  boolean: (css) => css === 'true',
  number: (css) => (amountOf(css)?.unit === '' ? amountOf(css)?.amount : undefined),
  fontFamily: (css) => (css.includes('var(') ? undefined : familiesOf(css)),
  border(css) {
    const words = splitValue(css, ' ');
    return complete({
      color: firstOf(words, color),
      width: firstOf(words.filter(isLength), dimension),
      style: firstOf(words, strokeStyle),
    });
  },
  transition(css) {
    const words = splitValue(css, ' ');
    const [length, delay = { value: 0, unit: 'ms' }] = words.flatMap((word) => duration(word) ?? []);
    const isWhole = words.every((word) => duration(word) ?? curveOf(word));
    return isWhole ? complete({ duration: length, delay, timingFunction: firstOf(words, curveOf) }) : undefined;
  },
};

/** Gives the `{name}` that a value is an alias of, if that token is written with this type. */
export type Reference = (value: Resolved, type: TokenType) => string | undefined;

function typography(parts: NonNullable<Token['parts']>, reference: Reference): object | undefined {
  const { height, spacing } = textStyleOf(parts);
  const part = (property: string, type: TokenType): unknown => {
    const found = parts[property];
    return found && (reference(found, type) ?? SIMPLE[type]?.(found.value));
  };
  const others = Object.entries(parts).filter(
    ([property]) => !/^(font-(family|size|weight)|line-height|letter-spacing)$/.test(property),
  );
  // The format wants all five, so CSS's own defaults stand in.
  return complete({
    fontFamily: part('font-family', 'fontFamily') ?? ['sans-serif'],
    fontSize: part('font-size', 'dimension'),
    fontWeight: part('font-weight', 'fontWeight') ?? 400,
    letterSpacing: part('letter-spacing', 'dimension') ?? { value: spacing ?? 0, unit: 'px' },
    lineHeight: part('line-height', 'number') ?? height ?? 1.2,
    ...Object.fromEntries(others.map(([property, { value }]) => [camelCase(property), value])),
  });
}

/** In the form of DTCG 2025.10. Undefined when that has no way to say it, as for `1.5em`. */
export const dtcgValue = ({ type, value, parts }: Token, reference: Reference): unknown =>
  parts ? typography(parts, reference) : SIMPLE[type]?.(value);
