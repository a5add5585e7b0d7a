import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Problem } from '../../core/problem.ts';
import { prototypeFolder, shownPath } from '../../core/workspace/workspace.ts';
import { choose } from '../engine/questions.ts';
import { quote } from '../engine/repeat-command.ts';
import { type Choice, type Question, type Step, task } from '../engine/steps.ts';

const listed = task('prototypes', {
  title: 'Look for prototypes',
  readsOnly: true,
  input: () => null,
  async run(_, { workspace }): Promise<Choice[]> {
    const found = (await import('../../core/prototype/list.ts')).listPrototypes(workspace);
    if (found.length) return found.map(({ slug, name, dir }) => ({ value: slug, label: name, hint: dir }));
    const message = `There is no prototype in ${shownPath(workspace, workspace.prototypes)}.`;
    throw new Problem('input', 'no-prototype', message, 'Make one with draftline prototype, or go to its project.');
  },
});

/** Picks a prototype that has pages. Nobody is asked when there is only one. */
export function whichPrototype(prompt: string): { slug: Question<string>; steps: Step[] } {
  const slug = choose('slug', {
    label: 'Prototype',
    prompt,
    hint: 'These are the ones in this project.',
    help: 'A prototype is known by the name of its folder, its slug. Name it after the command to skip this question.',
    choices: (state) => state.get(listed),
    quiet: (state) => state.get(listed).length === 1,
    default: (state) => (state.get(listed).length === 1 ? state.get(listed)[0]?.value : undefined),
  });
  const hasPages = task('has-pages', {
    title: 'Look for its pages',
    readsOnly: true,
    input: (state) => state.get(slug),
    run(name, { workspace }) {
      if (existsSync(join(prototypeFolder(workspace, name), 'index.html'))) return;
      const next = `Build them: draftline prototype --slug ${quote(name)}`;
      throw new Problem('input', 'not-built', `${name} has no pages yet.`, next);
    },
  });
  return { slug, steps: [listed, slug, hasPages] };
}
