import type { Kit } from './kit.ts';

export interface PageImage {
  selector: string;
  url: string;
  /** False for one that is still on its way. */
  failed: boolean;
}

/** Lazy images are made to load first, however far down they are. */
export async function readImages({ selectorOf }: Kit, waitMs: number): Promise<PageImage[]> {
  const images = [...document.images].filter((image) => image.currentSrc || image.getAttribute('src') || image.srcset);
  const arrivals = images
    .filter(({ complete }) => !complete)
    .map(
      (image) =>
        new Promise((done) => {
          for (const outcome of ['load', 'error']) image.addEventListener(outcome, done);
          image.loading = 'eager';
        }),
    );
  await Promise.race([Promise.all(arrivals), new Promise((done) => setTimeout(done, waitMs))]);
  return images.map((image) => ({
    selector: selectorOf(image),
    url: image.currentSrc || image.src,
    failed: image.complete && image.naturalWidth === 0,
  }));
}
