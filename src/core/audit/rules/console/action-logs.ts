import { steadyText } from '../../address.ts';
import { rule } from '../../rule.ts';

export const actionLogs = rule({
  id: 'action-logs',
  category: 'console',
  severity: 'medium',
  title: 'Using a control logs an error',
  needs: ['action'],
  check({ action: { control, doing, reaction, isMisuse } }, { plan }) {
    // A page may well log that it refused some input, or that a request failed, which is reported as such.
    if (
      isMisuse ||
      reaction.errors.some(({ thrown }) => thrown) ||
      reaction.requests.some(({ status = 0 }) => status >= 400)
    )
      return [];
    return reaction.errors.slice(0, 1).map(({ text }) => {
      const said = steadyText(text, plan.baseUrl);
      return { selector: control.selector, sameAs: `console-error ${said}`, detail: `${doing} logs: ${said}` };
    });
  },
});
