import { describeChange } from '../../core/component/changes.ts';
import { componentFolder, type Decisions, PAGE_FILE } from '../../core/component/record.ts';
import { type State, type Step, task } from '../engine/steps.ts';
import { replaceEdits } from '../parts/replace-edits.ts';
import { briefOf, gapsOf } from './gaps.ts';
import { flagsOf } from './matrix.ts';
import { tokens } from './shape.ts';
import { change, earlier, platform, reason, where } from './which.ts';

const files = () => import('../../core/component/files.ts');

export function decisionsOf(state: State): Decisions {
  const decisions = {
    ...briefOf(state),
    where: state.get(where),
    platform: state.get(platform),
    change: { isNew: state.get(change) === 'new', note: state.find(reason) ?? '', differences: [] },
    gaps: gapsOf(state),
    source: flagsOf(state),
  };
  return { ...decisions, change: describeChange(state.get(earlier).record, decisions) };
}

/** The tokens are read from the disk again. They are in the input so that a change to them writes the spec anew. */
const inputOf = (state: State) => ({ decisions: decisionsOf(state), tokens: state.get(tokens) });

const clashes = task('spec-clashes', {
  title: 'Look for your own edits',
  readsOnly: true,
  recheck: true,
  input: inputOf,
  run: async ({ decisions }, { workspace }) => (await files()).findComponentClashes(workspace, decisions),
});
const edits = replaceEdits('replace-spec', clashes);

export const written = task('spec-written', {
  title: 'Write the spec and its page',
  input: (state) => ({ ...inputOf(state), replace: edits.toReplace(state) }),
  async run({ decisions, replace }, { workspace, attended }) {
    const saved = (await files()).saveComponent(workspace, decisions, replace);
    if (attended) {
      const { openInBrowser } = await import('../../core/preview/open.ts');
      await openInBrowser(`${componentFolder(workspace, decisions.name)}/${PAGE_FILE}`);
    }
    return saved;
  },
});

export const writeSteps: Step[] = [...edits.steps, written];
