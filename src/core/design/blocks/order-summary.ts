import { dayFromToday, formatDate } from '../sample/calendar.ts';
import { cellOf, priceField } from '../sample/cells.ts';
import { card, row, text } from '../wire.ts';
import { basketOf } from './basket.ts';
import { defineBlock } from './kind.ts';

export const orderSummary = defineBlock({
  type: 'order-summary',
  label: 'Order summary',
  summary: 'What was chosen and what it costs, beside a form.',
  width: 'narrow',
  needsEntity: true,
  scripts: ['cart', 'calendar'],
  wording: ({ block }) => ({
    heading: block.variant === 'booking' ? 'Your booking' : 'Your order',
    total: 'Total',
    day: 'Day',
    time: 'Time',
  }),
  content(at) {
    const price = priceField(at.entity);
    const booking = {
      record: at.record,
      price: price && cellOf(at.record, price),
      day: formatDate(dayFromToday(1)),
      time: '10:30 am',
    };
    return { ...basketOf(at), booking: at.block.variant === 'booking' ? booking : undefined };
  },
  wire: ({ lines, total, booking, text: words }) =>
    card(
      text(words.heading, 'strong'),
      ...(booking
        ? [text(booking.record.title), text(`${booking.day}, ${booking.time}`, 'muted')]
        : lines.map(({ record, quantity }) => text(`${quantity} × ${record.title}`))),
      row([text(words.total)], [text(booking ? (booking.price?.text ?? '') : total, 'strong')]),
    ),
});
