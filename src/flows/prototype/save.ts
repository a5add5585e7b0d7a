import { setLogo, setPictures } from '../../core/design/edits/looks.ts';
import { writeDesign } from '../../core/design/file.ts';
import type { Design } from '../../core/design/schema.ts';
import { prototypeFolder } from '../../core/workspace/workspace.ts';
import { type State, type Step, task } from '../engine/steps.ts';
import { copyTask, imageQuestion } from './images.ts';
import { configured } from './setup.ts';
import { DRAFT } from './shared.ts';
import { name, slug, work } from './start.ts';
import { statesQuestion, withStates } from './states.ts';

const states = statesQuestion('states', (state) => state.get(DRAFT));

const logo = imageQuestion('logo', 'logo', { quiet: true });
const pictures = imageQuestion('pictures', 'pictures', { quiet: true });

function finished(state: State): Design {
  const [ownLogo, ownPictures] = [logo, pictures].map((question) => state.find(question)?.map(({ to }) => to) ?? []);
  const design = withStates(state.get(DRAFT), state.get(states));
  return setPictures(setLogo(design, { path: ownLogo?.[0] }).design, { paths: ownPictures ?? [] }).design;
}

export const designSaved = task('design', {
  title: 'Save the design',
  locks: { reason: 'The prototype has its folder now. To rename it, choose Revise.', only: [slug, work, name] },
  input: (state) => ({ slug: state.get(configured).slug, design: finished(state) }),
  run(input, { workspace }) {
    writeDesign(prototypeFolder(workspace, input.slug), input.design);
    return input.design;
  },
});

export const saveSteps: Step[] = [
  states,
  logo,
  pictures,
  copyTask('copies', (state) => [logo, pictures].flatMap((question) => state.find(question) ?? [])),
  designSaved,
];
