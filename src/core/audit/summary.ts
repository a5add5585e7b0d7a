import { CATEGORIES, type Category } from './categories.ts';
import { type Issue, issuesFrom } from './issues.ts';
import { type Finding, type PageResult, pageUrl } from './result.ts';
import { type CategoryScores, categoryScore, healthScore } from './score.ts';

export interface AuditSummary {
  /** Null when no page was audited. */
  healthScore: number | null;
  /** A category is unchecked or a page failed, so the score does not cover everything. */
  partial: boolean;
  categoryScores: CategoryScores;
  issues: Issue[];
  pages: { url: string; status: PageResult['status'] }[];
}

function wasChecked(category: Category, { checks }: PageResult): boolean {
  const own = checks.filter((check) => check.category === category);
  return own.length > 0 && own.every(({ ran }) => ran);
}

/** `extra` holds findings made without a browser, such as raw values in the CSS. */
export function summarise(results: readonly PageResult[], extra: readonly Finding[] = []): AuditSummary {
  const issues = issuesFrom([...results.flatMap(({ findings }) => findings), ...extra]);
  const audited = results.filter(({ status }) => status === 'audited');
  const scoreOf = (category: Category): number | null => {
    if (audited.length === 0 || !audited.every((page) => wasChecked(category, page))) return null;
    const severities = issues.filter((issue) => issue.category === category).map(({ severity }) => severity);
    return categoryScore(category, severities);
  };
  const scores = Object.fromEntries(CATEGORIES.map((category) => [category, scoreOf(category)])) as CategoryScores;
  return {
    healthScore: healthScore(scores),
    partial: audited.length < results.length || Object.values(scores).includes(null),
    categoryScores: scores,
    issues,
    pages: results.map((result) => ({ url: pageUrl(result), status: result.status })),
  };
}
