import { isOwn, shownAddress } from '../../address.ts';
import { rule } from '../../rule.ts';

export const brokenImage = rule({
  id: 'broken-image',
  category: 'visual',
  severity: 'medium',
  title: 'A picture does not load',
  needs: ['images'],
  check: ({ images }, { plan }) =>
    images
      // One from another site failed because the audit stopped it.
      .filter(
        ({ failed, url }) =>
          failed && (isOwn(url, plan.baseUrl) || plan.site?.offline === false || !url.startsWith('http')),
      )
      .map(({ selector, url }) => {
        const missing = url.startsWith('http') ? shownAddress(url, plan.baseUrl) : `The picture in ${selector}`;
        return { selector, missing, detail: `${missing} is missing, or is not a picture.` };
      }),
});
