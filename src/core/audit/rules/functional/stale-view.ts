import { rule } from '../../rule.ts';

export const staleView = rule({
  id: 'stale-view',
  category: 'functional',
  severity: 'high',
  title: "The browser's Back or Forward button leaves the wrong view showing",
  needs: ['trip'],
  check: ({ trip: { control, staleAfter, url } }) =>
    staleAfter
      ? [
          {
            selector: control.selector,
            // One router serves a whole part of a site.
            cause: new URL(url).hash ? 'hash' : 'path',
            detail: `After clicking "${control.name}", ${staleAfter} changes the address but the view stays as it was.`,
          },
        ]
      : [],
});
