import { nounsOf } from '../blocks/kind.ts';
import { aboutScreen, block, helperEntity, publicShell, screen } from './plan.ts';
import type { Starter } from './starter.ts';

export const booking: Starter = {
  name: 'booking',
  label: 'Bookings',
  summary: 'Choose what to book, pick a time, and see who is booked in.',
  noun: {
    prompt: 'What can people book?',
    hint: 'One kind of thing: treatment, class, room, visit.',
    usual: 'service',
  },
  usualFields: 'Name, Minutes, Price, Description',
  offer: 'service',
  plan({ entity }) {
    const { one } = nounsOf(entity);
    const of = { entity: entity.id };
    const made = helperEntity(
      entity,
      ['Booking', 'Reservation'],
      'Name: person, Date, Time: text, Status (Confirmed / Pending / Cancelled), Email, Phone, Notes',
      true,
    );
    const booked = { entity: made.id };
    const shell = publicShell({ action: 'Staff view' });
    const staff = block('top-nav', { text: { action: 'View site' } });
    const summary = block('order-summary', { ...of, variant: 'booking' });
    const bookingBlocks = [
      staff,
      block('page-header', {
        ...booked,
        variant: 'record',
        text: { primary: 'Book another', danger: 'Cancel booking' },
      }),
      block('detail', booked),
    ];
    return {
      entities: [made],
      screens: [
        screen({
          id: 'home',
          title: 'Home',
          job: `Choose the ${one} that you need.`,
          primaryAction: 'Book now',
          entryPoint: 'A search, or a link that someone shared',
          pattern: ['Menu of services', 'Booking starts from what is wanted, not from a date.'],
          inMenu: true,
          icon: 'house',
          blocks: [
            ...shell,
            block('hero', of),
            block('card-grid', { ...of, text: { heading: 'What would you like to book?' } }),
            block('faq'),
            block('footer'),
          ],
          states: ['default', 'loading', 'error'],
        }),
        screen({
          id: 'pick-a-time',
          title: 'Pick a time',
          job: 'Find a day and a time that are free.',
          primaryAction: 'Continue',
          entryPoint: 'A card of Home',
          pattern: ['Calendar with time slots', 'Only free times can be picked, so nothing is refused later.'],
          blocks: [
            ...shell,
            block('page-header', { ...of, variant: 'record' }),
            block('calendar'),
            block('empty-state', {
              text: {
                title: 'No times are free this month',
                body: 'Call us, and we will let you know as soon as one opens up.',
                action: 'Choose something else',
                errorTitle: 'We couldn’t load the free times',
              },
            }),
          ],
          states: ['default', 'empty', 'loading', 'error'],
        }),
        screen({
          id: 'your-details',
          title: 'Your details',
          job: 'Say who the booking is for.',
          primaryAction: 'Confirm booking',
          entryPoint: 'The main button of Pick a time',
          pattern: ['Form with a summary', 'People check the time once more while they type.'],
          blocks: [
            ...shell,
            block('page-header'),
            block('form', {
              ...booked,
              fields: ['email', 'phone', 'notes'],
              text: { submit: 'Confirm booking', working: 'Booking' },
            }),
            summary,
          ],
          states: ['default', 'loading', 'error'],
        }),
        screen({
          id: 'thanks',
          title: 'Booked',
          job: 'Know that the booking is made, and when it is.',
          primaryAction: 'Back to the start',
          entryPoint: 'The main button of Your details',
          pattern: ['Confirmation page', 'The day and time are worth repeating.'],
          blocks: [
            ...shell,
            block('confirmation', {
              text: {
                title: 'You are booked in',
                body: 'We have emailed the details, and will remind you the day before.',
                primary: 'Back to the start',
                secondary: 'See it in the staff view',
              },
            }),
            summary,
          ],
          states: ['default'],
        }),
        screen({
          id: 'diary',
          title: made.plural,
          job: 'See who is booked in, and when.',
          primaryAction: 'New booking',
          entryPoint: 'The Staff view button of Home',
          pattern: ['List with search', 'People come to find one booking by name or date.'],
          inMenu: true,
          icon: 'calendar-days',
          blocks: [
            staff,
            block('page-header'),
            block('table', booked),
            block('empty-state', {
              text: { body: 'Bookings show here as soon as they are made.', action: 'New booking' },
            }),
          ],
        }),
        screen({
          id: 'diary-entry',
          title: `${made.name} details`,
          job: 'Check one booking, or cancel it.',
          primaryAction: 'Book another',
          entryPoint: `A row of ${made.plural}`,
          pattern: ['Detail page', 'Contact details and notes do not fit in a row.'],
          blocks: bookingBlocks,
          states: ['default', 'loading'],
        }),
        screen({
          id: 'cancel',
          title: 'Cancel booking',
          job: 'Make sure before the time is given up.',
          primaryAction: 'Cancel booking',
          entryPoint: `A button of ${made.name} details`,
          pattern: ['Confirmation dialog', 'Someone else may take the time at once.'],
          blocks: [
            ...bookingBlocks,
            block('dialog', {
              ...booked,
              variant: 'delete',
              text: {
                title: 'Cancel this booking?',
                body: 'The time will be free for others to book.',
                confirm: 'Cancel booking',
              },
            }),
          ],
          states: ['default'],
        }),
        aboutScreen(shell),
      ],
      links: [
        { from: 'home', control: 'top-nav.action', to: ['diary'] },
        { from: 'diary', control: 'top-nav.action', to: ['home'] },
        { from: 'home', control: 'hero.primary', to: ['pick-a-time'] },
        { from: 'home', control: 'hero.secondary', to: ['about'] },
        { from: 'home', control: 'card-grid.open', to: ['pick-a-time'] },
        { from: 'pick-a-time', control: 'page-header.back', to: ['home'] },
        { from: 'pick-a-time', control: 'calendar.next', to: ['your-details', 'thanks'] },
        { from: 'pick-a-time', control: 'empty-state.action', to: ['home'], fromState: 'empty' },
        { from: 'your-details', control: 'page-header.back', to: ['pick-a-time'] },
        { from: 'your-details', control: 'form.submit', to: ['thanks', 'diary:success'], effect: 'create' },
        { from: 'thanks', control: 'confirmation.primary', to: ['home'] },
        { from: 'thanks', control: 'confirmation.secondary', to: ['diary'] },
        { from: 'diary', control: 'page-header.primary', to: ['home'] },
        { from: 'diary', control: 'table.open', to: ['diary-entry'] },
        { from: 'diary', control: 'empty-state.action', to: ['home'], fromState: 'empty' },
        { from: 'diary-entry', control: 'page-header.back', to: ['diary'] },
        { from: 'diary-entry', control: 'page-header.primary', to: ['home'] },
        { from: 'diary-entry', control: 'page-header.danger', to: ['cancel'] },
        {
          from: 'cancel',
          control: 'dialog.confirm',
          to: ['diary:success'],
          effect: 'delete',
          feedback: 'Booking cancelled',
        },
        { from: 'cancel', control: 'dialog.cancel', to: ['diary-entry'] },
      ],
    };
  },
};
