import { declaredFor, isOwn, shownAddress } from '../../address.ts';
import { type Fault, rule } from '../../rule.ts';
import { SLOW_MS, SLOW_PAINT_MS } from '../../thresholds.ts';

// No detail gives the measured time, which would differ between runs. It is in the page's metrics.
export const slowLoad = rule({
  id: 'slow-load',
  category: 'performance',
  severity: 'medium',
  title: 'A page is slow to load',
  needs: ['load'],
  check: ({ load }, { plan, page }): Fault[] => {
    const limit = `more than ${SLOW_MS / 1000} seconds`;
    const waitFor = (url: string): number => declaredFor(url, plan)?.latencyMs ?? 0;
    const slowFiles = load.durations
      .filter(({ url, ms }) => (plan.site || isOwn(url, plan.baseUrl)) && ms - waitFor(url) > SLOW_MS)
      .map(({ url }) => shownAddress(url, plan.baseUrl));
    // A slow file also delays the load and the paint, so only the cause nearest the root is reported.
    if (slowFiles.length) return slowFiles.sort().map((file) => ({ detail: `${file} takes ${limit} to arrive.` }));
    const cause = plan.site ? 'load' : page.path;
    if (load.loadMs > SLOW_MS) return [{ cause, detail: `${page.label} takes ${limit} to load.` }];
    const declaredMs = Math.max(0, ...load.durations.map(({ url }) => waitFor(url)));
    if ((load.lcpMs ?? 0) - declaredMs <= SLOW_PAINT_MS) return [];
    const detail = `${page.label} takes more than ${SLOW_PAINT_MS / 1000} seconds to show its main content.`;
    return [{ cause: plan.site ? `paint ${load.lcpAt}` : page.path, selector: load.lcpAt, detail }];
  },
});
