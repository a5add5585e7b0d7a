import { Problem } from '../../core/problem.ts';
import { count, listOf } from '../../core/text/words.ts';
import { confirm } from '../engine/questions.ts';
import type { State, Step, Task } from '../engine/steps.ts';

const MOST_NAMED = 3;

export function nameFiles(paths: readonly string[]): string {
  const more = paths.length - MOST_NAMED;
  return listOf([...paths.slice(0, MOST_NAMED), ...(more > 0 ? [count(more, 'more file')] : [])]);
}

/** Asks before files that the user edited are written again. `search` lists them, and a yes holds for that list only. */
export function replaceEdits(id: string, search: Task<string[]>): { steps: Step[]; toReplace(state: State): string[] } {
  const clashes: Task<string[]> = { ...search, asksAgain: [{ id }] };
  const question = confirm(id, {
    label: 'Your own edits',
    about: 'Replace files that you edited by hand, where Draftline has a newer version?',
    prompt: (state) => `You edited ${nameFiles(state.get(clashes))} by hand. Replace your edits?`,
    hint: 'Draftline has a newer version to write.',
    help: 'Draftline remembers what it wrote, so it can tell your edits from its own. It does not merge the two: a file that you keep misses this change.',
    when: (state) => state.get(clashes).length > 0,
    local: true,
    default: false,
    yes: { label: 'Replace them', hint: 'Your edits to these files are lost.' },
    no: { label: 'Keep my edits', hint: 'These files stay as they are, without the change. The rest are updated.' },
    unattended(state) {
      const message = `${nameFiles(state.get(clashes))} would be written again, and the edits made there by hand would be lost.`;
      throw new Problem(
        'input',
        'edited-files',
        message,
        `Your answers so far are saved. Run draftline resume --${id} no to keep the edits, or --${id} yes to replace them.`,
      );
    },
  });
  return { steps: [clashes, question], toReplace: (state) => (state.find(question) ? state.get(clashes) : []) };
}
