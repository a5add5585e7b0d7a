import { Problem } from '../../core/problem.ts';
import { confirm } from '../engine/questions.ts';
import type { Question, Source } from '../engine/steps.ts';

/** Asks before the file named by `--out` takes the place of one that holds something else. */
export const replaceFile = (
  destination: Source<{ shown: string; isTaken: boolean }>,
  wording: { hint: string; help: string },
): Question<boolean> =>
  confirm('replace', {
    ...wording,
    label: 'Replace it',
    about: 'Replace a file of your own that has the same name?',
    prompt: (state) => `${state.get(destination).shown} already exists. Replace it?`,
    when: (state) => state.get(destination).isTaken,
    default: false,
    yes: { label: 'Replace it', hint: 'What it holds now is lost.' },
    no: { label: 'Keep it', hint: 'Nothing is written.' },
    unattended(state) {
      const message = `${state.get(destination).shown} already exists, and what it holds would be lost.`;
      throw new Problem('input', 'file-exists', message, 'Name another file with --out, or add --replace yes.');
    },
  });
