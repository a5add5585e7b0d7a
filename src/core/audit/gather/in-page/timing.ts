import type { Kit } from './kit.ts';

export interface Timing {
  loadMs: number;
  lcpMs: number | null;
  lcpAt?: string;
  /** How long scripts kept the page from answering, beyond 50 ms at a time. */
  blocking: { ms: number; script?: string };
  shifts: { at: number; value: number; moved?: string }[];
  requests: { url: string; ms: number; endedAt: number }[];
}

export function readTiming({ selectorOf }: Kit): Timing {
  const entries = <T extends PerformanceEntry>(type: string): T[] => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type, buffered: true });
    const records = observer.takeRecords() as T[];
    observer.disconnect();
    return records;
  };
  const named = (node: Node | null | undefined): string | undefined => {
    const element = node instanceof Element ? node : node?.parentElement;
    return element?.isConnected ? selectorOf(element) : undefined;
  };
  const largest = entries<LargestContentfulPaint>('largest-contentful-paint').at(-1);
  type Script = { duration: number; forcedStyleAndLayoutDuration: number; pauseDuration: number; sourceURL: string };
  // Layout is left out: a long page takes long to lay out on a slow computer, whatever its scripts do.
  const scripts = entries<PerformanceEntry & { scripts: Script[] }>('long-animation-frame')
    .flatMap((frame) => frame.scripts)
    .map((it) => ({ ms: it.duration - it.forcedStyleAndLayoutDuration - it.pauseDuration - 50, url: it.sourceURL }))
    .filter(({ ms }) => ms > 0)
    .sort((a, b) => b.ms - a.ms);
  type Shift = PerformanceEntry & { value: number; sources: { node: Node | null }[] };
  return {
    blocking: {
      ms: scripts.reduce((sum, { ms }) => sum + ms, 0),
      script: scripts[0] && (scripts[0].url || location.href),
    },
    lcpAt: named(largest?.element),
    loadMs: entries<PerformanceNavigationTiming>('navigation')[0]?.loadEventEnd || performance.now(),
    lcpMs: largest?.startTime ?? null,
    shifts: entries<Shift>('layout-shift').map(({ startTime, value, sources }) => ({
      moved: named(sources[0]?.node),
      at: startTime,
      value,
    })),
    requests: entries('resource').map(({ name, startTime, duration }) => ({
      url: name,
      ms: duration,
      endedAt: startTime + duration,
    })),
  };
}
