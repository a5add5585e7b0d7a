export const KINDS = [
  'button',
  'input',
  'textarea',
  'select',
  'checkbox',
  'radio-group',
  'switch',
  'badge',
  'card',
  'dialog',
  'tabs',
  'menu',
  'tooltip',
  'toast',
  'table',
  'empty-state',
] as const;
export type Kind = (typeof KINDS)[number];

export const INTERACTIVE_STATES = ['resting', 'hover', 'focus', 'active', 'disabled'] as const;
export const DATA_STATES = ['loading', 'error', 'empty', 'selected', 'read-only'] as const;
export type ComponentState = (typeof INTERACTIVE_STATES)[number] | (typeof DATA_STATES)[number];

/** A variant or a size. */
export interface Option {
  /** Kebab-case. In code it is the value of a prop. */
  name: string;
  /** Empty when the component's base class already looks like this. */
  className: string;
  /** The kind's own variant or size that it is drawn from. */
  like?: string;
}

/** A confirmed component: all that its spec, its matrix page and its code are written from. Plain JSON. */
export interface ComponentPlan {
  /** Kebab-case, starting with a letter. It is the kind's own name unless the component is the user's. */
  name: string;
  /** The component that it is, or starts from. This decides its markup and behaviour. */
  kind: Kind;
  /** The class of each part of the kind's markup, by the part's name. Variant and size classes go on `root`. */
  classes: Record<string, string>;
  /** The first is the default. Never empty. */
  variants: Option[];
  /** Never empty. */
  sizes: Option[];
  defaultSize: string;
  /** Those that were confirmed for any variant. */
  states: ComponentState[];
  /** All that it needs on a page that has only the design system's tokens. Every value in it is a token. */
  css: string;
}
