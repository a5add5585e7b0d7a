import type { Rule } from '../rule.ts';

/** What shows only at some widths, or with larger text. */
export const LAYOUT_RULES: readonly Rule[] = [];
