import * as z from 'zod';
import type { Brief } from '../../core/component/brief.ts';
import type { Gap } from '../../core/component/record.ts';
import { faultOf } from '../../core/component/values.ts';
import { count } from '../../core/text/words.ts';
import { badAnswer, choose, TRY_ANOTHER, text } from '../engine/questions.ts';
import { type Choice, ifKnown, NotYet, repeat, type State, type Step, task } from '../engine/steps.ts';
import { matrixOf } from './matrix.ts';
import { restylesOf } from './restyle.ts';
import { sizesOf, tokens, variantsOf } from './shape.ts';
import { kindOf, nameOf, platform, startOf } from './which.ts';

export const briefOf = (state: State): Brief => ({
  name: nameOf(state),
  kind: kindOf(state),
  variants: variantsOf(state),
  sizes: sizesOf(state),
  matrix: matrixOf(state),
  restyles: restylesOf(state),
});

const GAP = { id: 'gap' };

const found = task('component-gaps', {
  title: 'Look for values that have no token',
  readsOnly: true,
  input: (state) => ({
    brief: { ...briefOf(state), platform: state.get(platform), gaps: startOf(state)?.gaps },
    system: state.get(tokens),
  }),
  run: async ({ brief, system }) =>
    (await import('../../core/component/css/stylesheet.ts')).makeStylesheet(brief, system).gaps,
});

const waiting = (state: State, answered: number = state.all(GAP).length): Gap[] => state.get(found).slice(answered);

function first([gap]: Gap[]): Gap {
  if (!gap) throw new NotYet();
  return gap;
}

const gap = choose(GAP.id, {
  label: 'Gap',
  prompt: (state) => `NO TOKEN for ${first(waiting(state)).token}. Use ${first(waiting(state)).value}?`,
  about: 'For each value that has no token, in order: accept, change or accept-all',
  hint: (state) => `${first(waiting(state)).use}.`,
  help: 'The design system has no token for this value. It is declared in the CSS of this component under the proposed name, and marked NO TOKEN in the spec. The design system itself is not changed.',
  choices(state): Choice<'accept' | 'change' | 'accept-all'>[] {
    const others = waiting(state).length - 1;
    return [
      { value: 'accept', label: 'Yes, use it' },
      { value: 'change', label: 'No, another value' },
      ...(others > 0
        ? [
            {
              value: 'accept-all' as const,
              label: `Yes, and ${count(others, 'more proposal')} too`,
              hint: waiting(state)
                .slice(1, 4)
                .map((it) => `${it.token}: ${it.value}`)
                .join(', '),
            },
          ]
        : []),
    ];
  },
  other: z.literal('accept-all', 'Use accept, change or accept-all.'),
  default: 'accept',
});

const inHand = (state: State): Gap => first(waiting(state, Math.max(0, state.all(GAP).length - 1)));

const gapValue = text('gap-value', {
  label: 'Value',
  prompt: (state) => `Which value for ${inHand(state).token}?`,
  about: 'The value, after each --gap change',
  hint: 'As in CSS. It may use tokens, as in var(--space-2).',
  help: 'It must be of the same type as the proposal, and is the same in the light and the dark theme.',
  when: (state) => state.get(gap) === 'change',
  initial: (state) => inHand(state).value,
  schema: z.string(),
  check(value, state) {
    const fault = faultOf(state.get(tokens), value, inHand(state).proposed);
    if (fault) throw badAnswer(fault, TRY_ANOTHER);
  },
});

export const gapSteps: Step[] = [
  found,
  repeat('token-gap', {
    // Nearly every component has one, so the count of steps allows for it.
    when: (state) => ifKnown(() => state.get(found).length > 0) ?? true,
    steps: [gap, gapValue],
    until: (state) => state.get(gap) === 'accept-all' || !waiting(state).length,
  }),
];

export function gapsOf(state: State): Gap[] {
  const values = [...state.all(gapValue)];
  return state
    .get(found)
    .map((it, index) => ({ ...it, value: (state.all(gap)[index] === 'change' && values.shift()) || it.value }));
}
