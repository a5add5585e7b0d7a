import { rule } from '../../rule.ts';
import { bestArea, failsWcag, smallTarget, WCAG_SIZE } from './small-target.ts';

const MOST = 25;

/** `small-target` for sites at large, where a list of text links or a plain checkbox is no news. */
export const crowdedTarget = rule({
  ...smallTarget,
  layout: false,
  check: ({ targets }) =>
    targets
      .filter((target) => {
        const { width, height } = bestArea(target);
        return (
          !target.inSentence &&
          !target.isNaturalSize &&
          Math.round(Math.min(width, height)) < (width < 2 * WCAG_SIZE ? WCAG_SIZE : 16)
        );
      })
      .slice(0, MOST)
      .map((target) => {
        const { selector, kind, name } = target;
        const area = bestArea(target);
        const size = `${Math.round(area.width)} by ${Math.round(area.height)} px`;
        const detail = `On a phone, ${name ? `"${name}"` : kind} is ${size}; it needs ${WCAG_SIZE} px each way.`;
        const isCrowded = failsWcag(area, targets.filter((other) => other !== target).map(bestArea));
        return { selector, cause: kind, detail, ...(isCrowded && { severity: 'medium' as const, wcag: ['2.5.8'] }) };
      }),
});
