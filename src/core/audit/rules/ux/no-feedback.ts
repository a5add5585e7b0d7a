import { type Fault, rule } from '../../rule.ts';
import { FEEDBACK_MS } from '../../thresholds.ts';

export const noFeedback = rule({
  id: 'no-feedback',
  category: 'ux',
  severity: 'medium',
  title: 'A control gives no sign that it worked',
  needs: ['action'],
  check({ action: { control, doing, reaction, isMisuse } }): Fault[] {
    const own = { selector: control.selector, cause: control.signature };
    if (reaction.errors.length > 0 || reaction.arrival || isMisuse) return [];
    if (reaction.wasSilent)
      return [{ ...own, detail: `${doing} shows nothing for more than ${FEEDBACK_MS} ms. Show that it is working.` }];
    const wasStored = reaction.requests.some(
      ({ method, status = 0, url }) =>
        method !== 'GET' && status >= 200 && status < 300 && !/graphql|collect|track/.test(url),
    );
    const isUnsaid = wasStored && !reaction.changed && !reaction.departure && reaction.dialogs.length === 0;
    return isUnsaid
      ? [{ ...own, detail: `${doing} sends a change to the server, and nothing on the page says so.` }]
      : [];
  },
});
