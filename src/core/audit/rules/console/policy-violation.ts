import { steadyText } from '../../address.ts';
import { rule } from '../../rule.ts';
import { MESSAGE_KINDS } from './messages.ts';

export const policyViolation = rule({
  id: 'policy-violation',
  category: 'console',
  severity: 'medium',
  title: 'A security policy blocks part of the page',
  needs: ['errors'],
  check: ({ errors }, { plan }) =>
    errors
      .filter(({ text }) => MESSAGE_KINDS['policy-violation'].test(text))
      // A nonce or a hash is new on each load.
      .map(({ text }) => ({ detail: steadyText(text.replace(/'(nonce|sha\d+)-[^']+'/g, "'$1-…'"), plan.baseUrl) })),
});
