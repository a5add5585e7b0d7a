import { steadyText } from '../../address.ts';
import { rule } from '../../rule.ts';
import { hasOwnRule } from './messages.ts';

const REPEATS = 3;

export const repeatedWarning = rule({
  id: 'repeated-warning',
  category: 'console',
  severity: 'low',
  title: 'The page logs the same warning again and again',
  needs: ['warnings'],
  check({ warnings }, { plan }) {
    const groups = new Map<string, string[]>();
    for (const text of warnings.filter((warning) => !hasOwnRule(warning))) {
      const said = steadyText(text, plan.baseUrl);
      const cause = said.replace(/\d+/g, '0');
      groups.set(cause, [...(groups.get(cause) ?? []), said].slice(0, REPEATS));
    }
    return [...groups].flatMap(([cause, [detail = '', ...rest]]) =>
      rest.length + 1 < REPEATS ? [] : { cause, detail },
    );
  },
});
