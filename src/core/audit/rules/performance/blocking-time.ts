import { shownAddress } from '../../address.ts';
import { rule } from '../../rule.ts';
import { MAX_BLOCKING_MS } from '../../thresholds.ts';

export const blockingTime = rule({
  id: 'blocking-time',
  category: 'performance',
  severity: 'medium',
  title: 'Scripts freeze the page while it loads',
  needs: ['load'],
  check({ load: { blockingMs, blockedBy = '' } }, { plan }) {
    if (blockingMs <= MAX_BLOCKING_MS) return [];
    const script = shownAddress(blockedBy, plan.baseUrl);
    return [
      {
        cause: script,
        detail: `Scripts keep the page from answering for more than ${MAX_BLOCKING_MS} ms (${script}). Split the work, or move it to a worker.`,
      },
    ];
  },
});
