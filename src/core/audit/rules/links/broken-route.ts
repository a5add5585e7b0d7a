import { isRoute, pathOf } from '../../crawl/patterns.ts';
import { rule } from '../../rule.ts';

export const BROKEN_ROUTE = {
  id: 'broken-route',
  category: 'links',
  severity: 'high',
  title: 'A link leads to a view that does not exist',
} as const;

export const brokenRoute = rule({
  ...BROKEN_ROUTE,
  needs: ['trip', 'action'],
  check({ trip: { control, url, showsNewView }, action: { reaction } }) {
    const { hash } = new URL(url);
    if (
      showsNewView ||
      control.type !== 'link' ||
      control.isCurrent ||
      (hash && !isRoute(hash)) ||
      reaction.errors.length
    )
      return [];
    const missing = pathOf(url);
    return [
      {
        selector: control.selector,
        missing,
        detail: `The link changes the address to ${missing}, but the view stays as it was.`,
      },
    ];
  },
});
