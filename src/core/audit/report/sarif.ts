import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { count } from '../../text/words.ts';
import { draftlineVersion } from '../../workspace/installation.ts';
import { toJson } from '../../workspace/json.ts';
import { decoded } from '../address.ts';
import type { Severity } from '../categories.ts';
import { lasting, plain } from './outline.ts';
import type { QaIssue, QaOccurrence, QaReport } from './report.ts';

/** GitHub shows no more than this, and refuses a file with five times as many. */
const MOST_RESULTS = 5000;
const MOST_RELATED = 10;
const LEVELS: Record<Severity, string> = { critical: 'error', high: 'error', medium: 'warning', low: 'note' };

/** In a SARIF message, brackets make a link and braces a placeholder. */
const message = (text: string): { text: string } => ({
  text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&'),
});

/** GitHub refuses a web address as a location, so a page is named like a file. */
function fileOf(path: string, folder: string): string {
  const page = path.replace(/^\w+:\/\/|[?#].*/gs, '').replace(/\/$/, '/index.html');
  const parts = [folder, ...page.split('/').map(decoded)].filter((part) => !/^\.{0,2}$/.test(part));
  return parts.map((part) => encodeURIComponent(plain(part))).join('/') || 'index.html';
}

const locationOf = ({ path, line = 1, selector }: QaOccurrence, folder: string): object => ({
  physicalLocation: { artifactLocation: { uri: fileOf(path, folder) }, region: { startLine: Math.max(1, line) } },
  ...(selector && { logicalLocations: [{ fullyQualifiedName: plain(selector), kind: 'element' }] }),
});

const ruleOf = ({ rule, title, category, severity, wcag }: QaIssue): object => ({
  id: rule,
  shortDescription: message(plain(title)),
  fullDescription: message(plain(title)),
  help: message('Follow the steps in the alert to see the fault. The HTML report has a picture of it.'),
  defaultConfiguration: { level: LEVELS[severity] },
  properties: { tags: [...new Set([category, ...wcag.map((criterion) => `wcag-${criterion}`)])].slice(0, 10) },
});

function resultOf(issue: QaIssue, folder: string, named: (text: string) => string): object {
  // By path, not by picture: an alert whose file changes is closed and opened anew.
  const pages = [...new Map(issue.occurrences.toReversed().map((place) => [place.path, place])).values()];
  const [first, ...others] = pages.sort((a, b) => (a.path < b.path ? -1 : 1));
  const steps = issue.steps.map((step, n) => `${n + 1}. ${named(step)}`);
  return {
    ruleId: issue.rule,
    level: LEVELS[issue.severity],
    message: message(
      [named(`${issue.title}: ${issue.detail}`), `Seen on ${count(pages.length, 'page')}.`, ...steps].join('\n'),
    ),
    locations: first ? [locationOf(first, folder)] : [],
    relatedLocations: others.slice(0, MOST_RELATED).map((place, n) => ({ id: n + 1, ...locationOf(place, folder) })),
    partialFingerprints: { primaryLocationLineHash: `${issue.fingerprint}:1`, 'draftline/v1': issue.fingerprint },
    properties: { id: issue.id, severity: issue.severity, category: issue.category, wcag: issue.wcag },
  };
}

/** One result for each issue. An ignored one is left out, which closes its alert. */
export function sarifReport(report: QaReport, root: string): string {
  const issues = report.issues.slice(0, MOST_RESULTS);
  const rules = [...new Map(issues.toReversed().map((issue) => [issue.rule, issue])).values()];
  const folder = report.folder && existsSync(join(root, report.folder)) ? report.folder : '';
  const named = lasting(report);
  const run = {
    tool: { driver: { name: 'Draftline', semanticVersion: draftlineVersion(), rules: rules.map(ruleOf) } },
    invocations: [{ executionSuccessful: report.healthScore !== null }],
    results: issues.map((issue) => resultOf(issue, folder, named)),
    properties: { healthScore: report.healthScore, partial: report.partial, issues: report.issues.length },
  };
  return toJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}
