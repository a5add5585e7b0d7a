import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { QaReport } from '../../core/audit/report/report.ts';
import type { ReportRequest } from '../../core/audit/report/write.ts';
import type { SiteAudit } from '../../core/audit/site/record.ts';
import { Problem } from '../../core/problem.ts';
import { count } from '../../core/text/words.ts';
import { type State, type TaskContext, task } from '../engine/steps.ts';
import { baselineFile, merge, out } from './flags.ts';
import { AUDIT_FILE, lastVisit, visit } from './visit.ts';

/** It comes before the audit, so that a slip costs no waiting, and before this run's baseline replaces the old one. */
export const prepared = task('prepared', {
  title: 'Read the baseline and the ignore list',
  readsOnly: true,
  input: (state) => ({ baseline: state.find(baselineFile), out: state.find(out) }),
  async run({ baseline, out }, { workspace }) {
    (await import('../../core/audit/report/ignores.ts')).readIgnores(workspace);
    if (out && statSync(out, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new Problem(
        'input',
        'not-a-folder',
        `${out} is a file, but the reports need a folder.`,
        'Give --out a folder.',
      );
    }
    return {
      baseline: baseline ? (await import('../../core/audit/report/baseline.ts')).readBaseline(baseline) : undefined,
    };
  },
});

function signInNotes(state: State): string[] {
  const { wall, wasSignedIn } = lastVisit(state) ?? {};
  const lapsed = `The site did not take the sign-in for ${count(wall?.count ?? 0, 'page')}: it has run out, or does not reach them.`;
  return [...new Set(state.all(visit).flatMap(({ notes }) => notes)), ...(wall && wasSignedIn ? [lapsed] : [])];
}

export function materialOf(state: State) {
  const shards = state.find(merge);
  // Read first, so that a look ahead stops here while the audit is still to come.
  if (!shards) state.find(visit);
  return {
    shards,
    workDir: lastVisit(state)?.workDir ?? '',
    notes: signInNotes(state),
    out: state.find(out),
    baseline: state.get(prepared).baseline,
  };
}
type Material = ReturnType<typeof materialOf>;

async function auditIn({ shards, workDir, notes }: Material, scratch: string) {
  if (shards) return (await import('../../core/audit/report/merge.ts')).mergeShards(shards);
  const dir = join(scratch, workDir);
  const audit: SiteAudit = JSON.parse(readFileSync(join(dir, AUDIT_FILE), 'utf8'));
  return { audit: { ...audit, notes: [...notes, ...audit.notes] }, pictureDirs: [dir] };
}

export async function writeFrom(
  material: Material,
  { workspace, scratch }: TaskContext,
  replacing?: ReportRequest['replacing'],
): Promise<QaReport> {
  const { writeReports } = await import('../../core/audit/report/write.ts');
  const { out, baseline } = material;
  return writeReports({ workspace, ...(await auditIn(material, scratch)), out, baseline, replacing });
}

export const written = task('written', {
  title: 'Write the reports',
  locks: { reason: 'The check is finished, and its reports are written.' },
  input: materialOf,
  run: (material, context) => writeFrom(material, context),
});
