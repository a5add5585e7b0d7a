import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

export const linkText = rule({
  id: 'link-text',
  category: 'accessibility',
  severity: 'low',
  title: 'A link does not say where it leads',
  needs: ['linkTexts'],
  check: ({ linkTexts }) =>
    advise(linkTexts, {
      vague: (phrase) => ({
        detail: `"${phrase}" means nothing in a list of links. Name the destination in the link.`,
        cause: phrase,
      }),
      'vague-alone': (phrase) => ({
        detail: `Neither "${phrase}" nor anything around it says where it leads. Name the destination in the link.`,
        cause: phrase,
        wcag: ['2.4.4'],
      }),
      symbol: (symbol) => ({
        title: 'A link is only a symbol',
        detail: `"${symbol}" is all that this link says. Give it words, or an aria-label.`,
      }),
      'same-text': (name) => ({
        title: 'Links with the same text lead to different places',
        detail: `Two links that stand together both say "${name}". Word each for its destination.`,
      }),
      adjacent: (href) => ({
        title: 'Neighbouring links lead to the same place',
        detail: `Two links in a row lead to ${href}, which costs an extra tab stop. Join them into one.`,
      }),
      'title-repeats': (name) => ({
        title: "A link's title repeats its text",
        detail: `"${name}" is both text and title, so it may be read out twice. Remove the title.`,
      }),
    }),
});
