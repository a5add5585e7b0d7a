import { join } from 'node:path';
import * as z from 'zod';
import type { PlannedPage } from '../../audit/plan.ts';
import { type PageResult, pageResultSchema } from '../../audit/result.ts';
import { hashFiles, hashValue } from '../../workspace/hash.ts';
import { draftlineVersion } from '../../workspace/installation.ts';
import { readJson } from '../../workspace/json.ts';
import { type Workspace, writeState } from '../../workspace/workspace.ts';
import { isPage } from '../content.ts';

const cacheSchema = z.record(z.string(), pageResultSchema);
const cacheFile = (slug: string): string => `audits/${slug}.json`;

/** Gives each page a key that changes when anything that its audit depends on does. */
export function pageKeys(dir: string, files: readonly string[], conditions: unknown): (page: PlannedPage) => string {
  const hashes = hashFiles(dir, files);
  // Other pages matter only in that links to them work, and Markdown is never loaded by a page.
  const shared = hashValue([
    draftlineVersion(),
    conditions,
    files.map((path) => (isPage(path) || path.endsWith('.md') ? path : [path, hashes[path]])),
  ]);
  return (page) => hashValue([shared, page, hashes[page.path]]);
}

/** A cache that cannot be read only costs time. */
export function readCache(workspace: Workspace, slug: string): Record<string, PageResult> {
  try {
    return readJson(join(workspace.state, cacheFile(slug)), cacheSchema) ?? {};
  } catch {
    return {};
  }
}

/** A page that failed, or whose checks did not all run, is tried again next time. */
export function writeCache(workspace: Workspace, slug: string, results: ReadonlyMap<string, PageResult>): void {
  const complete = [...results].filter(
    ([, { status, checks }]) => status === 'audited' && checks.every(({ ran }) => ran),
  );
  writeState(workspace, cacheFile(slug), JSON.stringify(Object.fromEntries(complete)));
}
