import { CATEGORIES, type Category } from '../categories.ts';
import { type Issue, issuesFrom } from '../issues.ts';
import type { Finding } from '../result.ts';
import { type CategoryScores, categoryScore, healthScore } from '../score.ts';
import type { Entry } from './journal.ts';
import type { SiteOptions, SiteProgress } from './request.ts';

const PAGES_PER_ISSUE = 30;
const REDRAW_MS = 200;

/** Keeps the live score, at a cost that does not grow with the pages already done. */
export function createProgress(categories: readonly Category[], { onProgress, ignored }: SiteOptions) {
  const samples = new Map<string, Finding[]>();
  const startedAt = performance.now();
  let [done, total, audited, toldAt] = [0, 1, 0, Number.NEGATIVE_INFINITY];

  const tell = (stage: SiteProgress['stage']): void => {
    if (!onProgress) return;
    const issues: Issue[] = issuesFrom([...samples.values()].flat()).filter((issue) => !ignored?.(issue));
    const scoreOf = (category: Category): number | null =>
      audited && categories.includes(category)
        ? categoryScore(
            category,
            issues.filter((it) => it.category === category).map(({ severity }) => severity),
          )
        : null;
    const categoryScores = Object.fromEntries(CATEGORIES.map((it) => [it, scoreOf(it)])) as CategoryScores;
    const secondsLeft =
      stage === 'pages' && done >= 2
        ? Math.round((((performance.now() - startedAt) / done) * (total - done)) / 1000)
        : undefined;
    toldAt = performance.now();
    onProgress({ stage, done, total, secondsLeft, categoryScores, healthScore: healthScore(categoryScores), issues });
  };

  return {
    tell,
    add({ record, slowCauses, doubtedAnchors }: Entry, known: number): void {
      total = Math.max(known, ++done);
      audited += Number(record.status === 'audited');
      const doubted = [...slowCauses, ...doubtedAnchors.map(({ cause }) => cause)];
      for (const finding of record.findings.filter(({ cause }) => !doubted.includes(cause))) {
        const kept = samples.get(finding.cause) ?? [];
        if (kept.length < PAGES_PER_ISSUE && kept.at(-1)?.url !== finding.url)
          samples.set(finding.cause, [...kept, finding]);
      }
      if (done === total || performance.now() - toldAt > REDRAW_MS) tell('pages');
    },
  };
}
