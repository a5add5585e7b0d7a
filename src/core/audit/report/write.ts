import { mkdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { currentBranch, currentCommit } from '../../project/git.ts';
import { shownPath, type Workspace } from '../../workspace/workspace.ts';
import { pathInside, writeFile } from '../../workspace/write.ts';
import type { Issue } from '../issues.ts';
import type { SiteAudit } from '../site/record.ts';
import type { Baseline } from './baseline.ts';
import { compare } from './compare.ts';
import { describeHeld, describeIssue, describeNotes, describePages } from './describe.ts';
import { earlierScores, writeBaseline } from './history.ts';
import { htmlReport } from './html.ts';
import { readIgnores } from './ignores.ts';
import { junitReport } from './junit.ts';
import { markdownReport } from './markdown.ts';
import { outlineOf } from './outline.ts';
import { keepPictures } from './pictures.ts';
import type { QaFiles, QaIssue, QaReport } from './report.ts';
import { claimName, prepareFolder, siteOf } from './run-folder.ts';
import { sarifReport } from './sarif.ts';
import { saveAudit } from './saved.ts';
import { verdictOf } from './verdict.ts';

export type { QaFiles, QaIssue, QaReport } from './report.ts';

export interface ReportRequest {
  workspace: Workspace;
  audit: SiteAudit;
  /** The folders that findings name their pictures from. */
  pictureDirs: readonly string[];
  /** A folder to use instead of the project's own. */
  out?: string;
  baseline?: Baseline;
  /** The files of an earlier report of this run, to be written again in place. */
  replacing?: QaFiles;
}

function pathForUser(workspace: Workspace, path: string): string {
  const shown = shownPath(workspace, path);
  return shown.startsWith('../') || isAbsolute(shown) ? path : shown;
}

function placeOf({ workspace, audit, out, replacing }: ReportRequest): { dir: string; name: string } {
  const earlier = replacing && resolve(workspace.root, replacing.markdown);
  const dir = earlier ? dirname(earlier) : resolve(workspace.root, out ?? workspace.qaReports);
  prepareFolder(workspace, dir);
  return { dir, name: earlier ? basename(earlier, '.md') : claimName(dir, audit) };
}

/** Ignores, scores and compares a finished audit, and writes every report. It is safe to repeat for the same audit. */
export async function writeReports(request: ReportRequest): Promise<QaReport> {
  const { workspace, baseline } = request;
  const ignores = readIgnores(workspace);
  const [branch = null, commit = null] = await Promise.all([
    currentBranch(workspace.root),
    currentCommit(workspace.root),
  ]);
  const { dir, name } = placeOf(request);
  const runDir = pathInside(dir, name);
  mkdirSync(runDir, { recursive: true });
  const audit = keepPictures(request.audit, request.pictureDirs, runDir);
  saveAudit(join(runDir, 'audit.json'), audit);

  const verdict = verdictOf(audit, ignores);
  const inRun = (file: string): string => pathForUser(workspace, join(runDir, file));
  const { origin } = new URL(audit.url);
  const describe = (issue: Issue): QaIssue => describeIssue(issue, origin, inRun);
  const report: QaReport = {
    url: audit.url,
    site: siteOf(audit),
    ...(audit.folder !== undefined && { folder: audit.folder }),
    startedAt: audit.startedAt,
    durationMs: audit.durationMs,
    framework: audit.framework,
    branch,
    commit,
    scope: audit.scope,
    healthScore: verdict.healthScore,
    partial: verdict.partial,
    categoryScores: verdict.categoryScores,
    pages: describePages(audit),
    issues: verdict.counted.map(describe),
    ignored: verdict.ignored.map((issue) => ({ ...describe(issue), reason: issue.reason })),
    unusedIgnores: verdict.unused,
    held: describeHeld(audit),
    notes: describeNotes(audit),
    comparison: baseline ? compare(baseline, audit, verdict) : null,
    files: {
      markdown: pathForUser(workspace, `${runDir}.md`),
      html: inRun('report.html'),
      baseline: pathForUser(workspace, writeBaseline(dir, name, audit, verdict)),
      sarif: inRun('report.sarif'),
      junit: inRun('junit.xml'),
      audit: inRun('audit.json'),
    },
  };
  const outline = outlineOf(report);
  writeFile(runDir, 'report.html', htmlReport(outline, earlierScores(dir, audit), workspace.root));
  writeFile(runDir, 'report.sarif', sarifReport(report, workspace.root));
  writeFile(runDir, 'junit.xml', junitReport(report));
  writeFile(dir, `${name}.md`, markdownReport(outline, name));
  return report;
}
