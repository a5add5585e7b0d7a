import { CATEGORIES, type Category } from '../categories.ts';
import type { Issue } from '../issues.ts';
import type { SiteAudit } from '../site/record.ts';
import type { Baseline, BaselineIssue } from './baseline.ts';
import type { Verdict } from './verdict.ts';

export type ComparedIssue = Pick<BaselineIssue, 'id' | 'fingerprint' | 'title' | 'detail' | 'severity' | 'category'>;

export interface Comparison {
  baseline: { date: string | null; url: string | null; healthScore: number | null; issues: number };
  /** Null when either run has no score, or when this one left out the clicks that cost the baseline points. */
  scoreChange: number | null;
  categoryChanges: Record<Category, number | null>;
  /** False when the two runs scored different categories, so the change says little. */
  sameCategories: boolean;
  /** With the ids that they had in the baseline. */
  fixed: ComparedIssue[];
  new: ComparedIssue[];
  /** Not seen this time, but not looked for either. */
  notChecked: ComparedIssue[];
  /** How many are in both runs, and still count. */
  remaining: number;
}

const brief = ({ id, fingerprint, title, detail, severity, category }: ComparedIssue): ComparedIssue => ({
  ...(id && { id }),
  ...(fingerprint && { fingerprint }),
  ...{ title, severity, category },
  ...(detail && { detail }),
});

const wording = ({ title, category }: ComparedIssue): string =>
  `${category} ${title.normalize().trim().replace(/\s+/g, ' ').toLowerCase()}`;

const change = (now: number | null, before: number | null = null): number | null =>
  now === null || before === null ? null : Math.round(now - before);

/** Pairs issues one to one, by fingerprint where the baseline has one. */
function pair(earlier: readonly BaselineIssue[], issues: readonly Issue[]): { gone: BaselineIssue[]; old: Set<Issue> } {
  const waiting = new Map<string, BaselineIssue[]>();
  for (const issue of earlier.toReversed()) {
    const key = issue.fingerprint || wording(issue);
    waiting
      .set(key, waiting.get(key) ?? [])
      .get(key)
      ?.push(issue);
  }
  const found = new Set<BaselineIssue>();
  const old = new Set<Issue>();
  for (const issue of issues) {
    const twin = waiting.get(issue.fingerprint)?.pop() ?? waiting.get(wording(issue))?.pop();
    if (!twin) continue;
    found.add(twin);
    old.add(issue);
  }
  return { gone: earlier.filter((issue) => !found.has(issue)), old };
}

function lookedFor({ pages, scope }: SiteAudit, { categoryScores }: Verdict): (issue: BaselineIssue) => boolean {
  const audited = new Set(pages.filter(({ status }) => status === 'audited').map(({ url }) => url));
  // Without a list of an issue's pages, only a look at the whole site shows that it is gone.
  const sawAll =
    scope.reach === 'crawl' &&
    !scope.shard &&
    !pages.some((page) => page.status === 'failed' || (page.status === 'skipped' && page.wall));
  const scored = new Set<string>(CATEGORIES.filter((category) => categoryScores[category] !== null));
  return (issue) =>
    scored.has(issue.category) &&
    (scope.interact || !issue.afterAction) &&
    (issue.pages?.length ? issue.pages.every((path) => audited.has(path)) : sawAll);
}

/** An ignored issue is neither fixed nor new. */
export function compare(baseline: Baseline, audit: SiteAudit, verdict: Verdict): Comparison {
  const { gone, old } = pair(baseline.issues, [...verdict.counted, ...verdict.ignored]);
  const wasLookedFor = lookedFor(audit, verdict);
  const added = verdict.counted.filter((issue) => !old.has(issue));
  const [now, before] = [verdict.categoryScores, baseline.categoryScores];
  const unrivalled = audit.scope.interact ? [] : baseline.issues.filter(({ afterAction }) => afterAction);
  const changes = CATEGORIES.map((category) => [
    category,
    unrivalled.some((it) => it.category === category) ? null : change(now[category], before?.[category]),
  ]);
  return {
    baseline: {
      date: baseline.date ?? null,
      url: baseline.url ?? null,
      healthScore: baseline.healthScore,
      issues: baseline.issues.length,
    },
    scoreChange: unrivalled.length ? null : change(verdict.healthScore, baseline.healthScore),
    categoryChanges: Object.fromEntries(changes),
    sameCategories: CATEGORIES.every((category) => (now[category] === null) === (before?.[category] === null)),
    fixed: gone.filter(wasLookedFor).map(brief),
    new: added.map(brief),
    notChecked: gone.filter((issue) => !wasLookedFor(issue)).map(brief),
    remaining: verdict.counted.length - added.length,
  };
}
