import { resolve } from 'node:path';
import { SEVERITY_MARKS } from '../../core/audit/categories.ts';
import type { QaIssue, QaReport } from '../../core/audit/report/report.ts';
import { canShowPages, openInBrowser } from '../../core/preview/open.ts';
import { count } from '../../core/text/words.ts';
import type { Panel } from '../engine/panel.ts';
import { choose, text } from '../engine/questions.ts';
import { type Choice, type Question, repeat, type Source, type State, task } from '../engine/steps.ts';
import { failUnder } from './flags.ts';
import { REASON } from './ignore.ts';
import { issuePages, scoresPage } from './issue-view.ts';
import { materialOf, writeFrom, written } from './write.ts';

const FINISH = 'finish';
const OPEN = 'open-report';

const rewritten: Source<QaReport> = { id: 'rewritten' };
const opened: Source<boolean> = { id: 'opened' };

export const latestReport = (state: State): QaReport => state.all(rewritten).at(-1) ?? state.get(written);

const pickedIssue = (state: State): QaIssue | undefined =>
  latestReport(state).issues.find(({ id }) => id === state.get(picked));

const openChoice = (): Choice<typeof OPEN>[] =>
  canShowPages() ? [{ value: OPEN, label: 'Open the full report', hint: 'In your browser, with pictures.' }] : [];

function issuePanel(state: State): Panel {
  const issue = pickedIssue(state);
  const pages = issue ? issuePages(issue) : [scoresPage(latestReport(state))];
  return { pages, noun: 'details', essential: true };
}

/** After an issue was looked at or ignored, the highlight is where it was. */
function placeInList(state: State): string | undefined {
  const { issues } = latestReport(state);
  const last = state.all(picked).at(-1);
  const number = (id = ''): number => Number(id.replace(/\D/g, ''));
  return last === OPEN ? FINISH : issues.find(({ id }) => number(id) >= number(last))?.id;
}

const picked: Question<string> = choose('issue', {
  label: 'Issue',
  about: 'In the list of issues: one to look at, such as ISSUE-001, or open-report, or finish',
  prompt(state) {
    const { healthScore, issues } = latestReport(state);
    return `${healthScore === null ? '' : `Health ${healthScore}, with `}${count(issues.length, 'issue')}. Which do you want to see?`;
  },
  hint: (state) =>
    state.all(opened).at(-1) === false
      ? `No browser opened. The report is at ${latestReport(state).files.html}`
      : 'The reports are written, so you can finish at any time.',
  help: 'The worst come first. ■ is critical: something cannot be done. ▲ is a warning: it works badly. ● is a small flaw. One cause is one issue, however many pages show it. Press Enter on an issue to ignore it.',
  local: true,
  isVerdict: true,
  choices: (state) => [
    { value: FINISH, label: 'Finish' },
    ...openChoice().map(({ value, label }) => ({ value, label })),
    ...latestReport(state).issues.map(({ id, severity, title }) => ({
      value: id,
      label: `${SEVERITY_MARKS[severity].symbol} ${title}`,
    })),
  ],
  default: FINISH,
  initial: (state) => (state.all(picked).length ? placeInList(state) : undefined),
  unattended: () => FINISH,
  panel: issuePanel,
});

const action = choose('action', {
  label: 'Action',
  about: 'What to do with --issue:',
  prompt: 'What should happen with this issue?',
  hint: '',
  help: 'Ignore an issue that is not a fault, or that you have decided to live with. It is still listed, with your reason, but counts in no score.',
  when: (state) => pickedIssue(state) !== undefined,
  local: true,
  isVerdict: true,
  choices: () => [
    { value: 'back', label: 'Back to the list', hint: 'It stays in the reports.' },
    ...openChoice(),
    { value: 'ignore', label: 'Ignore it', hint: 'It stops counting, now and in later checks.' },
    { value: FINISH, label: 'Finish', hint: 'Show the summary and leave.' },
  ],
  default: 'back',
  unattended: () => FINISH,
  panel: issuePanel,
});

const isIgnoring = (state: State): boolean => state.find(action) === 'ignore';
const chose = (state: State, wanted: string): boolean => (state.find(action) ?? state.get(picked)) === wanted;

const why = text('why', {
  ...REASON,
  about: 'The reason for --action ignore',
  when: isIgnoring,
  local: true,
  panel: issuePanel,
});

const rewriting = task(rewritten.id, {
  title: 'Write the reports again',
  when: isIgnoring,
  input: (state) => ({
    issue: pickedIssue(state),
    reason: state.get(why),
    material: materialOf(state),
    files: state.get(written).files,
  }),
  async run({ issue, reason, material, files }, context) {
    if (issue) (await import('../../core/audit/report/ignores.ts')).addIgnore(context.workspace, issue, reason);
    return writeFrom(material, context, files);
  },
});

const opening = task(opened.id, {
  title: 'Open the report',
  when: (state) => chose(state, OPEN),
  input: (state) => state.get(written).files.html,
  run: (html, { workspace }) => openInBrowser(resolve(workspace.root, html)),
});

export const browsing = repeat('browse', {
  // Leaving the list with Esc exits with 0, which must not pass for the answer to --fail-under.
  when: (state) => state.get(written).issues.length > 0 && state.find(failUnder) === undefined,
  steps: [picked, action, why, rewriting, opening],
  shownAs: () => 1,
  until: (state) => chose(state, FINISH),
});
