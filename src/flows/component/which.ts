import * as z from 'zod';
import { isKind, labelOf } from '../../core/component/brief.ts';
import { DEFINITIONS } from '../../core/component/kinds/index.ts';
import { guessKind, nameSchema } from '../../core/component/names.ts';
import { KINDS, type Kind } from '../../core/component/plan.ts';
import {
  type ComponentRecord,
  componentFolder,
  listComponents,
  RECORD_FILE,
  readRecord,
} from '../../core/component/record.ts';
import { TARGET_NAMES, TARGETS } from '../../core/prototype/targets.ts';
import { choose, flagOnly, path, text } from '../engine/questions.ts';
import { type Choice, ifKnown, type Question, type State, type Step, task } from '../engine/steps.ts';
import { kindPanel } from './panels.ts';

const OWN = 'your-own';
const FROM_FILE = 'from-file';
const pathSchema = z.string().min(1, 'Name a file, such as docs/button.md.');

const KIND_CHOICES = KINDS.map(
  (value): Choice<Kind> => ({ value, label: DEFINITIONS[value].label, hint: DEFINITIONS[value].purpose }),
);

const spec = path('spec', {
  ...flagOnly('Spec', 'Start from an existing spec: one in Markdown, or a component.json'),
  schema: pathSchema,
});

const specified = task('specified-components', {
  title: 'Look for earlier components',
  readsOnly: true,
  input: () => null,
  run: (_, { workspace }) => listComponents(workspace).map(({ name }) => name),
});

export const component: Question<string> = choose('component', {
  label: 'Component',
  prompt: 'Which component do you need?',
  about: `Which component: ${KINDS.join(', ')}, or a name of your own`,
  hint: 'You get a spec, a page that shows every state, and the code.',
  help: 'A component is a piece of an interface that is built once and used in many places. One of your own starts from the nearest of these, and has its own name, variants and tokens.',
  choices: (state): Choice[] => [
    ...state
      .get(specified)
      .filter((name) => !isKind(name))
      .map((value) => ({ value, label: labelOf(value), hint: 'Yours, specified earlier.' })),
    ...KIND_CHOICES,
    { value: OWN, label: 'One of my own', hint: 'It starts from the nearest of these.' },
    { value: FROM_FILE, label: 'I have a spec already', hint: 'The states that it lacks are filled in and flagged.' },
  ],
  other: nameSchema,
  isVerdict: true,
  quiet: (state) => state.find(spec) !== undefined,
  default: (state) => (state.find(spec) === undefined ? 'button' : FROM_FILE),
  panel: (state) => kindPanel(state.get(component)),
});

const specFile = path('spec-file', {
  label: 'Spec',
  prompt: 'Where is the spec?',
  about: 'Where the spec is, when --component from-file is given without --spec',
  hint: 'A Markdown file, written by Draftline or by hand.',
  help: 'Its name, variants, sizes, states and colours are read from its headings, lists and tables. What cannot be taken is listed in the new spec.',
  when: (state) => state.get(component) === FROM_FILE && state.find(spec) === undefined,
  schema: pathSchema,
});

const specPath = (state: State): string | undefined => state.find(spec) ?? state.find(specFile);

export const source = task('written-spec', {
  title: 'Read the spec',
  readsOnly: true,
  when: (state) => specPath(state) !== undefined,
  blames: [spec, specFile],
  input: (state) => specPath(state) ?? '',
  run: async (file, { workspace }) => (await import('../../core/component/source/read.ts')).readSource(workspace, file),
});

const ownName = text('component-name', {
  label: 'Called',
  prompt: 'What is your component called?',
  hint: 'Such as "price tag" or "plan card".',
  help: 'The name is used for its folder, its classes and its code, each in the spelling that is usual there.',
  when: (state) => state.get(component) === OWN,
  schema: nameSchema,
});

