import { card, centered } from '../wire.ts';
import { defineBlock } from './kind.ts';

export const proposal = defineBlock({
  type: 'proposal',
  label: 'New component',
  summary: 'The place of a component that is approved but not drawn yet.',
  needsExtension: true,
  wording: () => ({ title: 'New component', body: '', note: 'To be designed' }),
  content: () => ({}),
  wire: ({ text: words }) => card(centered(words.title, 'strong'), centered(words.body, 'muted')),
});
