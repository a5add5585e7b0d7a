import * as z from 'zod';
import { mergeRestyles, type Restyle } from '../../core/component/brief.ts';
import { faultOf, isToken, plainValue, typeOf } from '../../core/component/values.ts';
import { listOf } from '../../core/text/words.ts';
import { badAnswer, choose, TRY_ANOTHER, text } from '../engine/questions.ts';
import { type Choice, group, type Question, repeat, type State, type Step } from '../engine/steps.ts';
import { valuePanel } from './panels.ts';
import { survey, tokens } from './shape.ts';

const NONE = 'none';
const EVERY = 'every-variant';
const BY_HAND = 'a-value';
const RESTYLE = { id: 'restyle' };

/** As a flag's value a token goes without its dashes, so that it is not taken for another flag. */
const tokenChoice = (name: string, hint: string): Choice => ({ value: name.slice(2), label: name, hint });
const shownValue = (state: State, token: string): string => plainValue(state.get(survey).values, `var(${token})`);

const restyle: Question<string> = choose(RESTYLE.id, {
  label: 'Token to change',
  prompt: (state) => `Change ${state.all(RESTYLE).length ? 'another' : 'any'} of its colours or measures?`,
  about: 'A token to replace in this component, such as radius-button, or none; may be repeated',
  hint: 'Choose the token to replace. This changes this component only.',
  help: 'These are the tokens that its CSS reads. Each can give way to another token, or to a value of your own, in one variant or in all. To undo an earlier change, replace the token by itself.',
  choices: (state) => [
    { value: NONE, label: 'No, carry on' },
    ...state.get(survey).tokens.map(({ name, uses }) => tokenChoice(name, `Its ${listOf(uses.slice(0, 3))}.`)),
  ],
  implied: true,
  default: NONE,
  panel: (state) =>
    state.get(restyle) === NONE ? undefined : valuePanel(tokenOf(state), shownValue(state, tokenOf(state))),
});

const tokenOf = (state: State): string => `--${state.get(restyle)}`;
const usersOf = (state: State): string[] =>
  state.get(survey).tokens.find(({ name }) => name === tokenOf(state))?.variants ?? [];

const restyleIn = choose('restyle-in', {
  label: 'In',
  prompt: 'In which variant?',
  about: 'The variant in which --restyle replaces its token, or every-variant',
  hint: 'Only those that use this token are listed.',
  help: 'For one variant, the component gets a custom property of its own, which that variant sets.',
  choices: (state) => [
    { value: EVERY, label: 'Wherever it is used' },
    ...usersOf(state).map((value) => ({ value, label: value })),
  ],
  quiet: (state) => usersOf(state).length < 2,
  default: EVERY,
});

/** Tokens of the same type, those of the same family first. */
function alternatives(state: State): Choice[] {
  const [token, { values }] = [tokenOf(state), state.get(survey)];
  const type = typeOf(values, `var(${token})`);
  const isKin = (name: string): boolean => name.split('-')[2] === token.split('-')[2];
  return [...new Set([token, ...Object.keys(state.get(tokens).light)])]
    .filter((name) => typeOf(values, `var(${name})`) === type && (type || isKin(name)))
    .sort((a, b) => Number(isKin(b)) - Number(isKin(a)))
    .map((name) => tokenChoice(name, shownValue(state, name)));
}

const valueSchema = (state: State) =>
  z.string().transform((typed, context) => {
    const fault = faultOf(state.get(tokens), typed, shownValue(state, tokenOf(state)));
    if (fault)
      context.addIssue(
        /^(--)?[a-z]+(-\w+)+$/.test(typed)
          ? `The design system has no token called ${typed} that can take its place.`
          : fault,
      );
    return { raw: typed };
  });

const restyleTo: Question<string | { raw: string }> = choose('restyle-to', {
  label: 'Replaced by',
  prompt: (state) => `What takes the place of ${tokenOf(state)}?`,
  about: 'The token, such as radius-pill, or the value that takes the place of --restyle',
  hint: 'A token keeps it in step with the design system, in the dark too.',
  help: 'A value of your own is marked NO TOKEN in the spec, and gets a proposed name.',
  choices: (state) => [...alternatives(state), { value: BY_HAND, label: 'A value that has no token' }],
  other: valueSchema,
  panel(state) {
    const to = state.get(restyleTo);
    return typeof to === 'string' && to !== BY_HAND ? valuePanel(`--${to}`, shownValue(state, `--${to}`)) : undefined;
  },
});

const restyleValue = text('restyle-value', {
  label: 'Value',
  prompt: 'Which value?',
  about: 'The value, after --restyle-to a-value',
  hint: (state) => `As in CSS. It is ${shownValue(state, tokenOf(state))} now.`,
  help: 'It must be of the same type as the value that it replaces, and is the same in the light and the dark theme.',
  when: (state) => state.get(restyleTo) === BY_HAND,
  schema: z.string(),
  check(value, state) {
    const fault = faultOf(state.get(tokens), value, shownValue(state, tokenOf(state)));
    if (fault) throw badAnswer(fault, TRY_ANOTHER);
  },
});

export const restyleSteps: Step[] = [
  repeat('restyling', {
    steps: [
      restyle,
      group({ when: (state) => state.get(restyle) !== NONE, steps: [restyleIn, restyleTo, restyleValue] }),
    ],
    until: (state) => state.get(restyle) === NONE,
  }),
];

export function restylesOf(state: State): Restyle[] {
  const typed = [...state.all(restyleValue)];
  const chosen = state.all(restyleTo).map((answer, round): Restyle => {
    const given = typeof answer !== 'string' ? answer.raw : answer === BY_HAND ? (typed.shift() ?? '') : `--${answer}`;
    const variant = state.all(restyleIn)[round];
    const named = given.replace(/^var\((.*)\)$/, '$1');
    return {
      token: `--${state.all(restyle)[round]}`,
      variant: variant === EVERY ? undefined : variant,
      to: isToken(named) ? named : given,
    };
  });
  return mergeRestyles([...state.get(survey).restyles, ...chosen]);
}
