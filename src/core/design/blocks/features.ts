import { stockCopy } from '../sample/copy.ts';
import { columns, stack, text } from '../wire.ts';
import { defineBlock, numbered } from './kind.ts';

export const features = defineBlock({
  type: 'features',
  label: 'Features',
  summary: 'Three reasons to choose you, each with an icon.',
  onPhone: 'One below the other.',
  repeats: true,
  wording: ({ design }) => stockCopy(design, 'features'),
  content: ({ design }, words) => ({
    items: numbered({ ...stockCopy(design, 'icons'), ...words }, 'title', 'body', 'icon'),
  }),
  wire: ({ items, text: words }) =>
    stack(
      text(words.heading ?? '', 'strong'),
      columns(
        16,
        items.map(({ title, body }) => stack(text(`◆ ${title}`), text(body, 'muted'))),
      ),
    ),
});
