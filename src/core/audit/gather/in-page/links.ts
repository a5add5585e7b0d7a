import type { Kit } from './kit.ts';
import type { Hold } from './prepare.ts';

export interface Link {
  selector: string;
  /** Absolute, unless it cannot be parsed. */
  url: string;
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

export function readLinks({ selectorOf, isVisible, visible }: Kit): PageLinks {
  const all = (selector: string): Element[] => [...document.querySelectorAll(selector)];
  const resolved = (url: string): string =>
    URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI).href : url;
  const hasOpener = visible('summary, [popovertarget], [commandfor], [aria-expanded], [aria-haspopup]').length > 0;
  const linksIn = (selector: string, attribute: string, by: Link['by']): Link[] =>
    all(selector).map((element) => ({
      selector: selectorOf(element),
      url: resolved(element.getAttribute(attribute) ?? ''),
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
      ...departures.map((url): Link => ({ selector: 'html', url: resolved(url), usable: true, by: 'departure' })),
    ],
    anchors: all('[id], a[name]').flatMap((element) =>
      ['id', 'name'].flatMap((key) => element.getAttribute(key) ?? []),
    ),
    hasScriptedExit: visible('[onclick*="location"], [onclick*="history."], a[href^="javascript:history"]').length > 0,
  };
}
