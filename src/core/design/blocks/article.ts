import { stockCopy } from '../sample/copy.ts';
import { picture, stack, text } from '../wire.ts';
import { defineBlock, numbered } from './kind.ts';

export const article = defineBlock({
  type: 'article',
  label: 'Article',
  summary: 'A page of reading, with a picture and headings.',
  repeats: true,
  wording: ({ design }) => stockCopy(design, 'article'),
  content: ({ records }, words) => ({
    sections: numbered(words, 'body', 'heading'),
    pictured: records.slice(0, 3),
  }),
  wire: ({ sections, text: words }) =>
    stack(
      text(words.lead ?? ''),
      picture(2),
      ...sections.flatMap(({ heading, body }) => [text(heading, 'strong'), text(body, 'muted')]),
    ),
});
