import type { Token } from '../model.ts';
import { type Purpose, wordsOf } from '../purpose.ts';
import { allTokens, type Sheet } from './sheet.ts';

/** A name for each token in an export, by its name in the source. */
export type Names = ReadonlyMap<string, string>;

export const tokenWords = ({ path }: Pick<Token, 'path'>): string[] => {
  const words = wordsOf(path.map((key) => key.replace(/^-(?=[\d.])/, 'minus ')).join(' '));
  return words.length ? words : ['token'];
};

/** A custom property keeps its spelling, since stylesheets already use it. */
export const kebabName = (token: Token): string =>
  /^--[\p{L}\p{N}_-]+$/u.test(token.name) ? token.name.slice(2) : tokenWords(token).join('-');

export const withPrefix = (name: string, { prefix }: Sheet): string => (prefix ? `${prefix}-${name}` : name);

/** Tokens that would share a name get a number, and a warning. */
export function nameTokens(sheet: Sheet, spell: (token: Token) => string, separator: string = '-'): Names {
  const wanted = allTokens(sheet).map((token) => [token.name, spell(token)] as const);
  const taken = new Set(wanted.map(([, name]) => name));
  const owners = new Map<string, { name: string; last: number }>();
  return new Map(
    wanted.map(([own, name]) => {
      const owner = owners.get(name);
      if (!owner) return owners.set(name, { name: own, last: 1 }) && [own, name];
      do owner.last++;
      while (taken.has(`${name}${separator}${owner.last}`));
      const numbered = `${name}${separator}${owner.last}`;
      taken.add(numbered);
      sheet.warn(`${own} and ${owner.name} would both be ${name}, so ${own} is written as ${numbered}.`);
      return [own, numbered];
    }),
  );
}

const SAYS_PURPOSE: Partial<Record<Purpose, RegExp>> = {
  color: /^colou?rs?(-|$)/,
  space: /^(space|spaces|spacing)(-|$)/,
  size: /^(space|spacing)(-|$)/,
  radius: /^(border-)?(radius|radii|rounded)(-|$)/,
  'font-size': /^(typography-)?(font-sizes?|text(-size)?)(-|$)/,
  'font-family': /^(typography-)?font(-famil(y|ies)|s)?(-|$)/,
  'font-weight': /^(typography-)?(font-)?weights?(-|$)/,
  'line-height': /^(typography-)?(font-)?(line-?heights?|leading)(-|$)/,
  'letter-spacing': /^(typography-)?(font-)?(letter-?spacing|tracking)(-|$)/,
  'text-style': /^(typography|type|text)(-|$)/,
  shadow: /^(box-)?shadows?(-|$)/,
  duration: /^(motion-|transition-)?durations?(-|$)/,
  easing: /^(motion-)?(ease|easings?|transition-timing-function)(-|$)/,
  'border-width': /^border-widths?(-|$)/,
  breakpoint: /^(breakpoints?|screens?)(-|$)/,
  opacity: /^opacity(-|$)/,
  'z-index': /^z-index(-|$)/,
};

/** For formats that group tokens by purpose: `color.brand.500` is `brand-500` among the colours. It may be empty. */
export const keyInGroup = (token: Token, purpose: Purpose): string =>
  kebabName(token).replace(SAYS_PURPOSE[purpose] ?? /^$/, '');
