import { centered, columns, stack } from '../wire.ts';
import { defineBlock, linkButton } from './kind.ts';

export const confirmation = defineBlock({
  type: 'confirmation',
  label: 'Confirmation',
  summary: 'A big tick, what happens next, and the way onward.',
  isHeading: true,
  mainControl: 'primary',
  controls: { primary: 'primary', secondary: 'secondary' },
  wording: () => ({
    title: 'All done',
    body: 'We have sent you an email with the details.',
    primary: 'Continue',
    secondary: 'Back to the start',
  }),
  content: ({ link }) => ({ primary: link('primary'), secondary: link('secondary') }),
  wire: ({ primary, secondary, text: words }) =>
    stack(
      centered(`✓ ${words.title}`, 'title'),
      centered(words.body, 'muted'),
      columns(18, [linkButton(words.primary, primary, true), linkButton(words.secondary, secondary)]),
    ),
});
