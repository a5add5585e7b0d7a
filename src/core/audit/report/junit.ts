import { count } from '../../text/words.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { CATEGORIES, CATEGORY_LABELS, type Category } from '../categories.ts';
import { lasting, placesOf } from './outline.ts';
import type { QaIssue, QaPage, QaReport } from './report.ts';

interface TestCase {
  name: string;
  outcome?: 'failure' | 'error' | 'skipped';
  message?: string;
  type?: string;
  lines?: string[];
}

/** Ids change from run to run, and a CI server follows a test by its name. */
const nameOf = ({ title, fingerprint }: QaIssue): string => `${title} (${fingerprint})`;

function failureOf(issue: QaIssue): TestCase {
  const { shown, more } = placesOf(issue);
  const lines = [
    `${issue.id}, rule ${issue.rule}`,
    ...issue.steps.map((step, n) => `${n + 1}. ${step}`),
    ...shown.map(({ path, selector, remark }) => `Seen on ${[path, selector, remark].filter(Boolean).join(', ')}`),
    ...(more ? [`And on ${count(more, 'more page')}`] : []),
  ];
  return { name: nameOf(issue), outcome: 'failure', message: issue.detail, type: issue.severity, lines };
}

function casesOf(category: Category, { issues, ignored, categoryScores }: QaReport): TestCase[] {
  const isOwn = (issue: QaIssue): boolean => issue.category === category;
  const name = `${CATEGORY_LABELS[category]} checks`;
  const cases = [
    ...issues.filter(isOwn).map(failureOf),
    ...ignored
      .filter(isOwn)
      .map((it): TestCase => ({ name: nameOf(it), outcome: 'skipped', message: `Ignored: ${it.reason}` })),
  ];
  if (categoryScores[category] === null) return [...cases, { name, outcome: 'skipped', message: 'Not checked' }];
  return issues.some(isOwn) ? cases : [...cases, { name }];
}

const OUTCOMES = { audited: undefined, skipped: 'skipped', failed: 'error' } as const;
const pageCase = ({ path, status, reason = status }: QaPage): TestCase => ({
  name: path,
  outcome: OUTCOMES[status],
  message: reason,
});

function countsOf(cases: readonly TestCase[]): Record<string, number> {
  const having = (outcome: TestCase['outcome']): number => cases.filter((it) => it.outcome === outcome).length;
  return { tests: cases.length, failures: having('failure'), errors: having('error'), skipped: having('skipped') };
}

export function junitReport(report: QaReport): string {
  const suites = [
    ...CATEGORIES.map((category) => ({ name: category, cases: casesOf(category, report) })),
    { name: 'pages', cases: report.pages.map(pageCase) },
  ];
  return fillTemplate('qa/junit.xml', {
    report,
    text: lasting(report),
    counts: countsOf(suites.flatMap(({ cases }) => cases)),
    suites: suites.map((suite) => ({ ...suite, counts: countsOf(suite.cases) })),
  });
}
