import { addressOf, isOwn, samePage, shownAddress } from '../../address.ts';
import type { Attempt } from '../../facts.ts';
import type { AuditPlan } from '../../plan.ts';
import { pageUrl } from '../../result.ts';
import { type Fault, rule } from '../../rule.ts';

const isAtDestination = ({ transition, landedOn = '' }: Attempt, { baseUrl }: AuditPlan): boolean =>
  samePage(landedOn, addressOf(transition.leadsTo, baseUrl));

export const arrived = (attempt: Attempt, plan: AuditPlan): boolean =>
  isAtDestination(attempt, plan) && (attempt.status ?? 200) < 400;

export const brokenTransition = rule({
  id: 'broken-transition',
  category: 'functional',
  severity: 'critical',
  title: 'A control does not lead where it should',
  needs: ['attempts'],
  layout: true,
  check: ({ attempts }, { plan, page }) =>
    attempts
      .filter((attempt) => !arrived(attempt, plan))
      .map((attempt): Fault => {
        const { transition, obstacle, landedOn = '', status } = attempt;
        const { id: cause, label, control: selector } = transition;
        const wanted = pageUrl({ path: transition.leadsTo });
        if (obstacle) return { cause, selector, detail: `${label} cannot be clicked: it ${obstacle}.` };
        if (isAtDestination(attempt, plan)) {
          return { missing: wanted, selector, detail: `${label} leads to ${wanted}, which answers ${status}.` };
        }
        const stayed = samePage(landedOn, addressOf(page.path, plan.baseUrl));
        const place = isOwn(landedOn, plan.baseUrl) ? shownAddress(landedOn, plan.baseUrl) : 'no page of this site';
        const outcome = stayed ? 'stays on the same page' : `leads to ${place}`;
        return { cause, selector, detail: `${label} should lead to ${wanted}, but ${outcome}.` };
      }),
});
