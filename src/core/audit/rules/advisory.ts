import type { Rule } from '../rule.ts';

/** What an expert reviewer would point out on reading a page. */
export const ADVISORY_RULES: readonly Rule[] = [];
