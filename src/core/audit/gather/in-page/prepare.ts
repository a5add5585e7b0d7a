/** Kept in the audit's own world, which shares the page's document but not its variables. */
export interface Hold {
  released?: boolean;
  /** A form may be sent. The guard decides whether its request goes out. */
  releasesForms?: boolean;
  isSubmitting?: boolean;
  /** Where the page tried to go by itself. */
  departures?: string[];
}

/** What a signed-in browser keeps in the storage of one origin. */
export interface StorageSeed {
  origin: string;
  local: Record<string, string>;
  session: Record<string, string>;
}

/** Runs before the page's own scripts: clears what the last page stored, and keeps this one from leaving. */
export function preparePage(seed: StorageSeed): void {
  if (window !== top) return;
  const hold = globalThis as Hold & { navigation?: EventTarget };
  hold.departures = [];
  hold.navigation?.addEventListener('navigate', (event) => {
    const { destination, formData } = event as Event & {
      destination: { url: string; sameDocument: boolean };
      formData: unknown;
    };
    if (hold.released || destination.sameDocument || (hold.releasesForms && (formData || hold.isSubmitting))) return;
    hold.departures?.push(destination.url);
    event.preventDefault();
  });
  if (location.origin !== seed.origin) return;
  const reset = (storage: Storage, kept: Record<string, string>): void => {
    for (const key of Object.keys(storage)) if (!Object.hasOwn(kept, key)) storage.removeItem(key);
    // A key of the sign-in keeps its newest value, since sites renew their tokens.
    for (const [key, value] of Object.entries(kept)) if (storage.getItem(key) === null) storage.setItem(key, value);
  };
  reset(sessionStorage, seed.session);
  reset(localStorage, seed.local);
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
