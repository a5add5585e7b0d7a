import { listOf } from '../../text/words.ts';
import type { Traits } from './in-page.ts';

const SURFACE_AXES = ['palette', 'typography', 'motion', 'imagery'] as const;
const STRUCTURAL_AXES = ['hierarchy', 'density', 'composition', 'interaction'] as const;
export type Axis = (typeof SURFACE_AXES)[number] | (typeof STRUCTURAL_AXES)[number];

const LEAST_AXES = 3;
/** A twentieth of the screen, and a seventh of a size: what someone would notice side by side. */
const AREA = 0.05;
const SIZE = 1.14;

const percent = (share: number): string => `${Math.round(share * 100)}%`;
const apart = (a: number, b: number): boolean => Math.max(a, b) / Math.min(a, b) >= SIZE;
const listed = (items: readonly string[]): string => listOf(items) || 'plain controls';

/** Each says how the second page differs from the first, or nothing when it does not. */
const COMPARE: Record<Axis, (a: Traits, b: Traits) => string | false> = {
  palette: (a, b) =>
    Math.abs(a.tinted - b.tinted) >= AREA && `brand tint covers ${percent(b.tinted)}, not ${percent(a.tinted)}`,
  typography: (a, b) =>
    apart(a.headingSize, b.headingSize)
      ? `the heading is ${Math.round(b.headingSize)} px, not ${Math.round(a.headingSize)}`
      : a.headingFamily !== b.headingFamily && 'the heading is in another typeface',
  motion: (a, b) =>
    listed(a.animations) !== listed(b.animations) &&
    `${b.animations.length < a.animations.length ? 'fewer' : 'more'} things move`,
  imagery: (a, b) =>
    Math.abs(a.pictured - b.pictured) >= AREA && `pictures cover ${percent(b.pictured)}, not ${percent(a.pictured)}`,
  hierarchy: (a, b) => listed(a.blocks) !== listed(b.blocks) && 'other things come first',
  density: (a, b) =>
    apart(a.spacing, b.spacing) && `spacing is ${Math.round(b.spacing)} px, not ${Math.round(a.spacing)}`,
  composition: (a, b) =>
    a.menu !== b.menu
      ? `the menu is at the ${b.menu}`
      : a.centred !== b.centred && `it is ${b.centred ? '' : 'not '}centred`,
  interaction: (a, b) =>
    listed(a.controls) !== listed(b.controls) && `it has ${listed(b.controls)} in place of ${listed(a.controls)}`,
};

export type Differences = Partial<Record<Axis, string>>;

/** Page by page. An axis counts when any page differs on it. */
export function differences(one: readonly Traits[], other: readonly Traits[]): Differences {
  const found = [...STRUCTURAL_AXES, ...SURFACE_AXES].map((axis) => [
    axis,
    one.map((a, index) => COMPARE[axis](a, other[index] ?? a)).find(Boolean),
  ]);
  return Object.fromEntries(found.filter(([, how]) => how));
}

/** The diversity rule: at least three axes, one or more of them structural. */
export const isDiverse = (found: Differences): boolean =>
  Object.keys(found).length >= LEAST_AXES && STRUCTURAL_AXES.some((axis) => axis in found);
