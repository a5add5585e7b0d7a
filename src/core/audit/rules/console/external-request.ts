import { isOwn, shownAddress } from '../../address.ts';
import { rule } from '../../rule.ts';

export const externalRequest = rule({
  id: 'external-request',
  category: 'console',
  severity: 'high',
  title: 'The page depends on another site',
  needs: ['requests'],
  check: ({ requests }, { plan }) =>
    requests
      .filter(({ url, failure = '' }) => !isOwn(url, plan.baseUrl) && !/csp/i.test(failure))
      .map(({ url }) => url)
      .filter((url) => !plan.accepted?.some((it) => shownAddress(it, plan.baseUrl) === shownAddress(url, plan.baseUrl)))
      .sort()
      .map((url) => ({
        cause: new URL(url).host,
        detail: `The request for ${shownAddress(url, plan.baseUrl)} was stopped. Keep a copy beside the pages instead.`,
      })),
});
