import {
  CATEGORIES,
  CATEGORY_LABELS,
  type Category,
  SEVERITY_MARKS,
  type Severity,
} from '../../core/audit/categories.ts';
import type { Issue } from '../../core/audit/issues.ts';
import type { AuditSummary } from '../../core/audit/summary.ts';
import { beside, blank, clip, fit, hang, type Line, line, meter, span, type Tone } from '../../core/text/lines.ts';
import { count } from '../../core/text/words.ts';

const LABEL = 14;
const SCORE = 4;
const METER = 10;
const GUTTER = 4;

export const scoreTone = (score: number | null): Tone =>
  score === null ? 'muted' : score >= 90 ? 'good' : score >= 70 ? 'warn' : 'bad';

function categoryLine(category: Category, score: number | null, meterWidth: number, unchecked: string): Line {
  const label = fit(line(CATEGORY_LABELS[category]), LABEL);
  if (score === null) return [...label, span(unchecked, 'muted')];
  return [...label, ...fit(line(`${score} `), SCORE, 'right'), ...meter(score / 100, meterWidth, scoreTone(score))];
}

/** The eight categories, in two columns where there is room. */
export function categoryLines(
  { categoryScores }: Pick<AuditSummary, 'categoryScores'>,
  width: number,
  unchecked = 'not checked',
): Line[] {
  const meterWidth = Math.min(METER, Math.floor((width - GUTTER) / 2) - LABEL - SCORE);
  const isSplit = meterWidth >= METER / 2;
  const lines = CATEGORIES.map((it) => categoryLine(it, categoryScores[it], isSplit ? meterWidth : METER, unchecked));
  if (!isSplit) return lines;
  const halves = [lines.slice(0, lines.length / 2), lines.slice(lines.length / 2)];
  return beside(
    halves.map((half) => ({ lines: half, width: LABEL + SCORE + meterWidth })),
    blank(GUTTER),
  );
}

export const healthLine = ({ healthScore, partial }: Pick<AuditSummary, 'healthScore' | 'partial'>): Line => [
  span('Health ', 'strong'),
  span(healthScore === null ? 'not measured' : String(healthScore), scoreTone(healthScore)),
  ...(partial && healthScore !== null ? line(' (partial)', 'warn') : []),
];

const SEVERITY_TONES: Record<Severity, Tone> = { critical: 'bad', high: 'bad', medium: 'warn', low: 'accent' };

function severityMark({ severity }: Issue): Line {
  const { symbol, word } = SEVERITY_MARKS[severity];
  return fit(line(`${symbol} ${word}`, SEVERITY_TONES[severity]), 11);
}

function placeOf({ occurrences }: Issue): string {
  const urls = [...new Set(occurrences.map(({ url }) => url))];
  return urls.length === 1 ? (urls[0] ?? '') : count(urls.length, 'page');
}

export const findingLine = (issue: Issue, width: number): Line =>
  clip([...severityMark(issue), span(issue.title), span(`  ${placeOf(issue)}`, 'muted')], width);

export const findingInFull = (issue: Issue, width: number): Line[] => [
  findingLine(issue, width),
  ...hang([blank(11)], issue.detail, width, 'muted').slice(0, 2),
];
