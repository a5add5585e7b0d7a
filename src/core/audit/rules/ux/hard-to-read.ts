import { rule } from '../../rule.ts';
import { advise } from '../accessibility/advice.ts';

export const hardToRead = rule({
  id: 'hard-to-read',
  category: 'ux',
  severity: 'low',
  title: 'Text is hard to read',
  needs: ['typography'],
  check: ({ typography }) =>
    advise(typography, {
      tiny: (size) => ({
        title: 'Text is very small',
        detail: `It is ${size} px. Use 12 px or more.`,
      }),
      tight: (spacing) => ({
        title: 'Lines of text are too close together',
        detail: `The line height is ${spacing} times the font size. Use about 1.5 for running text.`,
      }),
      'long-lines': (length) => ({
        title: 'Lines of text are very long',
        detail: `A line holds about ${length} characters. Limit the width to about 80.`,
      }),
      justified: () => ({
        title: 'Text is justified',
        detail: 'The uneven gaps between its words slow reading. Align it to one side.',
      }),
      capitals: (text) => ({
        title: 'A long passage is in capitals',
        detail: `"${text}" is slow to read in capitals. Use sentence case.`,
      }),
      italic: (text) => ({
        title: 'A long passage is in italics',
        detail: `"${text}" is slow to read in italics. Keep them for a few words.`,
      }),
    }),
});
