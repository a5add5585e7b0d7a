import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

export const cssMeaning = rule({
  id: 'css-meaning',
  category: 'accessibility',
  severity: 'low',
  title: 'Meaning is carried by CSS alone',
  needs: ['styling'],
  check: ({ styling }) =>
    advise(styling, {
      words: (words) => ({
        title: 'Words are inserted with CSS',
        detail: `"${words}" is lost to search, translation and some screen readers. Put it in the HTML.`,
      }),
      picture: (file) => ({
        title: 'A background image has no text alternative',
        detail: `${file} is all that this box shows. If it means something, use <img> with alt; if not, set aria-hidden.`,
      }),
      order: (text) => ({
        title: 'Text is shown in another order than it is read out',
        detail: `"${text}" is drawn before the text that it follows in the HTML. Put the HTML in reading order.`,
      }),
    }),
});
