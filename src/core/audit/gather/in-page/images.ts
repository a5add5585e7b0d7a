import type { Kit } from './kit.ts';

export interface PageImage {
  selector: string;
  url: string;
  /** False for one that is still on its way. */
  failed: boolean;
  /** In the file's own pixels, and as drawn. */
  natural: { width: number; height: number };
  drawn: { width: number; height: number };
  /** 0 when another origin does not tell. */
  bytes: number;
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
    natural: { width: image.naturalWidth, height: image.naturalHeight },
    drawn: { width: image.clientWidth, height: image.clientHeight },
    bytes:
      (performance.getEntriesByName(image.currentSrc)[0] as PerformanceResourceTiming | undefined)?.encodedBodySize ??
      0,
  }));
}
