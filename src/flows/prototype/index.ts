import { prototypeStatus } from '../../core/prototype/list.ts';
import type { Flow } from '../engine/flow.ts';
import { group, repeat } from '../engine/steps.ts';
import { browserSteps } from '../parts/browser.ts';
import { alternativeSteps } from './alternatives.ts';
import { approved, approveSteps } from './approve.ts';
import { buildSteps, built, preview } from './build.ts';
import { contentSteps } from './content.ts';
import { audited, feedback } from './feedback.ts';
import { wireframeDraft } from './from-wireframe.ts';
import { gateCheck, gateSteps } from './gate.ts';
import { report } from './report.ts';
import { reviseSteps } from './revise/index.ts';
import { saveSteps } from './save.ts';
import { configured, setupSteps } from './setup.ts';
import { isFromWireframe, isNew, slugOf, startSteps } from './start.ts';

const rounds = repeat('round', {
  steps: [
    ...buildSteps,
    audited,
    feedback,
    group({ when: (state) => state.get(feedback) === 'revise', steps: reviseSteps }),
    group({ when: (state) => state.get(feedback) === 'alternative', steps: alternativeSteps }),
    group({ when: (state) => state.get(feedback) === 'approve', stage: 'Approve', steps: approveSteps }),
  ],
  until: (state) => Boolean(state.find(approved)),
});

export const prototypeFlow: Flow = {
  command: 'prototype',
  stages: ['Design', 'System', 'Review', 'Approve'],
  steps: [
    group({
      stage: 'Design',
      steps: [
        gateCheck,
        ...startSteps,
        ...setupSteps,
        group({ when: (state) => isNew(state) && !isFromWireframe(state), steps: contentSteps }),
        group({ when: isFromWireframe, steps: [wireframeDraft] }),
      ],
    }),
    group({ stage: 'System', steps: gateSteps('A prototype') }),
    group({ stage: 'Review', steps: [group({ when: isNew, steps: saveSteps }), ...browserSteps, preview, rounds] }),
  ],
  subject: slugOf,
  isSettled(state) {
    const { approval, tokensChanged } = prototypeStatus(state.workspace, state.get(configured).slug);
    return state.get(built) && approval === 'approved' && !tokensChanged;
  },
  extraFlags: (state) => ({ slug: slugOf(state) }),
  report,
};
