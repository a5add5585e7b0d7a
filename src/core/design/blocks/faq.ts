import { stockCopy } from '../sample/copy.ts';
import { row, stack, text } from '../wire.ts';
import { defineBlock, numbered } from './kind.ts';

const NOTE = { control: 'A question', does: 'Opens and closes its answer.' };

export const faq = defineBlock({
  type: 'faq',
  label: 'Questions and answers',
  summary: 'Common questions, each of which opens to its answer.',
  wording: ({ design }) => stockCopy(design, 'faq'),
  content: (_, words) => ({ items: numbered(words, 'question', 'answer') }),
  wire: ({ items, text: words }) =>
    stack(
      text(words.heading ?? '', 'strong'),
      ...items.map(({ question }, index) => row([text(question)], [text('+', 'muted', index ? undefined : NOTE)])),
    ),
});
