import { rule } from '../../rule.ts';
import { hasOwnRule, messageOf } from './messages.ts';

export const consoleError = rule({
  id: 'console-error',
  category: 'console',
  severity: 'medium',
  title: 'The page logs an error',
  needs: ['errors'],
  check: ({ errors }, whole) =>
    errors
      .filter(({ thrown, text }) => !thrown && !(whole.plan.site && hasOwnRule(text)))
      .map(({ text }) => ({ detail: messageOf(text, whole) })),
});
