import { nounsOf } from '../blocks/kind.ts';
import { aboutScreen, block, helperEntity, publicShell, screen } from './plan.ts';
import { recordScreenIds } from './records.ts';
import type { Starter } from './starter.ts';

export const shop: Starter = {
  name: 'shop',
  label: 'A shop',
  summary: 'A shop window, product pages, a cart and a checkout.',
  noun: { prompt: 'What does it sell?', hint: 'One kind of thing: cake, book, plant, bike.', usual: 'product' },
  usualFields: 'Name, Price, Availability (In stock / Low stock / Sold out), Description',
  offer: 'goods',
  plan({ entity }) {
    const { one, many } = nounsOf(entity);
    const { detail } = recordScreenIds(entity);
    const of = { entity: entity.id };
    const order = helperEntity(
      entity,
      ['Order', 'Purchase'],
      'Name: person, Email, Phone, Handover (Delivery / Collection), Address, Notes',
    );
    const shell = publicShell();
    const footer = block('footer');
    return {
      entities: [order],
      screens: [
        screen({
          id: 'home',
          title: 'Home',
          job: 'Get a feel for the shop, and see what is popular.',
          primaryAction: 'Start shopping',
          entryPoint: 'A search, or a link that someone shared',
          pattern: ['Shop window', 'A few good things tempt more than a full catalogue.'],
          inMenu: true,
          icon: 'house',
          blocks: [
            ...shell,
            block('hero', of),
            block('card-grid', { ...of, variant: 'brief', text: { heading: 'Popular this week' } }),
            block('features'),
            block('testimonials'),
            footer,
          ],
          states: ['default', 'loading'],
        }),
        screen({
          id: 'shop',
          title: 'Shop',
          job: `Browse all our ${many}.`,
          primaryAction: `Open a ${one}`,
          entryPoint: 'The menu',
          pattern: ['Card grid', 'People choose by eye, so the pictures lead.'],
          inMenu: true,
          icon: 'store',
          blocks: [
            ...shell,
            block('page-header'),
            block('card-grid', of),
            block('empty-state', {
              text: { title: 'Sold out for today', body: `There are no ${many} left. New ones arrive every morning.` },
            }),
            footer,
          ],
          states: ['default', 'empty', 'loading', 'error'],
        }),
        screen({
          id: detail,
          title: `${entity.name} page`,
          job: `Decide whether to buy this ${one}.`,
          primaryAction: 'Add to cart',
          entryPoint: 'A card of Shop',
          pattern: ['Product page', 'The picture, the price and the button are seen together.'],
          blocks: [...shell, block('showcase', { ...of, variant: 'record' }), block('tabs'), footer],
          states: ['default', 'loading', 'error'],
        }),
        aboutScreen(shell),
        screen({
          id: 'cart',
          title: 'Cart',
          job: 'Check what you are buying before you pay.',
          primaryAction: 'Go to checkout',
          entryPoint: 'The menu, or adding something',
          pattern: ['Cart with a summary', 'The total stays in view while quantities change.'],
          inMenu: true,
          icon: 'shopping-bag',
          blocks: [
            ...shell,
            block('page-header'),
            block('cart', of),
            block('empty-state', {
              text: {
                title: 'Your cart is empty',
                body: `The ${many} that you pick will wait for you here.`,
                action: 'Start shopping',
                errorTitle: 'We couldn’t load your cart',
              },
            }),
          ],
          states: ['default', 'empty', 'error', 'success'],
        }),
        screen({
          id: 'checkout',
          title: 'Checkout',
          job: 'Say who the order is for, and where it goes.',
          primaryAction: 'Place order',
          entryPoint: 'The main button of Cart',
          pattern: ['Form in steps, with a summary', 'Few questions at a time, and the cost always in view.'],
          blocks: [
            ...shell,
            block('page-header'),
            block('steps-form', {
              entity: order.id,
              text: {
                step1: 'You',
                step2: 'Handover',
                step3: 'Address',
                submit: 'Place order',
                working: 'Placing order',
              },
            }),
            block('order-summary', of),
          ],
          states: ['default', 'loading', 'error'],
        }),
        screen({
          id: 'thanks',
          title: 'Order placed',
          job: 'Know that the order went through, and what happens next.',
          primaryAction: 'Keep shopping',
          entryPoint: 'The last step of Checkout',
          pattern: ['Confirmation page', 'People want proof before they leave.'],
          blocks: [
            ...shell,
            block('confirmation', {
              text: {
                title: 'Thank you for your order',
                body: 'We have emailed your receipt, and will write again when it is ready.',
                primary: 'Keep shopping',
              },
            }),
            block('order-summary', of),
          ],
          states: ['default'],
        }),
      ],
      links: [
        { from: 'home', control: 'hero.primary', to: ['shop'] },
        { from: 'home', control: 'hero.secondary', to: ['about'] },
        { from: 'home', control: 'card-grid.open', to: [detail] },
        { from: 'home', control: 'card-grid.more', to: ['shop'] },
        { from: 'shop', control: 'card-grid.open', to: [detail] },
        { from: detail, control: 'showcase.back', to: ['shop', 'home'] },
        { from: detail, control: 'showcase.action', to: ['cart:success', 'checkout'], feedback: 'Added to your cart' },
        { from: 'cart', control: 'cart.checkout', to: ['checkout'] },
        { from: 'cart', control: 'cart.more', to: ['shop', 'home'] },
        { from: 'cart', control: 'empty-state.action', to: ['shop', 'home'], fromState: 'empty' },
        { from: 'checkout', control: 'page-header.back', to: ['cart'] },
        {
          from: 'checkout',
          control: 'steps-form.submit',
          to: ['thanks', 'home'],
          effect: 'create',
          feedback: 'Order placed',
        },
        { from: 'thanks', control: 'confirmation.primary', to: ['shop', 'home'] },
      ],
    };
  },
};
