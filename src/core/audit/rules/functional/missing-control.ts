import { rule } from '../../rule.ts';

export const missingControl = rule({
  id: 'missing-control',
  category: 'functional',
  severity: 'high',
  title: 'A planned control is not on the page',
  needs: ['attempts'],
  check: (_facts, { page, views }) =>
    page.transitions
      .filter(({ id }) => views.every(({ facts }) => facts.attempts?.every(({ transition }) => transition.id !== id)))
      .map(({ id, label, control }) => ({
        cause: id,
        selector: control,
        detail: `${label} is not visible at any screen size.`,
      })),
});
