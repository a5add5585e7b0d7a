import { shownAddress } from '../../address.ts';
import type { PageImage } from '../../gather/in-page/images.ts';
import { rule } from '../../rule.ts';

const KB = 1024;

/** Twice the drawn size each way is what a sharp screen needs. */
function isOversized({ natural, drawn, bytes }: PageImage): boolean {
  const times = Math.min(natural.width / drawn.width, natural.height / drawn.height);
  return bytes > 1024 * KB || (times > 2.5 && bytes > 100 * KB) || (times > 4 && natural.width * natural.height > 1e6);
}

export const oversizedImage = rule({
  id: 'oversized-image',
  category: 'performance',
  severity: 'low',
  title: 'A picture is much larger than it needs to be',
  needs: ['images'],
  check: ({ images }, { plan }) =>
    images
      .filter(
        (image) =>
          image.drawn.width * image.drawn.height > 0 &&
          !/\.svg($|\?)|^data:image\/svg/.test(image.url) &&
          isOversized(image),
      )
      .map(({ selector, url, natural, drawn, bytes }) => {
        const name = url.startsWith('http') ? shownAddress(url, plan.baseUrl) : `The picture in ${selector}`;
        const weight = bytes ? ` and ${Math.round(bytes / KB)} KB` : '';
        const detail = `${name} is ${natural.width} by ${natural.height} px${weight}, and is drawn at ${drawn.width} by ${drawn.height}.`;
        // Pictures in one folder come from one habit.
        return { selector, cause: name.replace(/[^/]*$/, ''), detail, severity: bytes > 500 * KB ? 'medium' : 'low' };
      }),
});
