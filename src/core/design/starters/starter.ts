import type { Entity, Offer } from '../schema.ts';
import type { Plan } from './plan.ts';

export const BROWSERS = ['table', 'card-grid', 'board', 'list'] as const;
/** The block that people browse records in. */
export type Browser = (typeof BROWSERS)[number];

export interface Setting {
  /** The user's own noun. */
  entity: Entity;
  browse: Browser;
  offer: Offer;
}

/** A starter only pre-fills a design. Nothing about it is binding afterwards. */
export interface Starter {
  name: string;
  label: string;
  summary: string;
  /** How to ask for its noun, and the noun to offer. Absent when it needs none. */
  noun?: { prompt: string; hint: string; usual: string };
  /** The fields to suggest for a noun that Draftline does not know. */
  usualFields?: string;
  /** Its noun's fields hardly show, so they are not worth a question. */
  hidesFields?: boolean;
  /** The user picks the block to browse in. */
  asksBrowse?: boolean;
  /** It speaks to customers. `any`: the user says what is on offer. */
  offer?: Offer | 'any';
  plan(setting: Setting): Plan;
}
