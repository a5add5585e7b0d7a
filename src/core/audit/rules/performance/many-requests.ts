import { shownAddress } from '../../address.ts';
import type { Load } from '../../facts.ts';
import { rule } from '../../rule.ts';
import { MAX_REQUESTS } from '../../thresholds.ts';

/** Names the address that most requests go to, if there is one. */
function blame({ durations }: Load, baseUrl: string): string {
  const addresses = durations.map(({ url }) => shownAddress(url, baseUrl).replace(/\/\d+$/, '/…'));
  const middle = addresses.toSorted()[Math.floor(addresses.length / 2)];
  return addresses.filter((it) => it === middle).length > addresses.length / 2 ? ` Most go to ${middle}.` : '';
}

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
            detail: `${page.label} makes more than ${MAX_REQUESTS} requests as it loads.${plan.site ? blame(load, plan.baseUrl) : ''}`,
          },
        ]
      : [],
});
