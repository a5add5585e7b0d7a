import type * as z from 'zod';
import { Problem } from '../../core/problem.ts';
import { listOf, printable } from '../../core/text/words.ts';
import { HIDDEN, Secret } from './secrets.ts';
import { type Choice, evaluate, type Lazy, type Question, type QuestionText, type State } from './steps.ts';

/** Longer than any name or sentence that a question asks for. */
const MAX_ANSWER_LENGTH = 2000;
/** Servers refuse longer headers. */
const MAX_SECRET_LENGTH = 16_000;

export const badAnswer = (message: string, next: string): Problem => new Problem('input', 'bad-answer', message, next);

/** The next step when the message itself says what to write. Beside the question, it goes without saying. */
export const TRY_ANOTHER = 'Run the command again with another value.';

export const splitList = (text: string): string[] => [...new Set(text.split(/[\s,;]+/).filter(Boolean))];

function checked<T>(schema: z.ZodType<T, string>, text: string): T {
  const parsed = schema.safeParse(text);
  if (parsed.success) return parsed.data;
  throw badAnswer(parsed.error.issues[0]?.message ?? 'That answer cannot be used.', TRY_ANOTHER);
}

/** Matches a value or a label, in any letter case. */
export function findChoice<V extends string>(choices: readonly Choice<V>[], text: string): V | undefined {
  const wanted = text.trim().toLowerCase();
  const byValue = choices.find(({ value }) => value.toLowerCase() === wanted);
  return (byValue ?? choices.find(({ label }) => label.toLowerCase() === wanted))?.value;
}

export function pickChoice<V extends string>(choices: readonly Choice<V>[], text: string): V {
  const found = findChoice(choices, text);
  if (found !== undefined) return found;
  const values = choices.map(({ value }) => value);
  throw badAnswer(`"${printable(text)}" is not one of the choices.`, `Use ${listOf(values, 'or')}.`);
}

interface Checking<T> {
  /** Throws a Problem when the answer does not go with the others. */
  check?(value: T, state: State): void;
}

interface Choosing<V extends string, Other> {
  choices: Lazy<readonly Choice<V>[]>;
  /** Accepts values beyond the listed ones, from a flag. */
  other?: Lazy<z.ZodType<Other, string>>;
}

function parseChoice<V extends string, Other>(options: Choosing<V, Other>, text: string, state: State): V | Other {
  const choices = evaluate(options.choices, state);
  if (!options.other) return pickChoice(choices, text);
  return findChoice(choices, text) ?? checked(evaluate(options.other, state), text);
}

export function choose<const V extends string, Other = never>(
  id: string,
  options: QuestionText<NoInfer<V | Other>> & Choosing<V, Other> & { default?: Lazy<NoInfer<V> | undefined> },
): Question<V | Other> {
  return {
    ...options,
    type: 'question',
    kind: 'choice',
    id,
    choices: (state) => [...evaluate(options.choices, state)],
    default: (state) => evaluate(options.default, state),
    parse: (text, state) => parseChoice(options, text, state),
  };
}

export function chooseMany<const V extends string, Other = never>(
  id: string,
  options: QuestionText<never> &
    Choosing<V, Other> &
    Checking<NoInfer<V | Other>[]> & { default: Lazy<readonly string[]> },
): Question<(V | Other)[]> {
  return {
    ...options,
    type: 'question',
    kind: 'multiple',
    id,
    choices: (state) => [...evaluate(options.choices, state)],
    default: (state) => evaluate(options.default, state).join(','),
    parse(text, state) {
      const items = splitList(text);
      if (!items.length) throw badAnswer('Nothing is ticked.', 'Choose at least one.');
      const values = items.map((item) => parseChoice(options, item, state));
      options.check?.(values, state);
      return values;
    },
  };
}

const YES_OR_NO: Choice[] = [
  { value: 'yes', label: 'Yes' },
  { value: 'no', label: 'No' },
];

