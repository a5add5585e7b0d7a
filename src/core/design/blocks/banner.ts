import { stockCopy } from '../sample/copy.ts';
import { card, row, text } from '../wire.ts';
import { defineBlock, linkButton } from './kind.ts';

export const banner = defineBlock({
  type: 'banner',
  label: 'Call to action',
  summary: 'A band of colour with one line and one button.',
  repeats: true,
  mainControl: 'action',
  controls: { action: 'action' },
  wording: ({ design }) => stockCopy(design, 'banner'),
  content: ({ link }) => ({ action: link('action') }),
  wire: ({ action, text: words }) =>
    card(row([text(words.title ?? '', 'strong')], [linkButton(words.action ?? '', action, true)])),
});
