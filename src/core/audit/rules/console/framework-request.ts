import { shownAddress } from '../../address.ts';
import { rule } from '../../rule.ts';

const KINDS: [pattern: RegExp, name: string][] = [
  [/\/_next\/data\/|[?&]_rsc=/, 'The Next.js data request'],
  [/\/wp-json\/|[?&]rest_route=|\/admin-ajax\.php/, 'The WordPress API request'],
];

export const frameworkRequestName = (url: string): string | undefined =>
  KINDS.find(([pattern]) => pattern.test(url))?.[1];

export const frameworkRequest = rule({
  id: 'framework-request',
  category: 'console',
  severity: 'high',
  title: 'The page cannot fetch its data',
  needs: ['requests'],
  check: ({ requests }, { plan }) =>
    requests.flatMap(({ url, status = 0 }) => {
      const name = frameworkRequestName(url);
      // Next.js fetches what a link leads to ahead of time, so a 404 there is the broken link's, and is reported with it.
      if (!name || status < 400 || (status === 404 && url.includes('_rsc='))) return [];
      const missing = shownAddress(url, plan.baseUrl).replace(/^\/_next\/data\/[^/]+/, '/_next/data/…');
      return [{ missing, detail: `${name} for ${missing} answers ${status}.` }];
    }),
});
