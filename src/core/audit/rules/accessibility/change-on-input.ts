import { rule } from '../../rule.ts';

export const changeOnInput = rule({
  id: 'change-on-input',
  category: 'accessibility',
  severity: 'medium',
  title: 'Changing a field leaves the page',
  needs: ['choice'],
  check({ choice: { control, doing, reaction } }) {
    const { departure, arrival, opensWindow, routedTo, held } = reaction;
    // A filter that keeps its setting in the query stays where it is.
    const isNewView = routedTo !== undefined && !routedTo.includes('?') && reaction.vanished > 0;
    if (!departure && !arrival && !opensWindow && !isNewView && !held.some(({ isPage }) => isPage)) return [];
    const detail = `${doing} ${opensWindow ? 'opens a window' : 'goes to another page'} at once, so a keyboard user cannot get past its first option. Add a button.`;
    return [{ selector: control.selector, cause: control.signature, wcag: ['3.2.2'], detail }];
  },
});