export function confirm(
  id: string,
  options: QuestionText<boolean> & { default: Lazy<boolean>; yes: Omit<Choice, 'value'>; no: Omit<Choice, 'value'> },
): Question<boolean> {
  return {
    ...options,
    type: 'question',
    kind: 'confirm',
    id,
    choices: () => [
      { value: 'yes', ...options.yes },
      { value: 'no', ...options.no },
    ],
    default: (state) => (evaluate(options.default, state) ? 'yes' : 'no'),
    parse: (text) => pickChoice(YES_OR_NO, text.replace(/^(y|true)$/i, 'yes').replace(/^(n|false)$/i, 'no')) === 'yes',
  };
}

/** A flag with no value, which is never asked for. */
export const toggle = (id: string, label: string, about: string): Question<boolean> => ({
  ...confirm(id, {
    ...flagOnly(label, about),
    implied: true,
    default: false,
    yes: { label: 'Yes' },
    no: { label: 'No' },
  }),
  isSwitch: true,
});

/** The wording of a question that only its flag answers. */
export const flagOnly = (label: string, about: string) =>
  ({ label, prompt: about, hint: '', help: about, quiet: true }) as const;

/** The same question, with a flag that may be given several times. */
export function several<T>(question: Question<T>): Question<T[]> {
  const { gives: _gives, pausesOn: _pausesOn, conceal, ...rest } = question;
  return {
    ...rest,
    isList: true,
    conceal: conceal && ((text) => text.split('\n').map(conceal).join('\n')),
    parse: (text, state) => text.split('\n').map((item) => question.parse(item, state)),
  };
}

type TypedOptions<T> = QuestionText<NoInfer<T>> &
  Checking<NoInfer<T>> & {
    schema: Lazy<z.ZodType<T, string>>;
    default?: Lazy<string | undefined>;
  };

const typed =
  (kind: 'text' | 'color' | 'path') =>
  <T>(id: string, options: TypedOptions<T>): Question<T> => ({
    ...options,
    type: 'question',
    kind,
    id,
    default: (state) => evaluate(options.default, state),
    parse(text, state) {
      if (text.length > MAX_ANSWER_LENGTH) {
        throw badAnswer(`That is longer than ${MAX_ANSWER_LENGTH} characters.`, 'Shorten it.');
      }
      const value = checked(evaluate(options.schema, state), printable(text).trim());
      options.check?.(value, state);
      return value;
    },
  });

export const text = typed('text');
/** Its schema gives a hex colour, which is shown as a swatch. */
export const color = typed('color');
/** Tab completes it from the files and folders in the project. */
export const path = typed('path');

interface SecretOptions extends QuestionText<never> {
  /** The environment variable that may hold it. */
  variable?: string;
  /** Whether that variable answers the question when no flag does. */
  readsVariable?: Lazy<boolean>;
  /** Its messages must not quote the text. */
  schema?: z.ZodType<string, string>;
}

/** Masked while it is typed, and kept in memory only. */
export function secret(id: string, { variable, readsVariable = true, ...options }: SecretOptions): Question<Secret> {
  const fromVariable = (): string | undefined => (variable && process.env[variable]) || undefined;
  return {
    conceal: () => HIDDEN,
    ...options,
    type: 'question',
    kind: 'secret',
    id,
    default: (state) => (fromVariable() && evaluate(readsVariable, state) ? HIDDEN : undefined),
    parse(given) {
      const text = given === HIDDEN ? (fromVariable() ?? HIDDEN) : given;
      if (!text.trim()) throw badAnswer('It is empty.', TRY_ANOTHER);
      if (text.length > MAX_SECRET_LENGTH) {
        throw badAnswer(`That is longer than ${MAX_SECRET_LENGTH} characters.`, 'Check what was pasted.');
      }
      return new Secret(id, options.schema && text !== HIDDEN ? checked(options.schema, text.trim()) : text);
    },
  };
}
