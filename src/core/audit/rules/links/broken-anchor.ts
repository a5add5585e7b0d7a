import { decoded, samePage, shownAddress } from '../../address.ts';
import type { Facts } from '../../facts.ts';
import { rule } from '../../rule.ts';

// The top of the page, a route or parameters for a script, or a text fragment: none needs an element.
const NAMES_NO_ELEMENT = /^(top)?$|^[/!]|=|^:~:/i;

interface MissingAnchor {
  selector: string;
  url: string;
  name: string;
  detail: string;
  /** It is on another page, whose scripts may yet make it. */
  isDoubtful: boolean;
}

export const missingAnchors = (navigation: Facts['navigation'], baseUrl: string): MissingAnchor[] =>
  navigation.links.flatMap(({ selector, url, destination, isScripted }) => {
    if (!destination?.anchors || destination.isWalled || isScripted) return [];
    const written = new URL(url).hash.slice(1);
    const name = decoded(written);
    // The live page also has the ids that its scripts made.
    const isHere = samePage(url, navigation.here);
    const anchors = isHere ? navigation.anchors : destination.anchors;
    if (NAMES_NO_ELEMENT.test(name) || anchors.includes(name) || anchors.includes(written)) return [];
    const detail = `${shownAddress(url, baseUrl)} has no element with the id "${name}".`;
    return [{ selector, url, name, detail, isDoubtful: !isHere && destination.hasScripts === true }];
  });

export const brokenAnchor = rule({
  id: 'broken-anchor',
  category: 'links',
  severity: 'medium',
  title: 'A link points to a missing part of a page',
  needs: ['navigation'],
  check: ({ navigation }, { plan }) =>
    missingAnchors(navigation, plan.baseUrl).map(({ selector, detail }) => ({ selector, detail })),
});
