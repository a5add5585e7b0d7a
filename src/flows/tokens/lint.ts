import { Problem } from '../../core/problem.ts';
import { hang, type Line, line, span } from '../../core/text/lines.ts';
import { count, listOf } from '../../core/text/words.ts';
import type { LintIssue } from '../../core/tokens/lint/judge.ts';
import type { LintResult } from '../../core/tokens/lint/project.ts';
import type { Report } from '../engine/flow.ts';
import { flagOnly, path, several, toggle } from '../engine/questions.ts';
import { type State, type Step, type TaskOptions, task } from '../engine/steps.ts';
import { announceRun, modesOf, noteLines, offline, sourceSchema } from '../parts/token-sources.ts';
import { source, sourcesOf } from './shared.ts';

const tokens = several(
  path('tokens', {
    ...flagOnly('Tokens', 'For lint: the tokens to suggest, instead of those found in the project; may be repeated'),
    schema: sourceSchema,
  }),
);

const fix = toggle('fix', 'Fix', 'For lint: write the token in place of each value that is exactly the same');

const inputOf = (state: State) => ({
  sources: sourcesOf(state),
  named: state.find(tokens) ?? [],
  modes: modesOf(state),
  offline: state.get(offline),
  fix: state.get(fix),
});

const linting: Omit<TaskOptions<ReturnType<typeof inputOf>, LintResult>, 'title'> = {
  blames: source.asked,
  input: inputOf,
  async run(request, context) {
    const { lintProject } = await import('../../core/tokens/lint/project.ts');
    const { workspace, signal } = context;
    return lintProject(workspace, { ...request, signal, browser: workspace.browser, onRun: announceRun(context) });
  },
};

const checked = task('token-lint', {
  ...linting,
  title: 'Check the code',
  readsOnly: true,
  when: (state) => !state.get(fix),
});
const fixed = task('token-fix', {
  ...linting,
  title: 'Check the code, and put in the exact tokens',
  when: (state) => state.get(fix),
});

export const lintSteps: Step[] = [tokens, fix, checked, fixed];
const resultOf = (state: State): LintResult => state.find(checked) ?? state.get(fixed);

function issueLine({ file, line: number, column, value, kind, suggestion, tokenValue, fixable }: LintIssue): Line {
  const isUndefined = kind === 'undefined-variable';
  const advice = suggestion ? [span(isUndefined ? ', but there is ' : ' → '), span(suggestion, 'accent')] : [];
  const note = isUndefined || fixable ? '' : suggestion ? `  ${tokenValue}` : '  no token for it';
  return [
    span(`${file}:${number}:${column}  `, 'muted'),
    span(value, 'strong'),
    span(isUndefined ? ' is not defined' : ''),
    ...advice,
    span(note, 'muted'),
  ];
}

export function lintReport(state: State): Report {
  const result = resultOf(state);
  const { issues, files, tokenFiles, unreadable, warnings } = result;
  const against = tokenFiles.length > 3 ? count(tokenFiles.length, 'file') : listOf(tokenFiles);
  const replaced = result.fixed.length ? `${count(result.fixed.length, 'value')} replaced. ` : '';
  return {
    result,
    receipt: {
      verdict: `${replaced}${issues.length ? count(issues.length, 'finding') : 'No findings'} in ${count(files, 'file')}.`,
      good: issues.length + unreadable.length === 0,
      body: (width) => [
        ...issues.map(issueLine),
        ...(issues.length ? [[]] : []),
        ...unreadable.flatMap((text) => hang(line('■ ', 'bad'), text, width)),
        ...noteLines(warnings, width),
        ...hang(
          [],
          against ? `Tokens from ${against}.` : 'No tokens were found. Name them with --tokens.',
          width,
          'muted',
        ),
      ],
    },
  };
}

export function lintObjection(state: State): Problem | undefined {
  const { issues, unreadable } = resultOf(state);
  const exact = issues.filter(({ fixable }) => fixable).length;
  if (issues.length) {
    const next = exact
      ? `Add --fix to replace the ${exact} that a token matches exactly.`
      : 'Use the nearest token, or add one.';
    return new Problem(
      'gate',
      'raw-values',
      `${count(issues.length, 'value is', 'values are')} not from a token.`,
      next,
    );
  }
  const message = `${count(unreadable.length, 'file')} could not be checked. ${unreadable[0]}`;
  return unreadable.length ? new Problem('input', 'broken-file', message, 'Correct it, then try again.') : undefined;
}
