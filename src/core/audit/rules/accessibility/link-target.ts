import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

export const linkTarget = rule({
  id: 'link-target',
  category: 'accessibility',
  severity: 'low',
  title: 'A link is hard to find or to follow',
  needs: ['linkUses'],
  check: ({ linkUses }) =>
    advise(linkUses, {
      'goes-nowhere': (name) => ({
        title: 'A link has no destination',
        detail: `"${name}" links to "#" or to a script. Use a button for an action, and an address for a link.`,
      }),
      disguised: (name) => ({
        title: 'A link looks like plain text',
        detail: `Nothing sets "${name}" apart from its sentence. Underline it.`,
      }),
      recording: (name) => ({
        title: 'A linked recording has no transcript',
        detail: `"${name}" leads to sound or video, and the page offers no transcript. Link to one beside it.`,
      }),
    }),
});
