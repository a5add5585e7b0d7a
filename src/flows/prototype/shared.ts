import type { Viewport } from '../../core/audit/plan.ts';
import type { Design } from '../../core/design/schema.ts';
import type { Source } from '../engine/steps.ts';

// Panels look ahead to values that later steps work out, so these are named before those steps are defined.

/** The design that the answers describe, before it is written. */
export const DRAFT: Source<Design> = { id: 'draft' };
export const VIEWPORTS: Source<Viewport[]> = { id: 'chosen-viewports' };
