import { hashValue } from '../workspace/hash.ts';
import { CATEGORIES, SEVERITIES } from './categories.ts';
import type { Finding } from './result.ts';

export type Occurrence = Pick<Finding, 'url' | 'selector' | 'line' | 'widths' | 'steps' | 'screenshot' | 'before'>;

export interface Issue extends Pick<Finding, 'rule' | 'title' | 'detail' | 'severity' | 'category' | 'wcag'> {
  /** Its place in this run: `ISSUE-001`. */
  id: string;
  /** The same in every run that has this fault. */
  fingerprint: string;
  occurrences: Occurrence[];
}

// Not localeCompare: the order must be the same on every machine.
const byText = (a: string = '', b: string = ''): number => Number(a > b) - Number(a < b);

const byPlace = (a: Occurrence, b: Occurrence): number =>
  byText(a.url, b.url) || (a.line ?? 0) - (b.line ?? 0) || byText(a.selector, b.selector);

const worstFirst = (a: Finding, b: Finding): number =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
  CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category) ||
  byText(a.rule, b.rule) ||
  byPlace(a, b) ||
  byText(a.cause, b.cause) ||
  byText(a.detail, b.detail);

/** One finding for each cause and place, worst first, with the widths of its repeats joined. */
export function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const kept = new Map<string, Finding>();
  for (const finding of findings.toSorted(worstFirst)) {
    const key = JSON.stringify([finding.cause, finding.url, finding.selector, finding.line]);
    const first = kept.get(key) ?? finding;
    const widths = [...(first.widths ?? []), ...(finding.widths ?? [])];
    kept.set(key, widths.length ? { ...first, widths: [Math.min(...widths), Math.max(...widths)] } : first);
  }
  return [...kept.values()];
}

/** One issue for each cause, described by its worst finding. The order of `findings` makes no difference. */
export function issuesFrom(findings: readonly Finding[]): Issue[] {
  const issues = new Map<string, Issue>();
  for (const finding of withoutRepeats(findings)) {
    const { cause, rule, title, detail, severity, category, wcag, ...occurrence } = finding;
    const issue = issues.get(cause) ?? {
      id: `ISSUE-${String(issues.size + 1).padStart(3, '0')}`,
      fingerprint: hashValue(cause).slice(0, 16),
      ...{ rule, title, detail, severity, category, wcag },
      occurrences: [],
    };
    issue.occurrences.push(occurrence);
    issues.set(cause, issue);
  }
  return [...issues.values()];
}
