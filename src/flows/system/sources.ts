import { clip, fit, type Line, line, span } from '../../core/text/lines.ts';
import { count, listOf } from '../../core/text/words.ts';
import { chooseMany, confirm, flagOnly, path, several } from '../engine/questions.ts';
import { group, ifKnown, type State, type Step } from '../engine/steps.ts';
import { describeDrift } from '../parts/drift.ts';
import { sourceSchema } from '../parts/token-sources.ts';
import { before, saved } from './before.ts';

const from = several(
  path('from', {
    ...flagOnly('Tokens', 'Build on your own tokens: a file, a folder or a web address; may be repeated'),
    schema: sourceSchema,
  }),
);

const likely = (state: State) => ifKnown(() => state.get(before))?.likely ?? [];
/** Ticks are separated by spaces and commas, which a path may have too. */
const tickOf = (file: string): string => file.replace(/[\s,;]/g, encodeURIComponent);

const useTokens = confirm('use-tokens', {
  label: 'Your tokens',
  about: 'Build on the tokens that are found in this project?',
  prompt: 'This project seems to have its own colours and sizes. Build on them?',
  hint: 'Your files are only read.',
  help: 'These are design tokens. Draftline finds which of them plays which role, asks where it is in doubt, and proposes a value for whatever is missing. For tokens that are somewhere else, or on a running site, use --from.',
  when: (state) => likely(state).length > 0,
  default: true,
  unattended: () => 'no',
  yes: { label: 'Yes, use them' },
  no: { label: 'No, start from one colour' },
  panel: (state) => ({
    essential: true,
    pages: [
      {
        title: 'Found',
        draw: ({ width }): Line[] =>
          likely(state).map(({ path, format, runsCode }) =>
            clip(
              [
                ...fit(line(format, 'muted'), 17),
                span(path),
                span(runsCode ? ' (code, which is run to be read)' : '', 'warn'),
              ],
              width,
            ),
          ),
      },
    ],
  }),
});

const picked = chooseMany('token-sources', {
  label: 'Read',
  about: 'Which of the sources that were found to read',
  prompt: 'Which of these hold your tokens?',
  hint: 'Tick all that belong together.',
  help: 'Where two state the same token, the later one wins.',
  when: (state) => state.find(useTokens) === true,
  quiet: (state) => likely(state).length === 1,
  choices: (state) => {
    state.get(before);
    return likely(state).map(({ path, format, size, runsCode }) => ({
      value: tickOf(path),
      label: path,
      hint: `${format}, about ${count(size, 'token')}.${runsCode ? ' It is code, and is run to be read.' : ''}`,
    }));
  },
  // A Tailwind config often only names the variables that a stylesheet sets.
  default(state) {
    const [first] = likely(state);
    const pair = ['Tailwind 3', 'CSS'].map((format) => likely(state).find((it) => it.format === format));
    const isPair = pair.includes(first) && !pair.includes(undefined);
    return (isPair ? pair : [first]).flatMap((it) => (it ? [tickOf(it.path)] : []));
  },
});

const refresh = confirm('refresh-tokens', {
  label: 'Your tokens',
  about: 'Read again the tokens that the design system was built on?',
  prompt: (state) => `Read ${listOf(saved(state)?.adopted?.sources ?? [])} again?`,
  hint: 'Only the parts that change need approving again.',
  help: 'The design system holds a copy of the values that it took, and follows your tokens only when you say so.',
  when: (state) => (ifKnown(() => state.get(before))?.drift?.state ?? 'same') !== 'same',
  local: true,
  unattended: () => 'no',
  default: (state) => state.get(before).drift?.state !== 'unreadable',
  yes: { label: 'Yes, take what has changed' },
  no: { label: 'No, keep the values that it has' },
  panel: (state) => ({
    essential: true,
    pages: [{ title: 'Your tokens', draw: ({ width }) => describeDrift(state.get(before).drift, width) }],
  }),
});

/** What to read, or nothing when the design system is not built on the team's tokens this time. */
export function sourcesOf(state: State): string[] {
  const ticks = state.find(picked) ?? [];
  const found = ticks.flatMap((tick) => likely(state).find((it) => tickOf(it.path) === tick)?.path ?? []);
  return state.find(from) ?? (state.find(refresh) ? (saved(state)?.adopted?.sources ?? []) : found);
}

export const sourceSteps: Step[] = [
  from,
  group({ when: (state) => !state.find(from), steps: [useTokens, picked, refresh] }),
];
export const sourceQuestions = [useTokens, picked, refresh];
