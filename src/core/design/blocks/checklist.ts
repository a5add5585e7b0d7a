import { card, text } from '../wire.ts';
import { defineBlock, linkButton, nounsOf, numbered } from './kind.ts';

const DONE = 2;

export const checklist = defineBlock({
  type: 'checklist',
  label: 'Checklist',
  summary: 'First steps to tick off, with how far along they are.',
  width: 'half',
  scripts: ['switches'],
  controls: { action: 'action' },
  wording: ({ entity }): Record<string, string> => ({
    heading: 'Your first steps',
    label1: 'Create your account',
    note1: 'You are in.',
    label2: `Add your first ${nounsOf(entity).one}`,
    note2: 'It is easier with something real to look at.',
    label3: 'Invite someone',
    note3: 'Most teams start with two or three people.',
    label4: 'Choose your reminders',
    note4: 'Hear about what matters, and nothing else.',
    action: `Add another ${nounsOf(entity).one}`,
  }),
  content: ({ link }, words) => ({
    items: numbered(words, 'label', 'note').map((item, index) => ({ ...item, on: index < DONE })),
    action: link('action'),
  }),
  wire: ({ items, action, text: words }) =>
    card(
      text(words.heading ?? '', 'strong'),
      ...items.map(({ label, on }) =>
        text(`[${on ? 'x' : ' '}] ${label}`, on ? 'muted' : undefined, { control: label, does: 'Ticks it off.' }),
      ),
      linkButton(words.action ?? '', action),
    ),
});