export function nameOf(state: State): string {
  const chosen = state.get(component);
  return chosen === OWN ? state.get(ownName) : chosen === FROM_FILE ? state.get(source).name : chosen;
}

export const earlier = task('earlier-component', {
  title: 'Look for its earlier spec',
  readsOnly: true,
  input: nameOf,
  run: (name, { workspace }) => ({ record: readRecord(`${componentFolder(workspace, name)}/${RECORD_FILE}`) }),
});

export const change = choose('change', {
  label: 'New or changed',
  prompt: 'Is it new, or a change to one that exists?',
  hint: (state) =>
    state.get(earlier).record
      ? 'It already has a spec in this project.'
      : 'The spec says which, for whoever builds it.',
  help: 'For a change, the spec lists what differs from the earlier one, if Draftline wrote that.',
  choices: [
    { value: 'new', label: 'It is new', hint: 'It starts afresh, in place of any earlier spec of this name.' },
    { value: 'changed', label: 'It is a change', hint: 'Any earlier answers are offered again.' },
  ],
  isVerdict: true,
  default: (state) => (state.get(earlier).record || state.find(source) ? 'changed' : 'new'),
});

const recordOf = (state: State): ComponentRecord | undefined =>
  state.find(source)?.record ?? (state.get(change) === 'changed' ? state.get(earlier).record : undefined);

export const reason = text('reason', {
  label: 'The change',
  prompt: 'What should change, and why?',
  hint: 'One sentence for the spec. You may leave it empty.',
  help: 'It stands at the top of the spec, above the differences that Draftline finds itself.',
  when: (state) => state.get(change) === 'changed',
  implied: true,
  default: '',
  schema: z.string().max(300, 'Keep it to 300 characters.'),
});

const startFrom: Question<Kind> = choose('start-from', {
  label: 'Starts from',
  prompt: 'Which of these is it most like?',
  hint: 'It takes its parts, its states and its keyboard behaviour from this one.',
  help: 'Choose by how it behaves rather than how it looks: its variants and tokens are yours to set.',
  when: (state) => !isKind(nameOf(state)),
  choices: KIND_CHOICES,
  default: (state) => recordOf(state)?.kind ?? state.find(source)?.kind ?? guessKind(nameOf(state)) ?? 'card',
  panel: (state) => kindPanel(state.get(startFrom)),
});

export function kindOf(state: State): Kind {
  const name = nameOf(state);
  return isKind(name) ? name : state.get(startFrom);
}

/** The earlier answers to start from. Those about another kind of component are of no use. */
export function startOf(state: State): ComponentRecord | undefined {
  const record = ifKnown(() => recordOf(state));
  return record?.kind === kindOf(state) ? record : undefined;
}

export const where = text('where', {
  label: 'Appears',
  prompt: 'Where does it appear?',
  hint: 'Such as "the checkout, and every settings form".',
  help: 'This is its context of use. It is written into the spec, so that reviewers can judge the variants and sizes against it.',
  default: (state) => (state.find(source)?.where ?? recordOf(state)?.where ?? 'Throughout the product').slice(0, 300),
  schema: z.string().min(1, 'Name a screen or two.').max(300, 'Keep it to 300 characters.'),
});

export const platform = choose('platform', {
  label: 'Platform',
  prompt: 'Where will it run?',
  hint: 'This sets the screen widths to cover, and how large controls must be.',
  help: 'This is the target platform. In a phone app every control is as tall as a touch target. The CSS and the code are for the web whichever you choose.',
  choices: TARGET_NAMES.map((value) => ({ value, label: TARGETS[value].label, hint: TARGETS[value].summary })),
  default: (state) => state.find(source)?.platform ?? recordOf(state)?.platform ?? 'web',
});

export const whichSteps: Step[] = [
  spec,
  specified,
  component,
  specFile,
  source,
  ownName,
  earlier,
  change,
  reason,
  startFrom,
  where,
  platform,
];
