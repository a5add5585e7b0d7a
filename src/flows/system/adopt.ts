import * as z from 'zod';
import type { Adoption } from '../../core/system/adopt/adopt.ts';
import { KEY_ROLES, NO_TOKEN } from '../../core/system/adopt/key-roles.ts';
import { DEFAULT_SETTINGS, type SystemSettings, withAdopted } from '../../core/system/settings.ts';
import { choose } from '../engine/questions.ts';
import {
  group,
  ifKnown,
  type Question,
  repeat,
  type State,
  type Step,
  type TaskContext,
  task,
} from '../engine/steps.ts';
import { mode, modesOf, offline, readSources, type SourceRequest } from '../parts/token-sources.ts';
import { adoptionPanel, rolePanel } from './adoption-view.ts';
import { saved } from './before.ts';
import { sourceQuestions, sourceSteps, sourcesOf } from './sources.ts';

interface Request extends SourceRequest {
  modes: string[];
  /** What was chosen when the same sources were last read. */
  earlier: Record<string, string>;
  choices?: Record<string, string>;
  /** How often the user has asked for another reading. */
  readings?: number;
}

function requestOf(state: State): Request {
  const [sources, last] = [sourcesOf(state), saved(state)?.adopted];
  const kept = last?.sources.join() === sources.join() ? last : undefined;
  const modes = state.find(mode) ? modesOf(state) : (kept?.modes ?? []);
  return { sources, offline: state.get(offline), modes, earlier: kept?.choices ?? {} };
}

async function adopt({ readings = 0, ...request }: Request, context: TaskContext): Promise<Adoption> {
  const { adoptTokens } = await import('../../core/system/adopt/adopt.ts');
  const key = JSON.stringify(['tokens', request.sources, readings]);
  const source =
    (context.memory.get(key) as Awaited<ReturnType<typeof readSources>>) ?? (await readSources(request, context));
  context.memory.set(key, source);
  return adoptTokens(source, { ...request, root: context.workspace.root });
}

const matched = task('tokens-matched', {
  title: 'Read your tokens',
  readsOnly: true,
  blames: sourceQuestions,
  input: requestOf,
  run: adopt,
});

const REASONS = { choice: 'you chose it', name: 'by its name', use: 'by where it is used', value: 'by its value' };

const roles = KEY_ROLES.map(({ role, id, label, what }): [string, Question<string>] => {
  const optionsOf = (state: State) => state.get(matched).options[role];
  const question: Question<string> = choose<string, string>(`role-${id}`, {
    label,
    about: `The token that is ${what}, or ${NO_TOKEN}`,
    prompt: `Which of your tokens is ${what}?`,
    hint: 'No name says so for certain. The likeliest comes first.',
    help: `Pages use it as ${role}. With --role-${id} you can name any token, listed here or not.`,
    quiet: (state) => ifKnown(() => optionsOf(state)?.isSure) ?? true,
    implied: true,
    choices: (state) => [
      ...(optionsOf(state)?.likely ?? []).map(({ token, value, reason }) => ({
        value: token,
        label: token,
        hint: `${value}, ${REASONS[reason]}`,
      })),
      { value: NO_TOKEN, label: 'None of these', hint: 'Draftline proposes a value.' },
    ],
    other: z.string().min(1, 'Name a token.'),
    default: (state) => {
      const options = optionsOf(state);
      return options && !options.isSure ? options.likely[0]?.token : undefined;
    },
    panel: (state) => rolePanel(state.get(matched), role, state.find(question)),
  });
  return [role, question];
});

export const adoption = task('tokens-adopted', {
  title: 'Match them to their roles',
  readsOnly: true,
  blames: roles.map(([, question]) => question),
  input: (state): Request => ({
    ...requestOf(state),
    choices: Object.fromEntries(
      roles.flatMap(([role, question]) => (state.find(question) ? [[role, state.get(question)]] : [])),
    ),
    readings: state.all(gaps).length,
  }),
  run: adopt,
});

/** The saved or the default settings, with the tokens that this run has adopted. */
export function adoptedSettings(state: State): SystemSettings {
  const settings = saved(state) ?? DEFAULT_SETTINGS;
  return isAdopting(state) ? withAdopted(settings, state.get(adoption).adopted) : settings;
}

const gaps: Question<'propose' | 'again' | 'later'> = choose('gaps', {
  label: 'Gaps',
  about: 'What to do about the values that your tokens lack:',
  prompt: 'Fill what your tokens lack with these proposals?',
  hint: 'They are worked out from yours, and used only once you approve them.',
  help: 'A complete set of tokens has twelve categories. tokens.css says of each value whether it is yours or proposed.',
  choices: [
    { value: 'propose', label: 'Use the proposals' },
    { value: 'again', label: 'I have added to my tokens: read them again' },
    { value: 'later', label: 'Not now: save my answers and leave' },
  ],
  default: 'propose',
  implied: true,
  pausesOn: 'later',
  panel: (state) => adoptionPanel(adoptedSettings(state), state.get(adoption)),
});

export const isAdopting = (state: State): boolean => (ifKnown(() => sourcesOf(state)) ?? []).length > 0;

export const adoptSteps: Step[] = [
  ...sourceSteps,
  group({
    when: isAdopting,
    steps: [
      mode,
      offline,
      matched,
      ...roles.map(([, question]) => question),
      repeat('tokens-round', { steps: [adoption, gaps], until: (state) => state.get(gaps) !== 'again' }),
    ],
  }),
];
