import { amountOf, colorOfCss, curveOf, millisecondsOf, pixelsOf, shadowsOf } from '../tokens/css-values.ts';
import { hexOfRgba } from '../tokens/rgba.ts';
import { type Theme, type TokenTable, tokensUsedIn } from '../tokens/table.ts';
import { isPlainValue } from './record.ts';

const MAX_DEPTH = 32;
const TOKEN = /var\(\s*(--[\w-]+)\s*\)/g;

export const isToken = (text: string): boolean => /^--[\w-]+$/.test(text);

/** A value with every token in it replaced by what it stands for. */
export function resolveValue(tokens: TokenTable, value: string, theme: Theme = 'light'): string {
  let resolved = value;
  for (let depth = 0; depth < MAX_DEPTH && resolved.includes('var('); depth++) {
    resolved = resolved.replace(TOKEN, (whole, name: string) => tokens[theme][name] ?? tokens.light[name] ?? whole);
  }
  return resolved;
}

/** What a value comes to, as people say it: a hex colour, or a length in pixels. */
export function plainValue(tokens: TokenTable, value: string, theme: Theme = 'light'): string {
  const resolved = resolveValue(tokens, value, theme);
  const [color, pixels] = [colorOfCss(resolved), resolved === '0' ? undefined : pixelsOf(resolved)];
  return color ? hexOfRgba(color) : pixels === undefined ? resolved : `${Number(pixels.toFixed(1))}px`;
}

/** `max(var(--a), var(--b))` reads `max(--a, --b)`. */
export const inTokens = (value: string): string => value.replace(TOKEN, '$1').replace(/\s+/g, ' ');

const TYPES: [name: string, fits: (value: string) => unknown][] = [
  ['a colour, such as #0f766e', colorOfCss],
  ['a number, such as 0.5', (value) => amountOf(value)?.unit === ''],
  ['a duration, such as 150ms', (value) => millisecondsOf(value) !== undefined],
  [
    'a length, such as 12px',
    (value) => pixelsOf(value) !== undefined || /^(r?em|ch|%)$/.test(amountOf(value)?.unit ?? ''),
  ],
  ['an easing, such as cubic-bezier(0.2, 0, 0, 1)', curveOf],
  ['a shadow, such as 0 1px 2px #0003', (value) => value === 'none' || shadowsOf(value)],
];

export const typeOf = (tokens: TokenTable, value: string): string | undefined =>
  TYPES.find(([, fits]) => fits(resolveValue(tokens, value)))?.[0];

/** Why `value` cannot take the place of `current`, if it cannot. */
export function faultOf(tokens: TokenTable, value: string, current: string): string | undefined {
  const [wanted, fits] = TYPES.find(([, test]) => test(resolveValue(tokens, current))) ?? [];
  const unknown = tokensUsedIn(value).find((name) => !(name in tokens.light));
  if (unknown) return `The design system has no token called ${unknown}.`;
  const isFit = isPlainValue(value) && (!fits || fits(resolveValue(tokens, value)));
  return isFit ? undefined : `It must be ${wanted ?? 'one plain CSS value'}.`;
}
