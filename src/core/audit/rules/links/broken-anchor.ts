import { decoded, samePage, shownAddress } from '../../address.ts';
import { rule } from '../../rule.ts';

// The top of the page, a route or parameters for a script, or a text fragment: none needs an element.
const NAMES_NO_ELEMENT = /^(top)?$|^[/!]|=/i;

export const brokenAnchor = rule({
  id: 'broken-anchor',
  category: 'links',
  severity: 'medium',
  title: 'A link points to a missing part of a page',
  needs: ['navigation'],
  check: ({ navigation }, { plan }) =>
    navigation.links.flatMap(({ selector, url, destination }) => {
      if (!destination?.anchors) return [];
      const written = new URL(url).hash.slice(1);
      const name = decoded(written);
      // The live page also has the ids that its scripts made.
      const anchors = samePage(url, navigation.here) ? navigation.anchors : destination.anchors;
      if (NAMES_NO_ELEMENT.test(name) || anchors.includes(name) || anchors.includes(written)) return [];
      return [{ selector, detail: `${shownAddress(url, plan.baseUrl)} has no element with the id "${name}".` }];
    }),
});
