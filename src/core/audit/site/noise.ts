import { isOwn } from '../address.ts';
import type { PageLog } from '../gather/log.ts';
import type { AuditPlan } from '../plan.ts';

/** What development servers and their tools say and fetch for their own sake. */
const TOOL_MESSAGE =
  /^\[(vite|HMR|Fast Refresh|webpack-dev-server)\] (?!.*(internal server error|failed to (reload|compile)))|React DevTools|Vue Devtools|development (build|mode)|WebSocket connection to .*(hmr|vite|livereload|sockjs|\/ws\b)|ResizeObserver loop|Service Worker registration blocked|was preloaded using link preload|GL Driver Message|software WebGL|Refused to (apply style|execute script) from .*MIME type \('(text\/(html|plain))?'\)/i;
const TOOL_REQUEST =
  /\/(_next\/webpack-hmr|__nextjs|__vite|@vite\/|__webpack_hmr|sockjs-node|livereload|browser-sync|favicon\.ico$)|\.hot-update\./;
/** What a script says when one that it builds on was stopped. */
const KNOCK_ON =
  /is not defined|is not a function|of undefined|Failed to fetch|NetworkError|Network Error|Failed to load|dynamically imported module/i;

type Log = Pick<PageLog, 'errors' | 'requests'>;

export const wasStopped = (url: string, { site, baseUrl }: AuditPlan): boolean =>
  site?.offline === true && !isOwn(url, baseUrl);

/** Leaves out what is not the site's fault: its tools' chatter, and what follows from the audit's own limits. */
export function withoutNoise({ errors, requests }: Log, plan: AuditPlan, atLoad: Log = { errors, requests }): Log {
  const lacksCode = [...requests, ...atLoad.requests].some(
    ({ url, type }) => /script|fetch|xhr/.test(type) && wasStopped(url, plan),
  );
  const wasRefused = requests.some(({ status }) => status === 429);
  return {
    errors: errors.filter(
      ({ text }) => !TOOL_MESSAGE.test(text) && !((lacksCode || wasRefused) && KNOCK_ON.test(text)),
    ),
    requests: requests.filter(({ url, status, type }) => {
      // Asking who is signed in, and being told nobody, is how apps begin.
      const isAnonymous = status === 401 && /fetch|xhr/.test(type);
      return !TOOL_REQUEST.test(url) && !wasStopped(url, plan) && status !== 429 && !isAnonymous;
    }),
  };
}

export const withoutChatter = (warnings: readonly string[]): string[] =>
  warnings.filter((text) => !TOOL_MESSAGE.test(text));
