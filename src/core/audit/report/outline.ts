import { count, listOf, printable } from '../../text/words.ts';
import { decoded } from '../address.ts';
import { CATEGORIES, CATEGORY_LABELS, SEVERITIES } from '../categories.ts';
import type { Ignore } from './ignores.ts';
import type { QaIssue, QaOccurrence, QaReport } from './report.ts';

/** A person reads these reports, so their lists end somewhere. audit.json has everything. */
const MOST = { issues: 500, pages: 10, rows: 100, letters: 1000 };

export const some = <T>(all: readonly T[], most: number = MOST.rows): { shown: T[]; more: number; total: number } => ({
  shown: all.slice(0, most),
  more: Math.max(0, all.length - most),
  total: all.length,
});

/** Text from a page as one line of bounded length, without the characters that XML forbids. */
export function plain(text: string): string {
  const short = text.length > MOST.letters ? `${text.slice(0, MOST.letters)}…` : text;
  return printable(short).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

export const signed = (change: number): string => (change > 0 ? `+${change}` : String(change));

/** A folder's server is gone once the audit ends, so its pages are named after the folder instead. */
export const lasting = ({ folder, url }: Pick<QaReport, 'folder' | 'url'>): ((text: string) => string) => {
  const { origin } = new URL(url);
  return (text) => plain(folder === undefined ? text : text.replaceAll(origin, () => folder));
};

export interface Place extends Pick<QaOccurrence, 'url' | 'path' | 'selector'> {
  /** Widths, and how many more elements on that page have the fault. */
  remark: string;
}

function placeOf(first: QaOccurrence, others: number): Place {
  const remarks = [
    first.line && `line ${first.line}`,
    first.widths && `${[...new Set(first.widths)].join(' to ')} px wide`,
    others && `and ${count(others, 'more place')} on this page`,
  ];
  const selector = first.selector && plain(first.selector);
  return { url: first.url, path: plain(decoded(first.path)), selector, remark: remarks.filter(Boolean).join(', ') };
}

/** One line for each of an issue's first few pages. */
export function placesOf({ occurrences }: QaIssue): ReturnType<typeof some<Place>> {
  const pages = new Map<string, { first: QaOccurrence; others: number }>();
  for (const occurrence of occurrences) {
    const page = pages.get(occurrence.path);
    if (page) page.others++;
    else pages.set(occurrence.path, { first: occurrence, others: 0 });
  }
  const { shown, ...counts } = some([...pages.values()], MOST.pages);
  return { ...counts, shown: shown.map(({ first, others }) => placeOf(first, others)) };
}

export const ignoreName = ({ title, fingerprint, rule, page }: Ignore): string =>
  [title, fingerprint && `fingerprint ${fingerprint}`, rule && `rule ${rule}`, page && `on ${page}`]
    .filter(Boolean)
    .join(', ');

function scopeText({ scope }: QaReport): string {
  const reach = {
    crawl: `Links followed, up to ${count(scope.maxPages, 'page')}`,
    quick: 'The first page and its main navigation',
    list: 'The listed pages only',
  };
  const labels = scope.categories.map((category) => CATEGORY_LABELS[category]);
  const used = scope.allowWrites ? 'controls tried, writes allowed' : 'controls tried, writes held back';
  const parts = [
    reach[scope.reach],
    labels.length < CATEGORIES.length && `${listOf(labels)} only`,
    scope.interact ? used : 'nothing clicked',
    scope.offline && 'offline',
    scope.shard && `shard ${scope.shard.index}/${scope.shard.of}`,
  ];
  return parts.filter(Boolean).join('; ');
}

function durationText(ms: number): string {
  const seconds = Math.max(1, Math.round(ms / 1000));
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

function partialText({ partial, healthScore, categoryScores, scope }: QaReport, leftOut: number): string | undefined {
  if (!partial || healthScore === null) return undefined;
  const unchecked = CATEGORIES.filter((it) => categoryScores[it] === null).map((it) => CATEGORY_LABELS[it]);
  const gaps = [
    ...unchecked,
    ...(leftOut ? [count(leftOut, 'page')] : []),
    ...(scope.shard ? ["the other shards' pages"] : []),
  ];
  return `The score is partial: it leaves out ${listOf(gaps)}.`;
}

function headline({ healthScore, issues, partial }: QaReport): string {
  const serious = issues.filter(({ severity }) => severity === 'critical' || severity === 'high').length;
  if (healthScore === null) return 'Nothing could be scored';
  if (serious) return `${count(serious, 'serious issue')} to fix first`;
  if (issues.length) return `Nothing serious, ${count(issues.length, 'thing')} to improve`;
  return partial ? 'No issues in what was checked' : 'No issues found';
}

/** What the Markdown and the HTML report both say. */
export function outlineOf(report: QaReport) {
  const { issues, pages, comparison } = report;
  const leftOut = pages.filter(({ status }) => status !== 'audited');
  const added = new Set(comparison?.new.map(({ fingerprint }) => fingerprint));
  const withPlaces = <T extends QaIssue>(all: T[], most?: number) => {
    const { shown, ...counts } = some(all, most);
    const placed = shown.map((it) => ({ ...it, places: placesOf(it), isNew: added.has(it.fingerprint) }));
    return { ...counts, shown: placed };
  };
  return {
    report,
    headline: headline(report),
    partial: partialText(report, leftOut.length),
    scope: scopeText(report),
    duration: durationText(report.durationMs),
    audited: pages.length - leftOut.length,
    categories: CATEGORIES.map((id) => ({
      id,
      label: CATEGORY_LABELS[id],
      score: report.categoryScores[id],
      change: comparison?.categoryChanges[id] ?? null,
      issues: issues.filter(({ category }) => category === id).length,
    })),
    severities: SEVERITIES.map((id) => ({ id, issues: issues.filter(({ severity }) => severity === id).length })),
    issues: withPlaces(issues, MOST.issues),
    ignored: withPlaces(report.ignored),
    unusedIgnores: some(report.unusedIgnores),
    leftOut: some(leftOut.toSorted((a, b) => Number(a.status === 'skipped') - Number(b.status === 'skipped'))),
    held: some(report.held),
    notes: some(report.notes),
    changes: comparison && {
      fixed: some(comparison.fixed),
      new: some(comparison.new),
      notChecked: some(comparison.notChecked),
    },
  };
}
export type Outline = ReturnType<typeof outlineOf>;
