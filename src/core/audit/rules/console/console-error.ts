import { steadyText } from '../../address.ts';
import { rule } from '../../rule.ts';

export const consoleError = rule({
  id: 'console-error',
  category: 'console',
  severity: 'medium',
  title: 'The page logs an error',
  needs: ['errors'],
  check: ({ errors }, { plan }) =>
    errors.filter(({ thrown }) => !thrown).map(({ text }) => ({ detail: steadyText(text, plan.baseUrl) })),
});
