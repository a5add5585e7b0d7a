import { rule } from '../../rule.ts';

export const typedMarkup = rule({
  id: 'typed-markup',
  category: 'functional',
  severity: 'high',
  title: 'What people type is run as HTML',
  needs: ['action'],
  check: ({ action: { control, doing, reaction } }) =>
    reaction.ranMarkup
      ? [
          {
            selector: control.selector,
            cause: control.signature,
            detail: `${doing} turns a typed <u> tag into an element. Show typed text as text, or anyone can put a script into the page.`,
          },
        ]
      : [],
});
