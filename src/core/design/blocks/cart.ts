import { RULE, row, stack, text } from '../wire.ts';
import { basketOf } from './basket.ts';
import { defineBlock, linkButton } from './kind.ts';

const QUANTITY = { control: '− and +', does: 'Changes how many, and the total with it. At none, the line goes.' };

export const cart = defineBlock({
  type: 'cart',
  label: 'Cart',
  summary: 'What is being bought, with quantities and a total.',
  onPhone: 'The summary moves below the lines.',
  needsEntity: true,
  loads: 'rows',
  scripts: ['cart'],
  mainControl: 'checkout',
  controls: { checkout: 'checkout', more: 'more' },
  wording: () => ({
    heading: 'Summary',
    total: 'Total',
    note: 'Tax is included. You choose delivery or collection next.',
    checkout: 'Go to checkout',
    more: 'Keep shopping',
    empty: 'Your cart is empty.',
  }),
  content: (at) => ({ ...basketOf(at), checkout: at.link('checkout'), more: at.link('more') }),
  wire: ({ lines, total, checkout, more, text: words }) =>
    stack(
      ...lines.map(({ record, quantity, total: sum }, index) =>
        row([text(`▪ ${record.title}`)], [text(`− ${quantity} +`, 'muted', index ? undefined : QUANTITY), text(sum)]),
      ),
      RULE,
      row([text(words.total, 'strong')], [text(total, 'strong')]),
      row([linkButton(words.more, more)], [linkButton(words.checkout, checkout, true)]),
    ),
});
