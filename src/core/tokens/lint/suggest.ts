import { closest, distance } from 'fastest-levenshtein';
import { colorOfCss, curveOf, millisecondsOf, pixelsOf } from '../css-values.ts';
import { purposeOf, type Purpose as TokenPurpose } from '../purpose.ts';
import { oklabOf } from '../rgba.ts';
import type { Known, KnownToken } from './known.ts';
import { nearestAmong } from './nearest.ts';
import type { LintKind } from './values.ts';

export interface Nearest {
  token: KnownToken;
  /** It has the same value, and is meant for this kind of property. */
  isExact: boolean;
}

/** Here `size` is a length whose name says nothing, and `extent` is the width or height of something. */
type Purpose = TokenPurpose | 'extent';

function purposeFor(token: KnownToken): Purpose {
  const purpose = purposeOf(token);
  if (purpose !== 'size') return purpose;
  if (/blur|perspective|offset|shadow|translate/i.test(token.name)) return 'other';
  return /width|height|container|icon|avatar|control|target|sidebar/i.test(token.name) ? 'extent' : 'size';
}

type Measured = Exclude<LintKind, 'undefined-variable'>;

/** A value as a place in a space where near means alike. */
const MEASURES: Record<Measured, (css: string) => (number | undefined)[] | undefined> = {
  color: (css) => {
    const color = colorOfCss(css);
    return color && [...oklabOf(color), Math.round(color.alpha * 255) / 255];
  },
  length: (css) => [pixelsOf(css)],
  duration: (css) => [millisecondsOf(css)],
  easing: (css) => curveOf(css.toLowerCase()),
};

const PURPOSES: [property: RegExp, purposes: Purpose[]][] = [
  [/radius/, ['radius']],
  [/^(font(-size)?|text)$/, ['font-size']],
  [/^line-height/, ['line-height']],
  [/^letter-spacing/, ['letter-spacing']],
  [/^(border|outline|stroke|column-rule|text-decoration)/, ['border-width']],
  [/width|height|size|basis|grid-template/, ['extent', 'space', 'breakpoint']],
  [/./, ['space']],
];

/** Of colours that are the same, the one whose name suits the property is suggested. */
const SUITS: [property: RegExp, name: RegExp][] = [
  [/^(color|text|fill|caret)/, /fg|text|ink|foreground|content/i],
  [/^background/, /bg|background|surface|canvas/i],
  [/^(border|outline|stroke)/, /border|line|stroke|ring|input/i],
];
const SAYS_A_ROLE = new RegExp(SUITS.map(([, name]) => name.source).join('|'), 'i');

/** A length that is more times larger or smaller than this is no help. */
const FARTHEST = 5;
/** Each misspelt name is held against every variable, so only so many get a suggestion. */
const MOST_SPELLINGS = 200;

type Search = (at: readonly number[]) => { same: KnownToken[]; isExact: boolean } | undefined;

export class Suggester {
  readonly #byPurpose = new Map<Purpose, KnownToken[]>();
  readonly #searches = new Map<string, Search>();
  readonly #answers = new Map<string, Nearest | undefined>();
  readonly #spellings = new Map<string, string | undefined>();
  readonly #variables: string[];

  constructor({ tokens, variables }: Known) {
    this.#variables = [...variables].filter((name) => name.startsWith('--'));
    for (const token of tokens) {
      const purpose = purposeFor(token);
      if (!this.#byPurpose.get(purpose)?.push(token)) this.#byPurpose.set(purpose, [token]);
    }
  }

  has(purpose: Purpose): boolean {
    return this.#byPurpose.has(purpose);
  }

  spelling(name: string): string | undefined {
    if (!this.#spellings.has(name) && this.#spellings.size < MOST_SPELLINGS && this.#variables.length) {
      const near = closest(name, this.#variables);
      this.#spellings.set(name, distance(name, near) <= name.length / 4 ? near : undefined);
    }
    return this.#spellings.get(name);
  }

  nearest(kind: Measured, value: string, property: string): Nearest | undefined {
    const key = `${property} ${value}`;
    if (!this.#answers.has(key)) this.#answers.set(key, this.#find(kind, value, property));
    return this.#answers.get(key);
  }

  #find(kind: Measured, value: string, property: string): Nearest | undefined {
    const at = placeOf(kind, kind === 'length' ? value.replace(/^-/, '') : value);
    if (!at) return undefined;
    const fitting = kind === 'length' ? (PURPOSES.find(([pattern]) => pattern.test(property))?.[1] ?? []) : [kind];
    // A length whose name says nothing may serve for anything.
    const [own, plain] = [fitting, kind === 'length' ? (['size'] as Purpose[]) : []].map((purposes) =>
      this.#search(kind, purposes)(at),
    );
    const found = own?.isExact || !plain?.isExact ? (own ?? plain) : plain;
    if (!found) {
      const other =
        kind === 'length' ? this.#search(kind, ['space', 'radius', 'font-size', 'border-width'])(at) : undefined;
      // One that is meant for something else is worth naming only when it has the very value.
      return other?.isExact && other.same[0] ? { token: other.same[0], isExact: false } : undefined;
    }
    const suits = SUITS.find(([pattern]) => kind === 'color' && pattern.test(property))?.[1];
    const token =
      (suits && found.same.find(({ name }) => suits.test(name))) ??
      found.same.find(({ name, varies }) => !varies && !(kind === 'color' && SAYS_A_ROLE.test(name))) ??
      found.same.find(({ name }) => !SAYS_A_ROLE.test(name)) ??
      found.same[0];
    const [wanted = 0, offered = 0] = [at[0], pixelsOf(token?.value ?? '')];
    if (kind === 'length' && Math.max(wanted, offered) > Math.min(wanted, offered) * FARTHEST) return undefined;
    // White text is not the page's colour, though both are white until the dark theme is on.
    const isMisfit = token?.varies && suits && !suits.test(token.name) && SAYS_A_ROLE.test(token.name);
    return token && { token, isExact: found.isExact && !isMisfit };
  }

  #search(kind: Measured, purposes: readonly Purpose[]): Search {
    const known = this.#searches.get(purposes.join());
    if (known) return known;
    const groups = new Map<string, { at: number[]; item: KnownToken[] }>();
    const places = new Map<string, number[] | undefined>();
    for (const token of purposes.flatMap((purpose) => this.#byPurpose.get(purpose) ?? [])) {
      if (!places.has(token.value)) places.set(token.value, placeOf(kind, token.value));
      const at = places.get(token.value);
      if (at && !groups.get(at.join())?.item.push(token)) groups.set(at.join(), { at, item: [token] });
    }
    const nearest = nearestAmong([...groups.values()]);
    const search: Search = (at) => {
      const exact = groups.get(at.join())?.item;
      const same = exact ?? nearest(at);
      return same && { same, isExact: exact !== undefined };
    };
    this.#searches.set(purposes.join(), search);
    return search;
  }
}

function placeOf(kind: Measured, css: string): number[] | undefined {
  const at = MEASURES[kind](css);
  return at?.every((it) => it !== undefined) ? at : undefined;
}
