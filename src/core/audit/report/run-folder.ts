import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { Problem } from '../../problem.ts';
import { slugify } from '../../text/words.ts';
import { readJson, toJson } from '../../workspace/json.ts';
import { listFolder } from '../../workspace/read.ts';
import { QA_REPORT_FOLDERS, type Workspace } from '../../workspace/workspace.ts';
import { writeFile } from '../../workspace/write.ts';
import type { SiteAudit } from '../site/record.ts';

const RUN_FILE = 'run.json';

/** Says which audit a folder belongs to. */
const runSchema = z.object({ site: z.string(), startedAt: z.string(), shard: z.number().optional() });
type Run = z.infer<typeof runSchema> & { name: string };

export const siteOf = ({ folder, url }: SiteAudit): string => folder ?? new URL(url).host;

/** The day on the user's own calendar. */
export function dayOf(time: string): string {
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function prefixOf({ folder, url }: SiteAudit): string {
  const domain = new URL(url).hostname
    .match(/[a-z\d-]+/g)
    ?.join('-')
    .slice(0, 100);
  return `qa-report-${folder === undefined ? domain : slugify(folder, 'site')}-`;
}

/** Undefined for an earlier file that cannot be understood, which must not stand in the way of a new report. */
export function unlessBroken<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

/** The runs of this site that `dir` holds. */
export function runsOf(dir: string, audit: SiteAudit): Run[] {
  const prefix = prefixOf(audit);
  return listFolder(dir)
    .filter(({ name, isFolder }) => isFolder && name.startsWith(prefix))
    .flatMap(({ name }) => {
      const run = unlessBroken(() => readJson(join(dir, name, RUN_FILE), runSchema));
      return run?.site === siteOf(audit) ? [{ ...run, name }] : [];
    });
}

/** Screenshots may show signed-in pages. A folder that holds the user's own files is not ours to hide, though. */
export function prepareFolder(workspace: Workspace, dir: string): void {
  mkdirSync(dir, { recursive: true });
  const isForReports = QA_REPORT_FOLDERS.some((path) => join(workspace.root, path) === dir);
  if (existsSync(join(dir, '.gitignore'))) return;
  if (isForReports || readdirSync(dir).length === 0) writeFile(dir, '.gitignore', '*\n');
}

/** The name of this audit's folder and Markdown: the one that it had before, or else the first that is free. */
export function claimName(dir: string, audit: SiteAudit): string {
  const [startedAt, shard] = [audit.startedAt, audit.scope.shard?.index];
  const own = runsOf(dir, audit).find((run) => run.startedAt === startedAt && run.shard === shard);
  if (own) return own.name;
  // A folder that is filled first and then renamed is taken in one step, so neither a crash nor a second run splits it.
  const draft = join(dir, `.${randomUUID()}`);
  try {
    writeFile(draft, RUN_FILE, toJson({ version: 1, site: siteOf(audit), startedAt, shard }));
    writeFile(draft, '.gitignore', '*\n');
    for (let n = 1; ; n++) {
      const name = `${prefixOf(audit)}${dayOf(startedAt)}${n > 1 ? `-${n}` : ''}`;
      if (!existsSync(join(dir, `${name}.md`)) && moveIfFree(draft, join(dir, name))) return name;
    }
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

function moveIfFree(from: string, to: string): boolean {
  if (existsSync(to)) return false;
  try {
    renameSync(from, to);
    return true;
  } catch (error) {
    if (existsSync(to)) return false;
    throw error;
  }
}
