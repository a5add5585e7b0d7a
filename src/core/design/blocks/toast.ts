import { transitionsTo } from '../lookup.ts';
import { text } from '../wire.ts';
import { feedbackOf } from './feedback.ts';
import { defineBlock } from './kind.ts';

/** Every screen has one for its success state, whether or not it is among the screen's blocks. */
export const toast = defineBlock({
  type: 'toast',
  sheets: ['components/toast'],
  label: 'Toast',
  summary: 'A short message that confirms something worked.',
  region: 'notice',
  states: ['success'],
  wording({ design, screen, voice }) {
    const messages = transitionsTo(design, screen.id).map((transition) => feedbackOf(design, transition, voice));
    return { message: messages.find(Boolean) ?? voice.saved('change') };
  },
  content: () => ({}),
  wire: ({ text: words }) => text(`✓ ${words.message}`, 'strong'),
});
