import { capitalise } from '../text/words.ts';
import { DEFINITIONS } from './kinds/index.ts';
import { type ComponentState, DATA_STATES, INTERACTIVE_STATES, KINDS, type Kind } from './plan.ts';

export const STATES: readonly ComponentState[] = [...INTERACTIVE_STATES, ...DATA_STATES];

export const BREAKPOINTS = { phone: 375, tablet: 768, desktop: 1440 } as const;
export type Breakpoint = keyof typeof BREAKPOINTS;
export const BREAKPOINT_NAMES = Object.keys(BREAKPOINTS) as Breakpoint[];

export interface Variant {
  name: string;
  /** The kind's own variant that it is drawn from. */
  like: string;
}

/** One row of the state matrix. */
export interface Row {
  variant: string;
  size: string;
  states: ComponentState[];
  breakpoints: Breakpoint[];
}

/** A token of the kind's CSS that this component replaces. */
export interface Restyle {
  token: string;
  /** Without it, in every variant. */
  variant?: string;
  /** Another token's name, or a value that has no token yet. */
  to: string;
}

/** What was decided about a component's shape. With its kind's definition, this gives its CSS. */
export interface Brief {
  name: string;
  kind: Kind;
  variants: Variant[];
  sizes: string[];
  matrix: Row[];
  restyles: Restyle[];
}

export const statesOf = (kind: Kind): ComponentState[] => STATES.filter((state) => state in DEFINITIONS[kind].states);

export const neededStates = (kind: Kind): ComponentState[] =>
  statesOf(kind).filter(
    (state) => state === 'resting' || state === 'focus' || DEFINITIONS[kind].needs?.includes(state),
  );

export const confirmedStates = ({ matrix }: Brief): ComponentState[] =>
  STATES.filter((state) => matrix.some(({ states }) => states.includes(state)));

export const defaultSize = ({ sizes }: Pick<Brief, 'sizes'>): string =>
  sizes.includes('md') ? 'md' : (sizes[0] ?? 'md');

/** Every variant, size and state that the kind has. */
export function fullBrief(kind: Kind): Brief {
  const [variants, sizes] = [Object.keys(DEFINITIONS[kind].variants), Object.keys(DEFINITIONS[kind].sizes)];
  return {
    name: kind,
    kind,
    variants: variants.map((name) => ({ name, like: name })),
    sizes,
    matrix: variants.flatMap((variant) =>
      sizes.map((size) => ({ variant, size, states: statesOf(kind), breakpoints: BREAKPOINT_NAMES })),
    ),
    restyles: [],
  };
}

export const isKind = (name: string): name is Kind => KINDS.some((kind) => kind === name);

export const labelOf = (name: string): string => capitalise(name.replaceAll('-', ' '));

/** The row that stands for a variant in a state: its default size, where that has the state. */
export function rowFor(brief: Brief, variant: string, state: ComponentState): Row | undefined {
  const rows = brief.matrix.filter((row) => row.variant === variant && row.states.includes(state));
  return rows.find(({ size }) => size === defaultSize(brief)) ?? rows[0];
}

/** A later change to a token overrules those before it, and one back to the token itself undoes them. */
export function mergeRestyles(restyles: readonly Restyle[]): Restyle[] {
  return restyles.reduce<Restyle[]>((kept, next) => {
    const others = kept.filter(
      ({ token, variant }) => token !== next.token || (next.variant && variant !== next.variant),
    );
    const usual = others.find(({ token, variant }) => token === next.token && !variant)?.to ?? next.token;
    return next.to === usual ? others : [...others, next];
  }, []);
}
