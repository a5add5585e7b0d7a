import { steadyText } from '../../address.ts';
import { rule } from '../../rule.ts';
import { hasOwnRule } from '../console/messages.ts';

export const actionThrows = rule({
  id: 'action-throws',
  category: 'functional',
  severity: 'high',
  title: 'Using a control makes a script stop with an error',
  needs: ['action'],
  check: ({ action: { control, doing, reaction } }, { plan }) =>
    reaction.errors
      .filter(({ thrown, text }) => thrown && !hasOwnRule(text))
      .slice(0, 1)
      .map(({ text }) => {
        const said = steadyText(text, plan.baseUrl);
        const severity = control.type === 'form' && !reaction.appeared.length ? 'critical' : 'high';
        return { selector: control.selector, sameAs: `exception ${said}`, severity, detail: `${doing} throws ${said}` };
      }),
});
