const ID =
  /^\d+$|^[\da-f]{8}-[\da-f-]{27}$|^(?=.*\d)[\da-f]{8,}$|^(?=.*\d)(?=.*[A-Z])(?=.*[a-z])[\w-]{10,}$|^\d{4}-\d\d(-\d\d)?$/;
const TRACKING = /^(utm_\w+|fbclid|gclid|msclkid|mc_[ce]id|_ga|_gl)$/;

export const isRoute = (hash: string): boolean => /^#[/!]/.test(hash);

/** An address as a page's `url`: from the root, with its query and route, without an anchor or tracking marks. */
export function pathOf(address: string): string {
  const url = new URL(address);
  for (const name of [...url.searchParams.keys()]) if (TRACKING.test(name)) url.searchParams.delete(name);
  return url.pathname + url.search + (isRoute(url.hash) ? url.hash : '');
}

/** The same for all the ways of writing one page. */
export const pageKey = (path: string): string => path.replace(/#!?\/?$/, '').replace(/\/index\.html?(?=$|[?#])/, '/');

function generalised(segment: string): string {
  const [, name = '', extension = ''] = segment.match(/^(.*?)(\.[a-z]{2,5})?$/s) ?? [];
  if (ID.test(name)) return `:id${extension}`;
  return name.replace(/^\d+-.+/, ':id').replace(/(?<=[a-z][_-]?)\d+$/i, ':id') + extension;
}

export interface Pattern {
  name: string;
  /** Its members differ by a name, not a number, so more of them are looked at before the rest are left out. */
  isLoose: boolean;
}

/** What a page's address has in common with its like: `/products/:id`, `/search?q=*`, `/blog/*`. */
export function patternOf(path: string): Pattern | undefined {
  const [route = '', query = ''] = pageKey(path).split('?');
  const segments = route.split('/');
  const general = segments.map(generalised).join('/');
  const names = [...new Set(new URLSearchParams(query).keys())].sort();
  const name = general + (names.length ? `?${names.map((it) => `${it}=*`).join('&')}` : '');
  const hasNumber = general !== route || [...new URLSearchParams(query).values()].some((value) => ID.test(value));
  if (hasNumber || names.length) return { name, isLoose: !hasNumber };
  const parents = route.replace(/[^/]+\/?$/, '');
  return /[^/#!]/.test(parents) ? { name: `${parents}*`, isLoose: true } : undefined;
}
