import type { Kit } from './kit.ts';

/** A data-fed page is marked for as long as it waits for its records. */
export async function recordsArrived(_: Kit, mostMs: number): Promise<void> {
  const end = performance.now() + mostMs;
  while (document.documentElement?.hasAttribute('data-fetching') && performance.now() < end) {
    await new Promise((done) => setTimeout(done, 10));
  }
}

export function refetch(): void {
  document.querySelector('[data-scenario-switch]')?.dispatchEvent(new Event('change'));
}

/** Presses Next until the list has ended. False when it does not end, or there is no second page. */
export async function pageToEnd({ visible }: Kit, mostMs: number): Promise<boolean> {
  const [next] = visible<HTMLButtonElement>('[data-page="1"]');
  const hasMore = (): boolean => Boolean(next?.closest('[data-has-more]'));
  if (!next || !hasMore()) return false;
  for (const end = performance.now() + mostMs; (hasMore() || !next.disabled) && performance.now() < end; ) {
    next.click();
    await new Promise((done) => setTimeout(done, 10));
  }
  return !hasMore();
}

export async function comesIntoView({ visible }: Kit, wanted: { selector: string; mostMs: number }): Promise<boolean> {
  const end = performance.now() + wanted.mostMs;
  while (!visible(wanted.selector).length) {
    if (performance.now() > end) return false;
    await new Promise((done) => setTimeout(done, 10));
  }
  return true;
}
