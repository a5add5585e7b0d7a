import { samePage } from '../../address.ts';
import { rule } from '../../rule.ts';

export const deadEnd = rule({
  id: 'dead-end',
  category: 'ux',
  severity: 'medium',
  title: 'A page has no way onward',
  needs: ['navigation', 'attempts'],
  layout: true,
  check: ({ navigation, attempts }, { page }) => {
    const ways = [
      ...navigation.links.filter(({ usable }) => usable).map(({ url }) => url),
      ...attempts.map(({ landedOn = '' }) => landedOn),
    ];
    const leadsOn = ways.some((url) => /^https?:/.test(url) && (!samePage(url, navigation.here) || /#[/!]/.test(url)));
    if (page.inert || leadsOn || navigation.hasScriptedExit) return [];
    return [{ cause: page.path, detail: `No link or control on ${page.label} leads to another page.` }];
  },
});
