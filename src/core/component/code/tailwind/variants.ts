import { CLASS_WEIGHT, specificity } from '../css/selectors.ts';
import { bracketed, type Version } from './utilities.ts';

/** A condition before a utility, such as `hover:`. */
export interface Variant {
  name: string;
  /** The specificity that it adds. */
  weight: number;
}

const PSEUDO_CLASSES = ['checked', 'indeterminate', 'hover', 'focus-visible', 'active', 'disabled'];
const PSEUDO_ELEMENTS: Record<string, string> = {
  '::before': 'before',
  '::after': 'after',
  '::placeholder': 'placeholder',
  '::backdrop': 'backdrop',
  '::file-selector-button': 'file',
};
const ARIA_STATES = ['busy', 'checked', 'disabled', 'expanded', 'selected'];
/** The order in which Tailwind 3 and 4 both write these variants. All that is in square brackets comes after them. */
const ORDER = [...PSEUDO_CLASSES, 'has-', 'aria-', 'data-', 'motion-', 'forced-colors', '['];

const unquoted = (selector: string): string => bracketed(selector.replace(/="([\w-]+)"/g, '=$1'));

/** Tailwind's own name for one pseudo-class or attribute selector, if it has one. */
function nameOf(piece: string): string | undefined {
  if (PSEUDO_CLASSES.includes(piece.slice(1))) return piece.slice(1);
  const [, inner] = piece.match(/^:has\((.*)\)$/) ?? [];
  if (inner) return `has-[${unquoted(inner)}]`;
  const [, family, rest] = unquoted(piece).match(/^\[(aria|data)-(.*)\]$/) ?? [];
  const state = ARIA_STATES.find((name) => family === 'aria' && rest === `${name}=true`);
  return family && (state ? `aria-${state}` : `${family}-[${rest}]`);
}

/** `selector` has an `&` for the element with the class. */
export const arbitrary = (selector: string): Variant => ({
  name: `[${unquoted(selector)}]`,
  weight: specificity(selector),
});

export function ownVariant(piece: string): Variant {
  const name = PSEUDO_ELEMENTS[piece] ?? nameOf(piece);
  return name ? { name, weight: specificity(piece) } : arbitrary(`&${piece}`);
}

/** A condition on the ancestor that is marked `group/<group>`. Only Tailwind 3 counts that class too. */
export const groupVariant = (piece: string, group: string, version: Version): Variant => ({
  name: `group-${nameOf(piece) ?? `[${unquoted(piece)}]`}/${group}`,
  weight: specificity(piece) + (version === 3 ? CLASS_WEIGHT : 0),
});

export const MOTION_SAFE: Variant = { name: 'motion-safe', weight: 0 };

export function mediaVariant(query: string, version: Version): Variant {
  const below = version === 4 && query.match(/^\(width < ([\d.]+\w+)\)$/)?.[1];
  if (below) return { name: `max-[${below}]`, weight: 0 };
  if (query === '(forced-colors: active)') return { name: 'forced-colors', weight: 0 };
  return { name: `[@media${bracketed(query.replace(/: /g, ':').replace(/^(?!\()/, ' '))}]`, weight: 0 };
}

/** Repeats the class, to outweigh one that Tailwind might write later. */
export const boost = (times: number): Variant[] =>
  times ? [{ name: `[${'&'.repeat(times + 1)}]`, weight: times * CLASS_WEIGHT }] : [];

/** True only when Tailwind is sure to write a class with the variants `a` after one with the variants `b`. */
export function comesLater(a: readonly Variant[], b: readonly Variant[]): boolean {
  const places = (own: readonly Variant[], other: readonly Variant[]): number[] =>
    own
      .filter(({ name }) => !other.some((variant) => variant.name === name))
      .map(({ name }) => ORDER.findIndex((start) => name.startsWith(start)));
  const [first, second] = [places(a, b), places(b, a)];
  if (!second.length) return first.length > 0;
  return !second.includes(-1) && Math.max(...first) > Math.max(...second);
}
