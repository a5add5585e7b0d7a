import * as z from 'zod';
import { applyEdit, type Edit } from '../../core/design/edits/index.ts';
import { requireDesign, saveRevision } from '../../core/design/file.ts';
import { findScreen, firstScreen } from '../../core/design/lookup.ts';
import type { Design } from '../../core/design/schema.ts';
import { VOICE_GUIDES } from '../../core/system/voices.ts';
import { listOf } from '../../core/text/words.ts';
import { prototypeFolder } from '../../core/workspace/workspace.ts';
import type { Panel } from '../engine/panel.ts';
import { badAnswer, choose, text } from '../engine/questions.ts';
import { type Choice, group, ifKnown, type State, type Step, task } from '../engine/steps.ts';
import { wireframePanel } from '../parts/wireframe.ts';
import { built } from './build.ts';
import { type Action, AREAS, type Area, actionsOf, type Item, itemsOf, type Scope } from './changes.ts';
import { configured } from './setup.ts';
import { VIEWPORTS } from './shared.ts';
import { statesQuestion } from './states.ts';

const STATES: Choice = { value: 'states', label: 'The situations shown', hint: 'Empty, loading, error and success.' };

/** Read once, so that a run which is resumed just after the change does not make it a second time. */
const original = task('original', {
  title: 'Read the design',
  readsOnly: true,
  input: (state) => state.get(configured).slug,
  run: (slug, { workspace }) => requireDesign(prototypeFolder(workspace, slug)),
});

const designOf = (state: State): Design => state.get(original);
const pick = <T extends Choice>(choices: readonly T[], value: string): T =>
  choices.find((it) => it.value === value) as T;
const plain = ({ value, label, hint }: Choice): Choice => ({ value, label, hint });

function scopeOf(state: State): Scope {
  const design = designOf(state);
  const screen = findScreen(design, state.find(onScreen) ?? '') ?? firstScreen(design);
  return { design, screen, voice: VOICE_GUIDES[state.get(built).voice] };
}

const areaOf = (state: State): Area => pick(AREAS, state.get(area));
const actionOf = (state: State): Action => pick(areaOf(state).actions, state.get(action));
const itemOf = (state: State): Item => pick(actionOf(state).items(scopeOf(state)), state.get(item));

function editOf(state: State): Edit {
  if (state.get(area) === STATES.value) return { type: 'set-states', states: state.get(newStates) };
  const { edit } = itemOf(state);
  return typeof edit === 'function' ? edit(state.get(typed)) : edit;
}

/** The design as it is, or as the highlighted answer would leave it. */
function panelOf(state: State, showsEdit: boolean): Panel {
  const { design, screen, voice } = ifKnown(() => scopeOf(state)) ?? { design: designOf(state) };
  const edit = showsEdit ? ifKnown(() => editOf(state)) : undefined;
  const after = edit ? applyEdit(design, edit).design : design;
  const added = after.screens.find(({ id }) => !findScreen(design, id));
  const shown = added?.id ?? (edit && 'screen' in edit ? edit.screen : screen?.id);
  return wireframePanel(after, { viewports: state.get(VIEWPORTS), screen: shown, voice });
}

const HELP =
  'A revision is one change to the design. The pages are built again, those that changed are checked again, and the round is counted in the approval.';

const area = choose('revise', {
  label: 'Change',
  prompt: 'What would you like to change?',
  hint: 'One change a round. The page in your browser reloads by itself.',
  help: HELP,
  choices: [...AREAS.map(plain), STATES],
  default: 'wording',
  isVerdict: true,
  panel: (state) => panelOf(state, false),
});

const onScreen = choose('screen', {
  label: 'On',
  prompt: 'On which screen?',
  hint: 'The sketch shows the highlighted one.',
  help: HELP,
  when: (state) => areaOf(state).onScreen === true,
  choices: (state) => designOf(state).screens.map(({ id, title }) => ({ value: id, label: title })),
  default: (state) => firstScreen(designOf(state)).id,
  isVerdict: true,
  panel: (state) => panelOf(state, false),
});

const action = choose('action', {
  label: 'How',
  about: `What a revision does: ${listOf([...new Set(AREAS.flatMap(({ actions }) => actions.map(({ value }) => value)))], 'or')}`,
  prompt: 'What should happen?',
  hint: 'You see the result in the sketch before it is made.',
  help: HELP,
  choices: (state) => actionsOf(areaOf(state), scopeOf(state)).map(plain),
  quiet: (state) => areaOf(state).actions.length === 1,
  default: (state) => actionsOf(areaOf(state), scopeOf(state))[0]?.value,
  isVerdict: true,
  panel: (state) => panelOf(state, false),
});

const items = (state: State): Item[] => itemsOf(actionOf(state), scopeOf(state));

const item = choose('item', {
  label: 'Which',
  about: 'The id of the wording, field, block or screen to change. Leave it out with --json to have them listed',
  prompt: (state) => actionOf(state).prompt ?? 'Which one?',
  hint: 'The sketch shows the result.',
  help: HELP,
  choices: (state) => items(state).map(plain),
  quiet: (state) => actionOf(state).typed !== undefined && items(state).length === 1,
  // Nothing is removed or moved on a guess.
  default: (state) => (actionOf(state).typed ? items(state)[0]?.value : undefined),
  isVerdict: true,
  panel: (state) => panelOf(state, true),
});

const typed = text('text', {
  label: 'New text',
  about: 'The new wording, field or title',
  prompt: (state) => actionOf(state).typed?.prompt ?? '',
  hint: (state) => actionOf(state).typed?.hint ?? '',
  help: HELP,
  when: (state) => actionOf(state).typed !== undefined,
  initial: (state) => itemOf(state).initial,
  schema: z.string(),
  check(answer, state) {
    const { edit, initial } = itemOf(state);
    if (answer === initial) throw badAnswer('That is what it is already.', 'Change it, or go back.');
    if (typeof edit === 'function') applyEdit(designOf(state), edit(answer));
  },
  panel: (state) => panelOf(state, true),
});

const newStates = statesQuestion('new-states', designOf, (state) => state.get(area) === STATES.value);

const revised = task('revision', {
  title: 'Make the change',
  locks: { reason: 'The change is made. To take it back, choose Revise.' },
  input: (state) => ({
    slug: state.get(configured).slug,
    edit: editOf(state),
    before: designOf(state).revisions.length,
  }),
  run: ({ slug, edit, before }, { workspace }) => saveRevision(prototypeFolder(workspace, slug), edit, before),
});

export const reviseSteps: Step[] = [
  original,
  area,
  newStates,
  group({ when: (state) => state.get(area) !== STATES.value, steps: [onScreen, action, item, typed] }),
  revised,
];
