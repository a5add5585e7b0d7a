import { cellOf, priceField, statusField } from '../sample/cells.ts';
import { columns, picture, row, stack, text } from '../wire.ts';
import { summaryFields } from './collection.ts';
import { defineBlock, describeLink, linkButton } from './kind.ts';

export const showcase = defineBlock({
  type: 'showcase',
  label: 'Product view',
  summary: 'One thing on offer: a large picture, the price and a button.',
  onPhone: 'The picture moves above the words.',
  isHeading: true,
  needsEntity: true,
  loads: 'lines',
  scripts: ['cart'],
  mainControl: 'action',
  controls: { action: 'action', back: 'The link back' },
  wording: () => ({ action: 'Add to cart' }),
  content({ entity, record, link }) {
    const [price, status] = [priceField(entity), statusField(entity)];
    const passage = entity.fields.find(({ type }) => type === 'long-text');
    const facts = summaryFields(entity, 6).filter((field) => field !== price && field !== status);
    return {
      record,
      price: price && cellOf(record, price),
      status: status && cellOf(record, status),
      passage: passage && cellOf(record, passage),
      facts: facts.map((field) => cellOf(record, field)),
      action: link('action'),
      back: link('back'),
    };
  },
  wire: ({ record, price, passage, action, back, text: words }, phone) =>
    stack(
      back && text(`‹ ${back.title}`, 'muted', { control: 'Back', does: describeLink(back) }),
      columns(22, [
        picture(phone ? 3 : 6),
        stack(
          text(record.title, 'title'),
          price && text(price.text),
          passage && text(passage.text, 'muted'),
          row([linkButton(words.action, action, true)]),
        ),
      ]),
    ),
});
