import { stockCopy } from '../sample/copy.ts';
import { row, text } from '../wire.ts';
import { defineBlock } from './kind.ts';
import { menuContent } from './menu.ts';

export const footer = defineBlock({
  type: 'footer',
  label: 'Footer',
  summary: 'Your name, the menu again and the small print, at the foot of the page.',
  region: 'footer',
  wording: ({ design }) => stockCopy(design, 'footer'),
  content: menuContent,
  wire: ({ items, text: words }) =>
    row(
      [text(words.smallPrint ?? '', 'muted')],
      items.map(({ link }) => text(link.title, 'muted')),
    ),
});
