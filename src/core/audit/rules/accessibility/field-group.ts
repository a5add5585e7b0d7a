import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

export const fieldGroup = rule({
  id: 'field-group',
  category: 'accessibility',
  severity: 'low',
  title: 'Fields are not grouped as they look',
  needs: ['groups'],
  check: ({ groups }) =>
    advise(groups, {
      ungrouped: (type) => ({
        title: 'Options are not grouped',
        detail: `These ${type} options are read out without their question. Put them in a fieldset with a legend.`,
      }),
      'no-legend': () => ({
        title: 'A fieldset has no legend',
        detail: 'Its legend is missing or empty. Say there what the fields have in common.',
      }),
      'no-fields': () => ({
        title: 'A fieldset holds no fields',
        detail: 'It is announced as a group of fields. Use a section or a div to draw a box.',
      }),
      'stray-legend': (text) => ({
        title: 'A legend is outside any fieldset',
        detail: `"${text}" names nothing. Make it the first child of a fieldset.`,
      }),
    }),
});
