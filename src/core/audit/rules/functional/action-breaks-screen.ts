import { steadyText } from '../../address.ts';
import { type Fault, rule } from '../../rule.ts';

export const actionBreaksScreen = rule({
  id: 'action-breaks-screen',
  category: 'functional',
  severity: 'high',
  title: 'Using a control leaves the page broken',
  needs: ['action'],
  check({ action: { control, doing, reaction } }, { plan }): Fault[] {
    const { screen, errors, requests, arrival, routedTo } = reaction;
    // The error that caused it is the issue, and a view with an address of its own is audited as a page.
    if (
      routedTo ||
      errors.some(({ thrown }) => thrown) ||
      [...requests, arrival].some((it) => (it?.status ?? 0) >= 400)
    )
      return [];
    const own = { selector: control.selector, cause: control.signature };
    if (screen.blankAt)
      return [
        {
          ...own,
          rule: 'blank-screen',
          title: 'Using a control leaves the page blank',
          detail: `${doing} leaves nothing where the content was.`,
        },
      ];
    if (screen.error && !screen.error.isNotFound) {
      const detail = `${doing} replaces the content with "${steadyText(screen.error.text, plan.baseUrl)}".`;
      return [{ ...own, rule: 'error-screen', title: 'Using a control shows an error screen', detail }];
    }
    const detail = `${doing} shows that it is loading (${screen.spinners[0]}), and that never ends.`;
    return screen.spinners.length
      ? [{ ...own, rule: 'endless-spinner', title: 'Something never finishes loading', detail }]
      : [];
  },
});
