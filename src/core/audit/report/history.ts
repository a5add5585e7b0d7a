import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashContent } from '../../workspace/hash.ts';
import { toJson } from '../../workspace/json.ts';
import { writeFile } from '../../workspace/write.ts';
import type { SiteAudit } from '../site/record.ts';
import { type Baseline, readBaseline } from './baseline.ts';
import { dayOf, runsOf, siteOf, unlessBroken } from './run-folder.ts';
import type { Verdict } from './verdict.ts';

const BASELINE_FILE = 'baseline.json';
const MOST_EARLIER_RUNS = 19;

export interface PastScore {
  startedAt: string;
  healthScore: number;
  partial: boolean;
}

/** The scores that this site had before this audit, oldest first. A shard's score is not the site's. */
export function earlierScores(dir: string, audit: SiteAudit): PastScore[] {
  return runsOf(dir, audit)
    .filter(({ shard, startedAt }) => shard === undefined && Date.parse(startedAt) < Date.parse(audit.startedAt))
    .sort((a, b) => Date.parse(a.startedAt) - Date.parse(b.startedAt))
    .slice(-MOST_EARLIER_RUNS)
    .flatMap(({ name, startedAt }) => {
      const { healthScore = null, partial = false } =
        unlessBroken(() => readBaseline(join(dir, name, BASELINE_FILE))) ?? {};
      return healthScore === null ? [] : [{ startedAt, healthScore, partial }];
    });
}

function baselineOf(audit: SiteAudit, verdict: Verdict, report: string): Baseline {
  return {
    version: 1,
    date: dayOf(audit.startedAt),
    url: audit.url,
    site: siteOf(audit),
    startedAt: audit.startedAt,
    report,
    healthScore: verdict.healthScore,
    partial: verdict.partial,
    categoryScores: verdict.categoryScores,
    issues: verdict.counted.map(({ id, fingerprint, rule, title, detail, severity, category, occurrences }) => ({
      ...{ id, fingerprint, rule, title, detail, severity, category },
      pages: [...new Set(occurrences.map(({ url }) => url))],
      ...(audit.scope.interact && occurrences.every(({ steps }) => steps?.length) && { afterAction: true }),
    })),
  };
}

/** A baseline that no run's folder holds a copy of came from another tool, or was edited. */
function keepIfOnlyCopy(dir: string): void {
  const path = join(dir, BASELINE_FILE);
  if (!existsSync(path)) return;
  // Read once, since another run may replace the file at any moment.
  const bytes = readFileSync(path);
  const [, report] = bytes.toString().match(/"report": "(qa-report-[\w-]+)"/) ?? [];
  const copy = report && join(dir, report, BASELINE_FILE);
  if (copy && existsSync(copy) && bytes.equals(readFileSync(copy))) return;
  writeFile(dir, `baseline-earlier-${hashContent(bytes).slice(0, 8)}.json`, bytes);
}

/** Returns the baseline at the top of `dir`, or the run's own copy when a later audit has taken that place. */
export function writeBaseline(dir: string, name: string, audit: SiteAudit, verdict: Verdict): string {
  const latest = unlessBroken(() => readBaseline(join(dir, BASELINE_FILE)));
  const startedAt = Date.parse(latest?.startedAt ?? '');
  // A time still to come is a clock that was wrong, and must not hold the place for good.
  const isOvertaken = startedAt > Date.parse(audit.startedAt) && startedAt <= Date.now();
  const text = toJson(baselineOf(audit, verdict, name));
  if (!isOvertaken) keepIfOnlyCopy(dir);
  writeFile(dir, join(name, BASELINE_FILE), text);
  if (isOvertaken) return join(dir, name, BASELINE_FILE);
  writeFile(dir, BASELINE_FILE, text);
  return join(dir, BASELINE_FILE);
}
