import { steadyText } from '../../address.ts';
import { rule } from '../../rule.ts';
import { hasOwnRule } from './messages.ts';

export const consoleError = rule({
  id: 'console-error',
  category: 'console',
  severity: 'medium',
  title: 'The page logs an error',
  needs: ['errors'],
  check: ({ errors }, { plan }) =>
    errors
      .filter(({ thrown, text }) => !thrown && !(plan.site && hasOwnRule(text)))
      .map(({ text }) => ({ detail: steadyText(text, plan.baseUrl) })),
});
