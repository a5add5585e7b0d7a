import { card, row, text } from '../wire.ts';
import { defineBlock, linkButton, nounsOf, numbered, type Surround } from './kind.ts';

function settingsText({ design, block, entity }: Surround): Record<string, string> {
  const { one } = nounsOf(entity);
  const topic = design.entities.length ? `a new ${one}` : 'something new';
  return block.variant === 'privacy'
    ? {
        heading: 'Privacy',
        label1: 'Ask for a code when I sign in',
        note1: 'We send it to your phone, on any device that is new to us.',
        label2: 'Stay signed in on this device',
        note2: 'Switch this off on a computer that others use.',
        label3: 'Share usage statistics',
        note3: `Anonymous counts that help us to improve ${design.name}.`,
      }
    : {
        heading: 'Notifications',
        label1: 'As things happen',
        note1: `Tell me straight away when there is ${topic}.`,
        label2: 'Weekly summary',
        note2: 'One email on Monday morning, with what changed.',
        label3: 'News and tips',
        note3: `Occasional notes from ${design.name}. Never more than one a month.`,
      };
}

export const settingsGroup = defineBlock({
  type: 'settings-group',
  sheets: ['blocks/settings-group', 'components/switch'],
  label: 'Settings',
  summary: 'A group of switches, each with a line that explains it.',
  repeats: true,
  scripts: ['switches'],
  controls: { save: 'save' },
  wording: (at): Record<string, string> => ({ ...settingsText(at), save: 'Save changes' }),
  content: ({ link }, words) => ({
    items: numbered(words, 'label', 'note').map((item, index) => ({ ...item, on: index < 2 })),
    save: link('save'),
  }),
  wire: ({ items, save, text: words }) =>
    card(
      text(words.heading ?? '', 'strong'),
      ...items.map(({ label, on }) =>
        row(
          [text(label)],
          [text(on ? '(on ●)' : '(● off)', 'muted', { control: label, does: 'Switches it on or off.' })],
        ),
      ),
      linkButton(words.save ?? '', save, true),
    ),
});
