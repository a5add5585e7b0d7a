import { steadyText } from '../../address.ts';
import { rule } from '../../rule.ts';
import { hasOwnRule } from './messages.ts';

export const exception = rule({
  id: 'exception',
  category: 'console',
  severity: 'high',
  title: 'A script stops with an error',
  needs: ['errors'],
  check: ({ errors }, { plan }) =>
    errors
      .filter(({ thrown, text }) => thrown && !(plan.site && hasOwnRule(text)))
      .map(({ text }) => ({ detail: steadyText(text, plan.baseUrl) })),
});
