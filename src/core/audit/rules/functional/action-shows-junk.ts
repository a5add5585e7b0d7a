import { type Fault, rule } from '../../rule.ts';

const JUNK =
  /(?<![a-z])NaN(?![a-oq-z])|(?<!\b(?:is|are|was|be|an|the|or) )\bundefined\b|\[object [A-Z]\w*\]|\bInvalid Date\b|[$€£]\s?-?Infinity|(?:^|: |, )null[.!]?$/;
/** Longer text is prose, such as a search result that speaks of these things. */
const LONGEST = 100;

export const actionShowsJunk = rule({
  id: 'action-shows-junk',
  category: 'functional',
  severity: 'medium',
  title: 'Using a control shows a value that is not meant for people',
  needs: ['action'],
  check({ action: { control, doing, reaction } }): Fault[] {
    if (reaction.routedTo || reaction.appeared.length > 60) return [];
    const shown = reaction.appeared.find(({ text }) => text.length <= LONGEST && JUNK.test(text));
    if (!shown) return [];
    const found = shown.text.match(JUNK)?.[0].replace(/^[:,] /, '');
    return [
      {
        selector: control.selector,
        cause: `${shown.selector} ${found}`,
        detail: `${doing} shows "${shown.text}" in ${shown.selector}.`,
      },
    ];
  },
});
