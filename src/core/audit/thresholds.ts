import type { Load } from './facts.ts';

export const SLOW_MS = 3000;
export const SLOW_PAINT_MS = 2500;
export const MAX_LAYOUT_SHIFT = 0.1;
export const MAX_REQUESTS = 50;
export const MAX_BLOCKING_MS = 300;
export const FEEDBACK_MS = 500;

/** Whether it breaks a threshold that a busy computer could be to blame for. */
export const seemsSlow = ({ loadMs, lcpMs, cls, durations }: Load): boolean =>
  loadMs > SLOW_MS ||
  (lcpMs ?? 0) > SLOW_PAINT_MS ||
  cls > MAX_LAYOUT_SHIFT ||
  durations.some(({ ms }) => ms > SLOW_MS);
