import { brokenAliases } from '../../core/tokens/broken.ts';
import type { Flow } from '../engine/flow.ts';
import { group, type State } from '../engine/steps.ts';
import { mode, offline } from '../parts/token-sources.ts';
import { exportReport, exportSteps } from './export.ts';
import { lintObjection, lintReport, lintSteps } from './lint.ts';
import { action, source } from './shared.ts';
import { listed, showReport } from './show.ts';

const doing = (wanted: string) => (state: State) => state.get(action) === wanted;

export const tokensFlow: Flow = {
  command: 'tokens',
  unsaved: true,
  positional: [action, source.given],
  steps: [
    action,
    ...source.steps,
    mode,
    offline,
    group({ when: doing('show'), steps: [listed] }),
    group({ when: doing('export'), steps: exportSteps }),
    group({ when: doing('lint'), steps: lintSteps }),
  ],
  report: (state) => ({ show: showReport, export: exportReport, lint: lintReport })[state.get(action)](state),
  objection(state) {
    if (state.get(action) === 'lint') return lintObjection(state);
    const list = state.find(listed);
    return list?.errors.length
      ? brokenAliases(list, 'Correct the aliases, or name the files that define them too.')
      : undefined;
  },
};
