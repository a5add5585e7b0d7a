import { rule } from '../../rule.ts';

export const csrfToken = rule({
  id: 'csrf-token',
  category: 'functional',
  severity: 'high',
  title: 'A form has no token against forgery',
  needs: ['unguardedForms'],
  check: ({ unguardedForms }) =>
    unguardedForms.map((selector) => ({
      selector,
      cause: selector,
      detail:
        'The form posts with no authenticity_token, so Rails either refuses it or cannot tell it from a forged one. Build it with form_with.',
    })),
});
