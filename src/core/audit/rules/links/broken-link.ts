import { shownAddress } from '../../address.ts';
import { rule } from '../../rule.ts';

export const brokenLink = rule({
  id: 'broken-link',
  category: 'links',
  severity: 'high',
  title: 'A link leads nowhere',
  needs: ['navigation'],
  check: ({ navigation }, { plan }) =>
    navigation.links.flatMap(({ selector, url, by, destination }) => {
      const fault = URL.canParse(url) ? destination?.fault : 'is not a valid address';
      if (!fault) return [];
      const missing = shownAddress(url, plan.baseUrl);
      const lead = by === 'departure' ? 'The page moves on to' : 'The link goes to';
      return [{ selector, missing, detail: `${lead} ${missing}, which ${fault}.` }];
    }),
});
