import { printable } from '../text/words.ts';
import type { AuditPlan, DeclaredScenario } from './plan.ts';

/** A planned path is a file's name, so a `#`, `?` or `%` in it is a letter like any other. */
export const addressOf = (path: string, baseUrl: string): string =>
  new URL(path.split('/').map(encodeURIComponent).join('/'), baseUrl).href;

export const isOwn = (url: string, baseUrl: string): boolean =>
  /^https?:/.test(url) && URL.canParse(url) && new URL(url).origin === new URL(baseUrl).origin;

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** How findings name an address: without its query, which may change on each load, and without the audited origin. */
export function shownAddress(url: string, baseUrl: string): string {
  const plain = url.replace(/[?#].*/s, '');
  return printable(decoded(isOwn(url, baseUrl) ? new URL(url).pathname : plain)).slice(0, 200);
}

const pageOf = (url: string): string => decoded(url.replace(/[?#].*/s, '')).replace(/\/index\.html$/, '/');

export const samePage = (a: string, b: string): boolean => pageOf(a) === pageOf(b);

/** The first line of a message from the page, without the parts that differ from one run to the next. */
export function steadyText(text: string, baseUrl: string): string {
  const { origin, host } = new URL(baseUrl);
  return printable(text.split('\n')[0] ?? '')
    .replaceAll(origin, '')
    .replaceAll(host, '')
    .replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|\d{4}-\d\d-\d\dT[\d:.]+Z?|\d*\.\d{5,}|\d{10,}/gi, '…')
    .slice(0, 300);
}

/** The scenario that a request for a fixture names: `mocks/api-fixtures/tool/error.json?scenario=error`. */
export const scenarioNamedBy = ({ pathname, search }: Pick<URL, 'pathname' | 'search'>): string | null =>
  pathname.includes('/mocks/api-fixtures/') ? new URLSearchParams(search).get('scenario') : null;

export const declaredFor = (url: string, { scenarios }: AuditPlan): DeclaredScenario | undefined =>
  scenarios?.find(({ id }) => URL.canParse(url) && id === scenarioNamedBy(new URL(url)));
