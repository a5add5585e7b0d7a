import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

export const fieldNote = rule({
  id: 'field-note',
  category: 'accessibility',
  severity: 'low',
  title: 'Text beside a field is not tied to it',
  needs: ['fieldNotes'],
  check: ({ fieldNotes }) =>
    advise(fieldNotes, {
      hint: (text) => ({
        title: 'A hint is not tied to its field',
        detail: `"${text}" is not read out with the field. Point to it with aria-describedby.`,
      }),
      error: (text) => ({
        title: 'An error message is not tied to its field',
        detail: `"${text}" is not read out with the field. Point to it with aria-describedby.`,
        wcag: ['1.3.1'],
        severity: 'medium',
      }),
      'colour-only': () => ({
        title: 'A field is marked as wrong, with no message',
        detail: 'Only its style says that this field is wrong. Say in words what to change, and set aria-invalid.',
      }),
    }),
});
