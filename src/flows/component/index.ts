import { GATED_WORK } from '../../core/component/gate.ts';
import type { Flow } from '../engine/flow.ts';
import { group } from '../engine/steps.ts';
import { gateCheck, gateSteps } from '../prototype/gate.ts';
import { gapSteps } from './gaps.ts';
import { matrix } from './matrix.ts';
import { report } from './report.ts';
import { restyleSteps } from './restyle.ts';
import { shapeSteps, tokens } from './shape.ts';
import { component, nameOf, whichSteps } from './which.ts';
import { writeSteps } from './write.ts';

export const componentFlow: Flow = {
  command: 'component',
  positional: [component],
  stages: ['Component', 'System', 'States', 'Spec'],
  steps: [
    group({ stage: 'Component', steps: [gateCheck, ...whichSteps] }),
    group({ stage: 'System', steps: [...gateSteps(GATED_WORK), tokens] }),
    group({ stage: 'States', steps: [...shapeSteps, matrix] }),
    group({ stage: 'Spec', steps: [...restyleSteps, ...gapSteps, ...writeSteps] }),
  ],
  subject: (state) => `the component ${nameOf(state)}`,
  report,
};
