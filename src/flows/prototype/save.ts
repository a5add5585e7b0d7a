import { writeDesign } from '../../core/design/file.ts';
import { prototypeFolder } from '../../core/workspace/workspace.ts';
import { type Step, task } from '../engine/steps.ts';
import { configured } from './setup.ts';
import { DRAFT } from './shared.ts';
import { name, slug, work } from './start.ts';
import { statesQuestion, withStates } from './states.ts';

const states = statesQuestion('states', (state) => state.get(DRAFT));

export const designSaved = task('design', {
  title: 'Save the design',
  locks: { reason: 'The prototype has its folder now. To rename it, choose Revise.', only: [slug, work, name] },
  input: (state) => ({ slug: state.get(configured).slug, design: withStates(state.get(DRAFT), state.get(states)) }),
  run(input, { workspace }) {
    writeDesign(prototypeFolder(workspace, input.slug), input.design);
    return input.design;
  },
});

export const saveSteps: Step[] = [states, designSaved];
