import { rule } from '../../rule.ts';
import { MAX_LAYOUT_SHIFT } from '../../thresholds.ts';

export const layoutShift = rule({
  id: 'layout-shift',
  category: 'performance',
  severity: 'medium',
  title: 'The page jumps while it loads',
  needs: ['load'],
  layout: true,
  // A scenario puts a message where the records were to be, which is what it is there to show.
  check: ({ load }, { page, plan }) =>
    !page.scenario && load.cls > MAX_LAYOUT_SHIFT
      ? [
          {
            cause: (plan.site && load.shiftAt) || page.path,
            ...(plan.site && { selector: load.shiftAt }),
            detail: `${page.label} has a cumulative layout shift above ${MAX_LAYOUT_SHIFT}.`,
          },
        ]
      : [],
});
