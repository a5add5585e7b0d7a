/** The site to sign in to. */
export interface Site {
  /** Its first page. */
  url: string;
  /** A page that asked for a sign-in, once the audit has met one. */
  behind?: string;
  /** Where the form is, if the user or the site said. */
  signInAt?: string;
  offline: boolean;
  /** The browser named in the settings. */
  browser?: string;
  /** A Playwright server to use instead of a browser on this computer. */
  endpoint?: string;
  signal: AbortSignal;
}

/** The page to open in order to sign in. */
export const entranceOf = ({ signInAt, behind, url }: Site): string => signInAt ?? behind ?? url;

/** Whether a cookie of this domain belongs to the site. One of a subdomain does, since an app's API often lives there. */
export function isOfSite(domain: string, hostname: string): boolean {
  const bare = domain.replace(/^\./, '').toLowerCase();
  const parent = hostname.replace(/^(www|app)\.(?=.+\..)/, '');
  return bare === hostname || hostname.endsWith(`.${bare}`) || bare.endsWith(`.${parent}`);
}
