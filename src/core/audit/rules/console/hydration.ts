import { steadyText } from '../../address.ts';
import { rule } from '../../rule.ts';
import { MESSAGE_KINDS } from './messages.ts';

/** One mismatch makes several messages, so a page gives one fault. */
export const hydration = rule({
  id: 'hydration',
  category: 'console',
  severity: 'high',
  title: 'The page that the server sent differs from what the browser drew',
  needs: ['errors', 'warnings'],
  check: ({ errors, warnings }, { plan }) =>
    [...errors.map(({ text }) => text), ...warnings]
      .filter((text) => MESSAGE_KINDS.hydration.test(text))
      .slice(0, 1)
      .map((text) => ({ cause: '', detail: `Hydration failed: ${steadyText(text, plan.baseUrl)}` })),
});
