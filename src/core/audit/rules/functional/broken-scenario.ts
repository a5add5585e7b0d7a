import { scenarioNamedBy } from '../../address.ts';
import { rule } from '../../rule.ts';

export const brokenScenario = rule({
  id: 'broken-scenario',
  category: 'functional',
  severity: 'high',
  title: 'A page does not follow its scenario',
  needs: ['showsScenario', 'requests'],
  check({ showsScenario, requests }, { page: { scenario, label } }) {
    if (!scenario) return [];
    const hasAsked = requests.some(({ url }) => scenarioNamedBy(new URL(url)) === scenario.id);
    if (hasAsked && showsScenario) return [];
    const fault = hasAsked ? `does not show ${scenario.sign}` : 'never fetches the scenario’s fixture';
    return [{ cause: scenario.id, detail: `${label} ${fault}.` }];
  },
});
