import * as z from 'zod';
import { isKind, labelOf, type Variant } from '../../core/component/brief.ts';
import { passComponentGate } from '../../core/component/gate.ts';
import { DEFINITIONS } from '../../core/component/kinds/index.ts';
import { guessLike, MOST_VARIANTS, nameSchema } from '../../core/component/names.ts';
import { readSystem } from '../../core/system/read.ts';
import { badAnswer, choose, chooseMany, text } from '../engine/questions.ts';
import { type Choice, repeat, type State, type Step, task } from '../engine/steps.ts';
import { kindOf, nameOf, source, startOf } from './which.ts';

export const tokens = task('component-tokens', {
  title: 'Check the twelve kinds of token',
  readsOnly: true,
  recheck: true,
  input: () => null,
  run: (_, { workspace }) => passComponentGate(workspace).tokens,
});

/** The role that each of the team's own tokens plays, since their spec will use their names. */
const roles = task('component-roles', {
  title: 'Look up your own names for them',
  readsOnly: true,
  input: (state) => state.get(tokens),
  run: (_, { workspace }): [token: string, role: string][] =>
    Object.entries(readSystem(workspace).settings?.adopted?.roles ?? {}).map(([role, { token }]) => [token, role]),
});

const statedColors = (state: State) =>
  (state.find(source)?.colors ?? []).map((color) => {
    const words = color.text.match(/[\w$./-]+/g);
    const role = state.get(roles).find(([token]) => words?.some((word) => word === token))?.[1];
    return role ? { ...color, text: role } : color;
  });

const standardVariants = (state: State): Choice[] =>
  Object.entries(DEFINITIONS[kindOf(state)].variants).map(([value, { about }]) => ({
    value,
    label: labelOf(value),
    hint: `${about}.`,
  }));

function proposedVariants(state: State): string[] {
  const stated = state.find(source)?.variants;
  return stated?.length
    ? stated
    : (startOf(state)?.variants.map(({ name }) => name) ?? standardVariants(state).map(({ value }) => value));
}

const VARIANTS = {
  label: 'Variants',
  prompt: 'Which variants does it need?',
  about: 'Its variants, with commas between. The first is the default; names of your own are welcome',
  help: 'A variant is one look of the component, for one purpose. The first is what you get when none is named.',
  check(names: string[]): void {
    if (names.length > MOST_VARIANTS)
      throw badAnswer(`That is more than ${MOST_VARIANTS} variants.`, 'Split it into two components.');
  },
};

const variants = chooseMany('variants', {
  ...VARIANTS,
  hint: 'Fewer are easier to keep consistent.',
  when: (state) => isKind(nameOf(state)),
  choices(state) {
    const standard = standardVariants(state);
    const names = new Set([...proposedVariants(state), ...standard.map(({ value }) => value)]);
    return [...names].map(
      (value) =>
        standard.find((it) => it.value === value) ?? { value, label: labelOf(value), hint: 'One of your own.' },
    );
  },
  other: nameSchema,
  quiet: (state) =>
    new Set([...proposedVariants(state), ...standardVariants(state).map(({ value }) => value)]).size === 1,
  default: proposedVariants,
});

const ownVariants = text('variants', {
  ...VARIANTS,
  hint: 'Name them as you like, with commas between, such as "free, pro, team".',
  when: (state) => !isKind(nameOf(state)),
  default: (state) => proposedVariants(state).join(', '),
  schema: z
    .string()
    .transform((list) => list.split(/[,;]/).filter((name) => name.trim()))
    .pipe(z.array(nameSchema).min(1, 'Name at least one.')),
});

const variantNames = (state: State): string[] => [...new Set(state.get(variants))];
const unfamiliar = (state: State): string[] =>
  variantNames(state).filter((name) => !standardVariants(state).some(({ value }) => value === name));
const likeOf = (state: State, variant: string): string =>
  startOf(state)?.variants.find(({ name }) => name === variant)?.like ?? guessLike(kindOf(state), variant);

const LOOKS_LIKE = { id: 'looks-like' };
const inHand = (state: State): string => unfamiliar(state)[state.all(LOOKS_LIKE).length] ?? '';

const looksLike = choose(LOOKS_LIKE.id, {
  label: 'Looks like',
  prompt: (state) => `Which look is nearest to "${inHand(state)}"?`,
  about: 'The standard variant that one of your own is drawn from; once for each, in order',
  hint: 'You can give it other tokens after the state matrix.',
  help: 'Your variant gets a class of its own, with the rules of the one that you choose here.',
  choices: standardVariants,
  default: (state) => likeOf(state, inHand(state)),
});

export function variantsOf(state: State): Variant[] {
  const own = unfamiliar(state);
  return variantNames(state).map((name) => ({
    name,
    like: own.includes(name) ? (state.all(looksLike)[own.indexOf(name)] ?? likeOf(state, name)) : name,
  }));
}

export const standardSizes = (state: State): string[] => Object.keys(DEFINITIONS[kindOf(state)].sizes);
const SIZE_LABELS: Record<string, string> = { sm: 'Small', md: 'Medium', lg: 'Large' };

const sizes = chooseMany('sizes', {
  label: 'Sizes',
  prompt: 'Which sizes does it need?',
  about: 'Its sizes: sm, md and lg, where it has them',
  hint: 'Each takes its measures from the design system.',
  help: 'In code they are sm, md and lg. Medium is the default when it is among them.',
  choices: (state) =>
    Object.entries(DEFINITIONS[kindOf(state)].sizes).map(([value, { about }]) => ({
      value,
      label: SIZE_LABELS[value] ?? value,
      hint: `${about}.`,
    })),
  quiet: (state) => standardSizes(state).length === 1,
  default(state) {
    const stated = state.find(source)?.sizes.filter((size) => standardSizes(state).includes(size));
    return stated?.length ? stated : (startOf(state)?.sizes ?? standardSizes(state));
  },
});

export const sizesOf = (state: State): string[] =>
  standardSizes(state).filter((size) => state.get(sizes).includes(size));

export const survey = task('component-survey', {
  title: 'Read its CSS',
  readsOnly: true,
  input: (state) => ({
    shape: {
      name: nameOf(state),
      kind: kindOf(state),
      variants: variantsOf(state),
      sizes: sizesOf(state),
      restyles: (startOf(state)?.restyles ?? []).filter(
        ({ variant }) => !variant || variantNames(state).includes(variant),
      ),
    },
    system: state.get(tokens),
    colors: statedColors(state),
  }),
  run: async ({ shape, system, colors }) =>
    (await import('../../core/component/survey.ts')).surveyComponent(shape, system, colors),
});

export const shapeSteps: Step[] = [
  roles,
  variants,
  ownVariants,
  repeat('own-variant', {
    when: (state) => unfamiliar(state).length > 0 && standardVariants(state).length > 1,
    steps: [looksLike],
    until: (state) => state.all(looksLike).length >= unfamiliar(state).length,
  }),
  sizes,
  survey,
];
