import type { Edit } from '../../../core/design/edits/index.ts';
import { lastStanding } from '../../../core/design/edits/undo.ts';
import { saveRevision } from '../../../core/design/file.ts';
import { unsettleAlternatives } from '../../../core/prototype/alternatives/records.ts';
import { type Comment, setCommentStatus } from '../../../core/prototype/comments.ts';
import { prototypeFolder } from '../../../core/workspace/workspace.ts';
import { choose } from '../../engine/questions.ts';
import { type Choice, group, ifKnown, type State, type Step, task } from '../../engine/steps.ts';
import { placeOf } from '../../parts/comments.ts';
import { configured } from '../setup.ts';
import { BRANCHES } from './branches.ts';
import { actionsOf } from './change.ts';
import { AREAS } from './changes.ts';
import { listedEdit, listedSteps, plain } from './listed.ts';
import { AREA, COMMENT, commentOf, designOf, HELP, original, revisionPanel, SCREEN, scopeOf } from './shared.ts';

const NO_COMMENT = 'none';

/** Ways to close a comment with no change to the design. */
const CLOSINGS: (Choice & { status: Comment['status'] })[] = [
  {
    value: 'resolved',
    label: 'Nothing: it is already dealt with',
    hint: 'The comment is closed as resolved.',
    status: 'resolved',
  },
  { value: 'rejected', label: 'Nothing: I disagree', hint: 'The comment is closed as rejected.', status: 'rejected' },
];

const comment = choose(COMMENT.id, {
  label: 'Comment',
  about: `The id of the reviewer's comment that a revision answers, or ${NO_COMMENT}`,
  prompt: 'Which comment do you want to deal with?',
  hint: 'The oldest is first. The next one is offered in the next round.',
  help: 'Reviewers leave comments with the Feedback button in the preview. One that you answer with a change is marked as resolved.',
  when: (state) => state.get(original).comments.length > 0,
  local: true,
  choices: (state) => [
    ...state.get(original).comments.map((it) => ({
      value: it.id,
      label: it.comment,
      hint: `${placeOf(it, designOf(state))}: “${it.comment}”`,
    })),
    { value: NO_COMMENT, label: 'None: I have a change of my own' },
  ],
  default: (state) => state.get(original).comments[0]?.id,
  unattended: () => NO_COMMENT,
  panel: (state) => revisionPanel(state),
});

const begun = task('comment-begun', {
  title: 'Mark the comment as in progress',
  when: (state) => commentOf(state) !== undefined,
  input: (state) => ({ slug: state.get(configured).slug, id: state.get(comment) }),
  run({ slug, id }, { workspace, previous }) {
    const dir = prototypeFolder(workspace, slug);
    if (typeof previous === 'string') setCommentStatus(dir, previous, 'pending');
    setCommentStatus(dir, id, 'in_progress');
    return id;
  },
});

function areas(state: State): Choice[] {
  const possible =
    ifKnown(() => AREAS.filter((it) => it.onScreen || actionsOf(it, scopeOf(state)).length > 0)) ?? AREAS;
  const [undo, others] = [true, false].map((isUndo) => possible.filter(({ value }) => (value === 'undo') === isUndo));
  const closings = (ifKnown(() => commentOf(state) !== undefined) ?? true) ? CLOSINGS : [];
  return [...(others ?? []), ...BRANCHES, ...(undo ?? []), ...closings].map(plain);
}

const branchOf = (state: State) => BRANCHES.find(({ value }) => value === state.get(AREA));
const listedOf = (state: State) => AREAS.find(({ value }) => value === state.get(AREA));
const editOf = (state: State): Edit | undefined =>
  listedOf(state) ? listedEdit(state) : branchOf(state)?.editOf(state);

const area = choose(AREA.id, {
  label: 'Change',
  prompt: 'What would you like to change?',
  hint(state) {
    const said = ifKnown(() => commentOf(state)?.comment);
    return said ? `The comment says: “${said}”` : 'One change a round. The page in your browser reloads by itself.';
  },
  help: HELP,
  choices: areas,
  default: (state) =>
    ['layout', 'visual'].includes(ifKnown(() => commentOf(state)?.type) ?? '') ? 'block' : 'wording',
  isVerdict: true,
  panel: (state) => revisionPanel(state, state.get(AREA) === 'undo' ? editOf : undefined),
});

const onScreen = choose(SCREEN.id, {
  label: 'On',
  prompt: 'On which screen?',
  hint: 'The sketch shows the highlighted one.',
  help: HELP,
  when: (state) => (listedOf(state) ?? branchOf(state))?.onScreen === true,
  choices: (state) => designOf(state).screens.map(({ id, title }) => ({ value: id, label: title })),
  default: (state) => scopeOf(state).screen.id,
  isVerdict: true,
  panel: (state) => revisionPanel(state),
});

const revised = task('revision', {
  title: 'Make the change',
  locks: { reason: 'The change is made. To take it back, choose Revise, then Undo.' },
  input: (state) => ({
    slug: state.get(configured).slug,
    edit: editOf(state),
    before: designOf(state).revisions.length,
    undoesChoice: state.get(AREA) === 'undo' && lastStanding(designOf(state))?.edit.type === 'take-direction',
    commentId: commentOf(state)?.id,
    closing: CLOSINGS.find(({ value }) => value === state.get(AREA))?.status,
  }),
  run({ slug, edit, before, undoesChoice, commentId, closing }, { workspace }) {
    const dir = prototypeFolder(workspace, slug);
    if (edit) saveRevision(dir, edit, before);
    if (undoesChoice) unsettleAlternatives(dir);
    if (commentId) setCommentStatus(dir, commentId, closing ?? (edit ? 'resolved' : 'pending'));
  },
});

export const reviseSteps: Step[] = [
  original,
  comment,
  begun,
  area,
  onScreen,
  group({ when: (state) => listedOf(state) !== undefined, steps: listedSteps }),
  ...BRANCHES.map((branch) => group({ when: (state) => branchOf(state) === branch, steps: branch.steps })),
  revised,
];
