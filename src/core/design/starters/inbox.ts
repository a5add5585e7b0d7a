import { nounsOf } from '../blocks/kind.ts';
import { block, SIDE_SHELL, screen } from './plan.ts';
import { recordScreenIds } from './records.ts';
import { preferencesScreen } from './settings.ts';
import type { Starter } from './starter.ts';

export const inbox: Starter = {
  name: 'inbox',
  label: 'An inbox',
  summary: 'A list of conversations, with the open one beside it.',
  noun: {
    prompt: 'What arrives in it?',
    hint: 'One thing, in your own words: conversation, ticket, enquiry.',
    usual: 'conversation',
  },
  usualFields: 'Subject, From: person, Status (Open / Waiting / Closed), Received: date, Message',
  plan({ entity }) {
    const { one } = nounsOf(entity);
    const { detail, add } = recordScreenIds(entity);
    const of = { entity: entity.id };
    const list = block('list', { ...of, width: 'narrow' });
    const firstPassage = entity.fields.findIndex(({ type }) => type === 'long-text');
    const asked = entity.fields.filter(
      ({ type }, index) => index === firstPassage || ['person', 'email', 'text'].includes(type),
    );
    return {
      screens: [
        screen({
          id: 'inbox',
          title: 'Inbox',
          job: 'See who is waiting for an answer.',
          primaryAction: `New ${one}`,
          entryPoint: 'Opening the product',
          pattern: ['List and thread, side by side', 'People work through many in a row, so the list stays in view.'],
          inMenu: true,
          icon: 'inbox',
          blocks: [
            ...SIDE_SHELL,
            block('page-header'),
            list,
            block('thread', { ...of, wideOnly: true }),
            block('empty-state', {
              text: { body: 'When someone writes in, you can read it and reply here.', action: `New ${one}` },
            }),
          ],
        }),
        screen({
          id: detail,
          title: entity.name,
          job: `Read one ${one} and reply.`,
          primaryAction: 'Send',
          entryPoint: 'An item of Inbox',
          pattern: ['Thread', 'On a phone the thread needs the whole screen.'],
          blocks: [
            ...SIDE_SHELL,
            block('page-header'),
            { ...list, wideOnly: true },
            block('thread', { ...of, variant: 'record' }),
          ],
          states: ['default', 'loading', 'error'],
        }),
        screen({
          id: add,
          title: `New ${one}`,
          job: `Start a ${one} yourself.`,
          primaryAction: 'Send',
          entryPoint: 'The main button of Inbox',
          pattern: ['Single-page form', 'It asks only what a first message needs.'],
          blocks: [
            ...SIDE_SHELL,
            block('page-header'),
            block('form', { ...of, fields: asked.map(({ id }) => id), text: { submit: 'Send', working: 'Sending' } }),
          ],
          states: ['default', 'loading', 'error'],
        }),
        preferencesScreen('notifications', 'Settings', SIDE_SHELL),
      ],
      links: [
        { from: 'inbox', control: 'page-header.primary', to: [add] },
        { from: 'inbox', control: 'list.open', to: [detail, 'inbox'] },
        { from: 'inbox', control: 'empty-state.action', to: [add], fromState: 'empty' },
        { from: detail, control: 'page-header.back', to: ['inbox'] },
        { from: detail, control: 'list.open', to: [detail] },
        { from: add, control: 'page-header.back', to: ['inbox'] },
        { from: add, control: 'form.submit', to: ['inbox:success'], effect: 'create', feedback: 'Sent' },
        { from: add, control: 'form.cancel', to: ['inbox'] },
        {
          from: 'notifications',
          control: 'settings-group.save',
          to: ['notifications:success'],
          feedback: 'Settings saved',
        },
      ],
    };
  },
};
