import { stockCopy } from '../sample/copy.ts';
import { card, columns, stack, text } from '../wire.ts';
import { defineBlock, linkButton, numbered } from './kind.ts';

export const pricing = defineBlock({
  type: 'pricing',
  label: 'Pricing',
  summary: 'Three plans side by side, with the middle one picked out.',
  onPhone: 'The plans stand one below the other.',
  mainControl: 'choose',
  controls: { choose: 'choose' },
  wording: ({ design }) => stockCopy(design, 'pricing'),
  content({ link }, words) {
    const plans = numbered(words, 'plan', 'price', 'period', 'includes').map((plan, index) => ({
      ...plan,
      includes: plan.includes
        .split(';')
        .map((part) => part.trim())
        .filter(Boolean),
      featured: index === 1,
      action: `${words.choose} ${plan.plan}`,
    }));
    return { plans, choose: link('choose') };
  },
  wire: ({ plans, choose, text: words }) =>
    stack(
      text(words.heading ?? '', 'strong'),
      columns(
        18,
        plans.map(({ plan, price, period, action, featured }) =>
          card(text(plan, 'strong'), text(`${price} ${period}`), linkButton(action, choose, featured)),
        ),
      ),
    ),
});
