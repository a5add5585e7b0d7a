import { declaredFor, isOwn, shownAddress } from '../../address.ts';
import { type Fault, rule } from '../../rule.ts';
import { frameworkRequestName } from './framework-request.ts';

// An aborted request was the page's own choice, and one that its policy blocked is already a console error.
export const NETWORK_FAULT = /^net::(?!ERR_ABORTED|ERR_BLOCKED_BY_CSP)/;

export const failedRequest = rule({
  id: 'failed-request',
  category: 'console',
  severity: 'medium',
  title: 'A file that the page needs does not load',
  needs: ['requests', 'images'],
  check: ({ requests, images }, { plan }) =>
    requests.flatMap(({ url, type, status = 0, failure = '' }): Fault[] => {
      const failed = status >= 400 || NETWORK_FAULT.test(failure);
      if (!failed || !(plan.site || isOwn(url, plan.baseUrl)) || images.some((image) => image.url === url)) return [];
      if (plan.site && frameworkRequestName(url)) return [];
      if (declaredFor(url, plan)?.httpStatus === status) return [];
      const missing = shownAddress(url, plan.baseUrl);
      const detail = `${missing} ${status >= 400 ? `answers ${status}` : 'gives no answer'}.`;
      return [{ missing, detail, severity: type === 'script' || type === 'stylesheet' ? 'high' : 'medium' }];
    }),
});
