import { setTimeout as pause } from 'node:timers/promises';

/** Spaces out the requests to one host, the browser's and Draftline's own alike. */
export interface Pace {
  /** Resolves when the next request may start. */
  turn(): Promise<void>;
  /** The host answered 429: everything waits, and goes on more slowly. */
  backOff(retryAfter: string | undefined): void;
  keepGap(ms: number): void;
  wasRefused(): boolean;
}

export const TRIES_WHEN_REFUSED = 4;
const LONGEST_WAIT_MS = 60_000;
const LONGEST_GAP_MS = 10_000;

/** Retry-After is a number of seconds, or a date. */
function waitAskedFor(retryAfter: string = ''): number | undefined {
  const ms = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now();
  return Number.isNaN(ms) ? undefined : ms;
}

export function createPace(signal: AbortSignal): Pace {
  let gapMs = 0;
  let nextAt = 0;
  let shutUntil = 0;
  let refusals = 0;
  return {
    async turn() {
      for (let wait = 1; wait > 0; ) {
        wait = Math.max(nextAt, shutUntil) - performance.now();
        if (wait > 0) await pause(wait, undefined, { signal });
      }
      nextAt = performance.now() + gapMs;
    },
    backOff(retryAfter) {
      // Requests that were already on their way are refused too, and are the same refusal.
      if (performance.now() < shutUntil) return;
      shutUntil = performance.now() + Math.min(waitAskedFor(retryAfter) ?? 1000 * 2 ** refusals, LONGEST_WAIT_MS);
      gapMs = Math.max(gapMs, Math.min(100 * 2 ** refusals++, 2000));
    },
    keepGap(ms) {
      gapMs = Math.max(gapMs, Math.min(ms, LONGEST_GAP_MS));
    },
    wasRefused: () => refusals > 0,
  };
}
