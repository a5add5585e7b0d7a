import { rule } from '../../rule.ts';
import { advise } from '../accessibility/advice.ts';

export const linkSurprise = rule({
  id: 'link-surprise',
  category: 'ux',
  severity: 'low',
  title: 'A link does something that it does not announce',
  needs: ['linkTargets'],
  check: ({ linkTargets }) =>
    advise(linkTargets, {
      'new-window': (name) => ({
        title: 'A link opens a new window without warning',
        detail: `"${name}" opens a new window. Say so in the link, or let it open in the same one.`,
      }),
      download: (name) => ({
        title: 'A link leads to a file without saying so',
        detail: `"${name}" leads to a file. Give its format and size in the link.`,
      }),
    }),
});
