import type { ComponentState, Kind } from '../plan.ts';

/** A part, a variant or a size. */
export interface Piece {
  /** The classes in the sheets that draw it, with spaces between. Without any, it needs no rule of its own. */
  from?: string;
  about: string;
}

/** All that is known of a component apart from its look, which is in its sheets, and its markup. */
export interface Definition {
  kind: Kind;
  label: string;
  purpose: string;
  /** What else people call it. */
  aliases: string[];
  /** Stylesheets in `templates/components/`, each overruling those before it. */
  sheets: string[];
  /** Variant and size classes go on `root`. The parts before it lie outside it, and those after it inside. */
  parts: { root: Piece } & Record<string, Piece>;
  /** The parts that a library may render outside the others, and that so inherit nothing. `root` by default. */
  outer?: string[];
  /** The first is the default. */
  variants: Record<string, Piece>;
  /** `md` is the default. */
  sizes: { md: Piece } & Record<string, Piece>;
  /** The states that it can have, and what brings each about. */
  states: Partial<Record<ComponentState, string>>;
  /** States without which it would not work, besides resting and focus. */
  needs?: ComponentState[];
  /** The part that is pointed at, and the one that takes the focus, if that is another. */
  target: string;
  focusTarget?: string;
  /** The part whose colours head its state table. `target` by default. */
  subject?: string;
  /** The part whose edge or fill is all that shows a control to be there. */
  boundary?: string;
  aria: string[];
  keyboard: Record<string, string>;
  /** What holds at every width, and cannot be read from a media query. */
  responsive: string;
  /** How much room one sample needs on the matrix page. */
  stage: 'inline' | 'field' | 'wide' | 'popup' | 'overlay';
}

export const POINTER_STATES = {
  resting: 'Nothing is happening to it.',
  hover: 'The pointer is over it.',
  focus: 'It was reached with the keyboard.',
} as const;

export const PRESSED = 'It is being pressed.';
export const DISABLED = 'It has the disabled attribute.';
export const ICON: Piece = { from: 'icon', about: 'An icon, hidden from screen readers' };
export const ONE_VARIANT = { default: { about: 'The only look' } };
export const ONE_SIZE = { md: { about: 'The only size' } };
