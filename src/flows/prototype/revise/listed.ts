import * as z from 'zod';
import { applyEdit, type Edit } from '../../../core/design/edits/index.ts';
import { listOf } from '../../../core/text/words.ts';
import { badAnswer, choose, text } from '../../engine/questions.ts';
import type { Choice, State, Step } from '../../engine/steps.ts';
import { type Action, type Area, actionsOf, type Item, itemsOf, NOWHERE } from './change.ts';
import { AREAS } from './changes.ts';
import { AREA, commentOf, designOf, HELP, revisionPanel, scopeOf } from './shared.ts';

const pick = <T extends Choice>(choices: readonly T[], value: string): T =>
  choices.find((it) => it.value === value) as T;
export const plain = ({ value, label, hint }: Choice): Choice => ({ value, label, hint });

const areaOf = (state: State): Area => pick(AREAS, state.get(AREA));
const actionOf = (state: State): Action => pick(areaOf(state).actions, state.get(action));
const items = (state: State): Item[] => itemsOf(actionOf(state), scopeOf(state));
const itemOf = (state: State): Item => pick(actionOf(state).items(scopeOf(state)), state.get(item));

export function listedEdit(state: State): Edit {
  const { edit } = itemOf(state);
  return typeof edit === 'function' ? edit(state.get(actionOf(state).leads ? to : typed)) : edit;
}

const panel = (state: State) => revisionPanel(state, listedEdit);

const action = choose('action', {
  label: 'How',
  about: `What a revision does: ${listOf([...new Set(AREAS.flatMap(({ actions }) => (actions.length > 1 ? actions.map(({ value }) => value) : [])))], 'or')}`,
  prompt: 'What should happen?',
  hint: 'You see the result in the sketch before it is made.',
  help: HELP,
  choices: (state) => actionsOf(areaOf(state), scopeOf(state)).map(plain),
  quiet: (state) => areaOf(state).actions.length === 1,
  default: (state) => actionsOf(areaOf(state), scopeOf(state))[0]?.value,
  isVerdict: true,
  panel: (state) => revisionPanel(state),
});

const isOnlyOne = (state: State): boolean =>
  !actionOf(state).prompt || (actionOf(state).typed !== undefined && items(state).length === 1);

const item = choose('item', {
  label: 'Which',
  about: 'The id of the wording, field, block or screen to change. Leave it out with --json to have them listed',
  prompt: (state) => actionOf(state).prompt ?? 'Which one?',
  hint: 'The sketch shows the result.',
  help: HELP,
  choices: (state) => items(state).map(plain),
  quiet: isOnlyOne,
  // Nothing is removed or moved on a guess.
  default: (state) => (actionOf(state).typed || isOnlyOne(state) ? items(state)[0]?.value : undefined),
  initial: (state) => items(state).find(({ block }) => block !== undefined && block === commentOf(state)?.block)?.value,
  isVerdict: true,
  panel,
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
  panel,
});

const to = choose('to', {
  label: 'Leads to',
  about: `The id of the screen that a link leads to, or ${NOWHERE}`,
  prompt: 'Where should it lead?',
  hint: 'Its label can be changed afterwards, under wording.',
  help: HELP,
  when: (state) => actionOf(state).leads === true,
  choices: (state) => [
    ...designOf(state).screens.map(({ id, title }) => ({ value: id, label: title })),
    { value: NOWHERE, label: 'Nowhere: take it away' },
  ],
  panel,
});

/** The questions for a change that is picked from `AREAS`. */
export const listedSteps: Step[] = [action, item, typed, to];
