import type { Kit } from './kit.ts';

export interface Timing {
  loadMs: number;
  lcpMs: number | null;
  shifts: { at: number; value: number }[];
  requests: { url: string; ms: number; endedAt: number }[];
}

export function readTiming(_kit: Kit): Timing {
  const entries = <T extends PerformanceEntry>(type: string): T[] => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type, buffered: true });
    const records = observer.takeRecords() as T[];
    observer.disconnect();
    return records;
  };
  return {
    loadMs: entries<PerformanceNavigationTiming>('navigation')[0]?.loadEventEnd || performance.now(),
    lcpMs: entries('largest-contentful-paint').at(-1)?.startTime ?? null,
    shifts: entries<PerformanceEntry & { value: number }>('layout-shift').map(({ startTime, value }) => ({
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
