import type { Comparison } from '../../core/audit/report/compare.ts';
import type { QaIssue, QaReport } from '../../core/audit/report/report.ts';
import { clip, type Line, lineWidth, span, type Tone } from '../../core/text/lines.ts';
import { count } from '../../core/text/words.ts';
import type { Receipt } from '../engine/flow.ts';
import { quote } from '../engine/repeat-command.ts';
import { fact, pathFact } from '../parts/facts.ts';
import { categoryLines, findingInFull } from '../parts/scores.ts';
import { firstFew } from './issue-view.ts';

const TOP = 3;
const MOST_NOTES = 3;

/** Two rows at most, so that the whole receipt stays within 40. */
function brief(label: string, text: string, width: number, tone?: Tone): Line[] {
  const [first = [], second, third] = fact(label, text, width, tone);
  if (!second) return [first];
  return [first, third ? clip([...second, span(' …')], Math.min(width, lineWidth(second) + 2)) : second];
}

function comparisonText({ scoreChange, baseline, fixed, new: added, notChecked, sameCategories }: Comparison): string {
  const moved = scoreChange ? `${scoreChange > 0 ? 'Up' : 'Down'} ${Math.abs(scoreChange)} from` : 'Still';
  const score =
    scoreChange === null ? '' : `${moved} ${baseline.healthScore}${sameCategories ? '' : ', over other categories'}: `;
  return `${score}${fixed.length} fixed, ${added.length} new${notChecked.length ? `, ${notChecked.length} not looked for` : ''}.`;
}

function factLines({ comparison, pages, held, notes, ignored, unusedIgnores }: QaReport, width: number): Line[] {
  const missed = pages.filter(({ status }) => status !== 'audited');
  const reasons = [...new Set(missed.flatMap(({ reason }) => reason ?? []))];
  const requests = [
    ...new Set(held.map(({ method, url }) => `${method} ${URL.canParse(url) ? new URL(url).pathname : url}`)),
  ];
  const unused = unusedIgnores.map(({ title, fingerprint, rule }) => title || fingerprint || rule || '');
  const ignores = [
    ignored.length > 0 && `${count(ignored.length, 'issue')}.`,
    unused.length > 0 && `${count(unused.length, 'ignore')} matched nothing: ${firstFew(unused, 2)}.`,
  ].filter(Boolean);
  const facts: [label: string, text: string | false | null, tone?: Tone][] = [
    ['Baseline', comparison && comparisonText(comparison)],
    [
      'Not checked',
      missed.length > 0 &&
        `${firstFew(
          missed.map(({ path }) => path),
          TOP,
        )}. ${reasons.length === 1 ? reasons[0] : 'The report says why.'}`,
      'warn',
    ],
    [
      'Held back',
      requests.length > 0 && `${count(requests.length, 'request')} that could change data: ${firstFew(requests, 2)}.`,
    ],
    ['Ignored', ignores.length > 0 && ignores.join(' ')],
    ...notes
      .slice(0, notes.length > MOST_NOTES ? MOST_NOTES - 1 : MOST_NOTES)
      .map((note): [string, string] => ['Note', note]),
    ['Note', notes.length > MOST_NOTES && `The report has ${notes.length - MOST_NOTES + 1} more.`],
  ];
  return facts.flatMap(([label, text, tone]) => (text ? brief(label, text, width, tone) : []));
}

function topLines(issues: readonly QaIssue[], width: number): Line[] {
  const byPath = (issue: QaIssue) => ({ ...issue, occurrences: issue.occurrences.map(({ path }) => ({ url: path })) });
  const rows = (issue: QaIssue): Line[] => {
    const [title = [], detail = [], more] = findingInFull(byPath(issue), width);
    return [title, more ? clip([...detail, span(' …', 'muted')], width) : detail];
  };
  return issues.slice(0, TOP).flatMap(rows);
}

function verdictOf({ site, healthScore, partial, pages, issues, scope: { shard, interact } }: QaReport): string {
  const name = shard ? `Shard ${shard.index}/${shard.of} of ${site}` : site;
  const audited = pages.filter(({ status }) => status === 'audited').length;
  if (!audited) return shard && !pages.length ? `${name} has no pages.` : `${name} has no score: no page was checked.`;
  const score =
    healthScore === null
      ? 'has no score'
      : `scores ${healthScore} of 100${partial ? ' (partial)' : ''}${interact ? '' : ' without clicking'}`;
  return `${name} ${score}: ${issues.length ? count(issues.length, 'issue') : 'no issues'} on ${count(audited, 'page')}.`;
}

function nextOf({ issues, scope, files }: QaReport): string {
  if (scope.shard) return 'When every shard has run, join their report folders: draftline qa --merge FOLDER...';
  const again = `add --baseline ${quote(files.baseline)}`;
  return issues.length
    ? `Open the report for pictures and steps. To see later what was fixed, ${again}`
    : `To see later what has changed, ${again}`;
}

export function receiptOf(report: QaReport, isAccepted: boolean): Receipt {
  const { healthScore, issues, files } = report;
  const isSerious = issues.some(({ severity }) => severity === 'critical' || severity === 'high');
  return {
    verdict: verdictOf(report),
    good: isAccepted && healthScore !== null && !isSerious,
    body: (width) =>
      [
        healthScore === null ? [] : categoryLines(report, width),
        topLines(issues, width),
        [...factLines(report, width), pathFact('Report', files.html), pathFact('As Markdown', files.markdown)],
      ]
        .filter(({ length }) => length)
        .flatMap((part, index) => (index ? [[], ...part] : part)),
    next: nextOf(report),
  };
}
