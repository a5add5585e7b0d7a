import type { Box, Target } from '../../gather/in-page/targets.ts';
import { rule } from '../../rule.ts';

export const WCAG_SIZE = 24;

// Layout works in fractions of a pixel, so a control that is meant to be 44 high can measure 43.99.
const shortSide = ({ width, height }: Box): number => Math.round(Math.min(width, height));
export const bestArea = ({ areas }: Target): Box => areas.reduce((a, b) => (shortSide(b) > shortSide(a) ? b : a));
const centreOf = ({ x, y, width, height }: Box): Box => ({ x: x + width / 2, y: y + height / 2, width: 0, height: 0 });

const gapBetween = (point: Box, { x, y, width, height }: Box): number =>
  Math.hypot(Math.max(x - point.x, 0, point.x - x - width), Math.max(y - point.y, 0, point.y - y - height));

/** WCAG lets a small target pass when a 24 px circle on it touches no other target, nor the circle of a small one. */
export function failsWcag(area: Box, others: readonly Box[]): boolean {
  const centre = centreOf(area);
  const crowds = (other: Box): boolean =>
    gapBetween(centre, other) < WCAG_SIZE / 2 ||
    (shortSide(other) < WCAG_SIZE && gapBetween(centre, centreOf(other)) < WCAG_SIZE);
  return shortSide(area) < WCAG_SIZE && others.some(crowds);
}

export const smallTarget = rule({
  id: 'small-target',
  category: 'ux',
  severity: 'low',
  title: 'A control is too small to hit easily',
  needs: ['targets'],
  layout: true,
  check: ({ targets }, { plan: { minTargetSize } }) =>
    targets
      .filter((target) => !target.inSentence && shortSide(bestArea(target)) < minTargetSize)
      .map((target) => {
        const { selector, kind, name } = target;
        const area = bestArea(target);
        const size = `${Math.round(area.width)} by ${Math.round(area.height)} px`;
        const detail = `${name ? `"${name}"` : kind} is ${size}; it needs ${minTargetSize} px each way.`;
        const isCrowded = failsWcag(area, targets.filter((other) => other !== target).map(bestArea));
        return { selector, cause: kind, detail, ...(isCrowded && { severity: 'medium' as const, wcag: ['2.5.8'] }) };
      }),
});
