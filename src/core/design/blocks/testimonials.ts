import { stockCopy } from '../sample/copy.ts';
import { card, columns, stack, text } from '../wire.ts';
import { defineBlock, numbered } from './kind.ts';

export const testimonials = defineBlock({
  type: 'testimonials',
  label: 'Testimonials',
  summary: 'What customers say. These are samples: put real ones in before you publish.',
  onPhone: 'One below the other.',
  wording: ({ design }) => stockCopy(design, 'testimonials'),
  content: (_, words) => ({ items: numbered(words, 'quote', 'name', 'role') }),
  wire: ({ items, text: words }, phone) =>
    stack(
      text(words.heading ?? '', 'strong'),
      columns(
        22,
        items.slice(0, phone ? 1 : 2).map(({ quote, name }) => card(text(`“${quote}”`), text(name, 'muted'))),
      ),
    ),
});
