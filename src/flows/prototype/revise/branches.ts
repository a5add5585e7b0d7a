import { copyTask, imageQuestion } from '../images.ts';
import { statesQuestion } from '../states.ts';
import { type Branch, designOf } from './shared.ts';
import { colorWish, componentWish } from './wishes.ts';

const newStates = statesQuestion('new-states', designOf);
const newLogo = imageQuestion('new-logo', 'logo', {});
const newPictures = imageQuestion('new-pictures', 'pictures', {});

/** The revisions that have questions of their own. */
export const BRANCHES: Branch[] = [
  {
    value: 'states',
    label: 'The situations shown',
    hint: 'Empty, loading, error and success.',
    steps: [newStates],
    editOf: (state) => ({ type: 'set-states', states: state.get(newStates) }),
  },
  {
    value: 'logo',
    label: 'Use my logo',
    hint: 'In place of the generated mark.',
    steps: [newLogo, copyTask('new-logo-copy', (state) => state.get(newLogo))],
    editOf: (state) => ({ type: 'set-logo', path: state.get(newLogo)[0]?.to }),
  },
  {
    value: 'pictures',
    label: 'Use my pictures',
    hint: 'In place of the generated artwork.',
    steps: [newPictures, copyTask('new-pictures-copy', (state) => state.get(newPictures))],
    editOf: (state) => ({ type: 'set-pictures', paths: state.get(newPictures).map(({ to }) => to) }),
  },
  colorWish,
  componentWish,
];
