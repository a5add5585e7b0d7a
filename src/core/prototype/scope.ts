import type { Viewport } from '../audit/plan.ts';
import { PHONE_WIDTH } from './viewports.ts';

export const SCOPES = ['full', 'viewport-mobile', 'viewport-desktop', 'layout-only'] as const;
/** How much of a prototype an approval covers. */
export type Scope = (typeof SCOPES)[number];

export const SCOPE_WORDS: Record<Scope, string> = {
  full: 'all of it',
  'viewport-mobile': 'on phones only',
  'viewport-desktop': 'on large screens only',
  'layout-only': 'the layout only',
};

export const viewportsIn = (scope: Scope, viewports: readonly Viewport[]): Viewport[] =>
  viewports.filter(
    ({ width }) => !scope.startsWith('viewport') || width < PHONE_WIDTH === (scope === 'viewport-mobile'),
  );
