import { isRoute } from '../crawl/patterns.ts';
import type { Control } from '../gather/use/in-page/controls.ts';

/** Most links need no click, since they are fetched. A few are clicked, to see whether a router in the page takes them. */
const LINKS = { plain: 1, scripted: 4, broken: 5 };

/** The controls of a page that no earlier page has tried. They count as tried from now on. */
export function claimControls(
  controls: readonly Control[],
  brokenLinks: readonly string[],
  tried: Set<string>,
): Control[] {
  const room = { ...LINKS };
  return controls.filter(({ type, signature, url = '', hasListener, isVisible, isCurrent }) => {
    if (tried.has(signature)) return false;
    if (type === 'link') {
      const kind = brokenLinks.includes(url)
        ? 'broken'
        : hasListener || isRoute(new URL(url).hash)
          ? 'scripted'
          : 'plain';
      if (!isVisible || isCurrent || room[kind]-- <= 0) return false;
    }
    tried.add(signature);
    return true;
  });
}
