import { stockCopy } from '../sample/copy.ts';
import { RULE, row, stack, text } from '../wire.ts';
import { defineBlock, numbered } from './kind.ts';

export const tabs = defineBlock({
  type: 'tabs',
  sheets: ['components/tabs'],
  label: 'Tabs',
  summary: 'A few short texts that share one place, one showing at a time.',
  repeats: true,
  scripts: ['tabs'],
  wording: ({ design }) => stockCopy(design, 'tabs'),
  content: (_, words) => ({ items: numbered(words, 'label', 'body') }),
  wire: ({ items }) =>
    stack(
      row(
        items.map(({ label }, index) =>
          text(label, index ? 'muted' : 'strong', { control: label, does: 'Shows its text in place of the others.' }),
        ),
      ),
      RULE,
      text(items[0]?.body ?? '', 'muted'),
    ),
});
