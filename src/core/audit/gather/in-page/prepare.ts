/** Kept in the audit's own world, which shares the page's document but not its variables. */
export interface Hold {
  released?: boolean;
  /** Where the page tried to go by itself. */
  departures?: string[];
}

/** Runs before the page's own scripts: clears what the last page stored, and keeps this one from leaving. */
export function preparePage(): void {
  if (window !== top) return;
  const hold = globalThis as Hold & { navigation?: EventTarget };
  hold.departures = [];
  hold.navigation?.addEventListener('navigate', (event) => {
    const { destination } = event as Event & { destination: { url: string; sameDocument: boolean } };
    if (hold.released || destination.sameDocument) return;
    hold.departures?.push(destination.url);
    event.preventDefault();
  });
  sessionStorage.clear();
  localStorage.clear();
}

export const painted = (): Promise<unknown> =>
  new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));

/** Puts every animation at rest, so that no check sees a colour or a position halfway. */
export function stillAnimations(): void {
  for (const animation of document.getAnimations()) {
    if (animation.timeline !== document.timeline) continue;
    try {
      animation.finish();
    } catch {
      animation.cancel();
    }
  }
}
