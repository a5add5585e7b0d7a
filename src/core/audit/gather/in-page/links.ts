import type { Kit } from './kit.ts';
import type { Hold } from './prepare.ts';

export interface Link {
  selector: string;
  /** Absolute, unless it cannot be parsed. */
  url: string;
  /** What it says. */
  name: string;
  /** A script sends it as a POST or DELETE, as Rails does. */
  hasMethod: boolean;
  isNavigation: boolean;
  /** It is a button in all but name, so its anchor need not exist. */
  isScripted: boolean;
  /** A person can get at it, perhaps by opening a menu first. */
  usable: boolean;
  /** `form` is a form's action, which is not fetched. `departure` is where the page goes by itself. */
  by: 'link' | 'form' | 'departure';
}

export interface PageLinks {
  /** The page's own address, after any redirect. */
  here: string;
  links: Link[];
  anchors: string[];
  /** A visible control leaves the page through a script in its markup. */
  hasScriptedExit: boolean;
}

export function readLinks({ selectorOf, isVisible, visible, all }: Kit): PageLinks {
  const resolved = (url: string): string =>
    URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI).href : url;
  const hasOpener = visible('summary, [popovertarget], [commandfor], [aria-expanded], [aria-haspopup]').length > 0;
  const linksIn = (selector: string, attribute: string, by: Link['by']): Link[] =>
    all(selector).map((element) => ({
      selector: selectorOf(element),
      url: resolved(element.getAttribute(attribute) ?? ''),
      name: (element.ariaLabel || element.textContent || '').slice(0, 200).replace(/\s+/g, ' ').trim().slice(0, 60),
      hasMethod: element.matches(
        '[data-method]:not([data-method="get" i]), [data-turbo-method]:not([data-turbo-method="get" i])',
      ),
      isNavigation: element.closest('nav, header, [role="navigation"], [role="banner"]') !== null,
      isScripted: element.matches('[onclick], [role="button"], [role="tab"], [data-toggle], [data-bs-toggle]'),
      usable: hasOpener || isVisible(element),
      by,
    }));
  const refreshes = all('meta[http-equiv="refresh" i]').flatMap(
    (meta) => meta.getAttribute('content')?.match(/[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i)?.[1] ?? [],
  );
  const departures = [...refreshes, ...((globalThis as Hold).departures ?? [])];
  return {
    here: location.href,
    links: [
      ...linksIn('a[href], area[href]', 'href', 'link'),
      ...linksIn('form[action]', 'action', 'form'),
      ...linksIn('[formaction]', 'formaction', 'form'),
      ...departures.map(
        (url): Link => ({
          selector: 'html',
          url: resolved(url),
          name: '',
          hasMethod: false,
          isNavigation: false,
          isScripted: false,
          usable: true,
          by: 'departure',
        }),
      ),
    ],
    anchors: all('[id], a[name]').flatMap((element) =>
      ['id', 'name'].flatMap((key) => element.getAttribute(key) ?? []),
    ),
    hasScriptedExit: visible('[onclick*="location"], [onclick*="history."], a[href^="javascript:history"]').length > 0,
  };
}
