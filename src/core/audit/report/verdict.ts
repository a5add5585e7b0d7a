import { CATEGORIES, type Category } from '../categories.ts';
import { issuesFrom } from '../issues.ts';
import type { Finding } from '../result.ts';
import { type CategoryScores, categoryScore, healthScore } from '../score.ts';
import { RISKY_REASON, type SiteAudit } from '../site/record.ts';
import { applyIgnores, type Ignore, type Sorted } from './ignores.ts';

export interface Verdict extends Sorted {
  healthScore: number | null;
  categoryScores: CategoryScores;
  partial: boolean;
}

const placeOf = ({ cause, url, selector, line }: Finding): string => JSON.stringify([cause, url, selector, line]);

/** Of the repeats in one place only the first is kept, and it need not be the one that had the picture. */
function withSharedPictures(findings: Finding[]): Finding[] {
  const pictured = new Map(findings.filter(({ screenshot }) => screenshot).map((it) => [placeOf(it), it]));
  return findings.map((finding) => {
    const twin = finding.screenshot ? undefined : pictured.get(placeOf(finding));
    return twin ? { ...finding, screenshot: twin.screenshot, before: twin.before, steps: twin.steps } : finding;
  });
}

export function verdictOf({ pages, scope }: SiteAudit, ignores: readonly Ignore[]): Verdict {
  const findings = pages.flatMap((page) => page.findings.filter(({ category }) => scope.categories.includes(category)));
  const sorted = applyIgnores(ignores, issuesFrom(withSharedPictures(findings)));
  const audited = pages.filter(({ status }) => status === 'audited');
  const scoreOf = (category: Category): number | null => {
    const wasChecked = audited.length > 0 && audited.every(({ checked }) => checked.includes(category));
    if (!wasChecked || !scope.categories.includes(category)) return null;
    const severities = sorted.counted.filter((issue) => issue.category === category).map(({ severity }) => severity);
    return categoryScore(category, severities);
  };
  const scores = Object.fromEntries(CATEGORIES.map((category) => [category, scoreOf(category)])) as CategoryScores;
  return {
    ...sorted,
    healthScore: healthScore(scores),
    categoryScores: scores,
    partial:
      (scope.shard?.of ?? 1) > 1 ||
      pages.some(({ status, reason }) => status !== 'audited' && reason !== RISKY_REASON) ||
      Object.values(scores).includes(null),
  };
}
