import { GATED_WORK } from '../../core/component/gate.ts';
import type { Flow } from '../engine/flow.ts';
import { group } from '../engine/steps.ts';
import { gateCheck, gateSteps } from '../prototype/gate.ts';
import { codeSteps } from './code.ts';
import { gapSteps } from './gaps.ts';
import { matrix } from './matrix.ts';
import { report } from './report.ts';
import { restyleSteps } from './restyle.ts';
import { shapeSteps, tokens } from './shape.ts';
import { component, nameOf, whichSteps } from './which.ts';
import { writeSteps, written } from './write.ts';

export const componentFlow: Flow = {
  command: 'component',
  positional: [component],
  stages: ['Choose', 'System', 'Spec', 'Code'],
  steps: [
    group({ stage: 'Choose', steps: [gateCheck, ...whichSteps] }),
    group({ stage: 'System', steps: [...gateSteps(GATED_WORK), tokens] }),
    group({ stage: 'Spec', steps: [...shapeSteps, matrix, ...restyleSteps, ...gapSteps, ...writeSteps] }),
    group({ stage: 'Code', steps: codeSteps((state) => state.get(written).plan) }),
  ],
  subject: (state) => `the component ${nameOf(state)}`,
  report,
};
