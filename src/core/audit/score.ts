import { CATEGORIES, type Category, type Severity } from './categories.ts';

export type CategoryScores = Record<Category, number | null>;

const WEIGHTS: Record<Category, number> = {
  console: 15,
  links: 10,
  visual: 10,
  functional: 20,
  ux: 15,
  performance: 10,
  content: 5,
  accessibility: 15,
};
const DEDUCTIONS: Record<Severity, number> = { critical: 25, high: 15, medium: 8, low: 3 };
const PER_BROKEN_TARGET = 15;

function consoleScore(errors: number): number {
  if (errors === 0) return 100;
  if (errors <= 3) return 70;
  return errors <= 10 ? 40 : 10;
}

/** `severities` has one entry for each issue in the category. In the console, a low one is a warning and no error. */
export function categoryScore(category: Category, severities: readonly Severity[]): number {
  if (category === 'console') return consoleScore(severities.filter((severity) => severity !== 'low').length);
  const costs = severities.map((severity) => (category === 'links' ? PER_BROKEN_TARGET : DEDUCTIONS[severity]));
  return Math.max(0, 100 - costs.reduce((sum, cost) => sum + cost, 0));
}

/** The weighted mean of the categories that were checked. */
export function healthScore(scores: CategoryScores): number | null {
  let points = 0;
  let weight = 0;
  for (const category of CATEGORIES) {
    const score = scores[category];
    if (score === null) continue;
    points += score * WEIGHTS[category];
    weight += WEIGHTS[category];
  }
  return weight ? Math.round(points / weight) : null;
}
