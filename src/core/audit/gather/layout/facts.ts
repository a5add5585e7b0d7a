export type LayoutFacts = Record<never, never>;
