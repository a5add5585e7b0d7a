import { rule } from '../../rule.ts';
import { hasOwnRule, messageOf } from './messages.ts';

export const exception = rule({
  id: 'exception',
  category: 'console',
  severity: 'high',
  title: 'A script stops with an error',
  needs: ['errors'],
  check: ({ errors }, whole) =>
    errors
      .filter(({ thrown, text }) => thrown && !(whole.plan.site && hasOwnRule(text)))
      .map(({ text }) => ({ detail: messageOf(text, whole) })),
});
