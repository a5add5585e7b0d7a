import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

export const faultyMarkup = rule({
  id: 'faulty-markup',
  category: 'accessibility',
  severity: 'low',
  title: 'The markup is faulty',
  needs: ['markup'],
  check: ({ markup }) =>
    advise(markup, {
      obsolete: (what) => ({
        title: 'The markup is obsolete',
        detail: `${what} is obsolete. Use current elements, and CSS for the look.`,
      }),
      'same-id': (id) => ({
        title: 'An id is used more than once',
        detail: `Several elements have the id "${id}". Give each its own.`,
        cause: 'id',
      }),
      'same-id-in-use': (id) => ({
        title: 'An id is used more than once',
        detail: `A label or ARIA attribute points to "${id}", and reaches only the first of several. Give each its own id.`,
        cause: 'id',
        wcag: ['1.3.1'],
      }),
      nesting: (what) => ({
        title: 'An element is where HTML does not allow it',
        detail: `${what}, which browsers and screen readers treat in different ways. Move it out.`,
      }),
      unfocusable: (name) => ({
        title: 'A control cannot be reached with the keyboard',
        detail: `"${name}" has the role of a control but takes no focus. Use a native control, or add tabindex="0".`,
        wcag: ['2.1.1'],
        severity: 'medium',
      }),
    }),
});
