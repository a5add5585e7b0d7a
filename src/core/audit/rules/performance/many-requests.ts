import { rule } from '../../rule.ts';
import { MAX_REQUESTS } from '../../thresholds.ts';

export const manyRequests = rule({
  id: 'many-requests',
  category: 'performance',
  severity: 'medium',
  title: 'A page needs too many files',
  needs: ['load'],
  check: ({ load }, { page, plan }) =>
    load.requests > MAX_REQUESTS
      ? [
          {
            cause: plan.site ? '' : page.path,
            detail: `${page.label} makes more than ${MAX_REQUESTS} requests as it loads.`,
          },
        ]
      : [],
});
