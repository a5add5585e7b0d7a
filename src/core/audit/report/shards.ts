import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Problem } from '../../problem.ts';
import { listFolder } from '../../workspace/read.ts';
import { type SiteAudit, siteAuditSchema } from '../site/record.ts';
import { checkSaved, readSaved } from './saved.ts';

/** Enough for an artifact that kept its whole path: `shard-1/design/qa-reports/<run>/`. */
const DEEPEST = 6;
const WHERE = 'Name the folders that the runs with --shard wrote their reports to.';

const shardSchema = siteAuditSchema
  .refine(({ url }) => /^https?:/.test(url) && URL.canParse(url), { path: ['url'], message: 'not a web address' })
  .refine(({ startedAt }) => !Number.isNaN(Date.parse(startedAt)), { path: ['startedAt'], message: 'not a time' });

export interface Shard {
  file: string;
  index: number;
  of: number;
  audit: SiteAudit;
}

function auditFilesIn(dir: string, depth: number): string[] {
  return listFolder(dir).flatMap(({ name, isFolder }) => {
    if (!isFolder) return name === 'audit.json' ? [join(dir, name)] : [];
    return depth > 0 && !/^(node_modules|\.git|screenshots)$/.test(name)
      ? auditFilesIn(join(dir, name), depth - 1)
      : [];
  });
}

/** None for a whole audit, or for another tool's file of the same name. */
function shardIn(file: string): Shard[] {
  const value = readSaved(file);
  if (!(value as Partial<SiteAudit> | null)?.scope?.shard) return [];
  const next = 'Run that shard again, then merge.';
  const audit = checkSaved(value, shardSchema, file, 'the audit of a shard', next);
  const { index = 0, of = 0 } = audit.scope.shard ?? {};
  if (Number.isInteger(index) && Number.isInteger(of) && index >= 1 && index <= of) return [{ file, index, of, audit }];
  throw new Problem('input', 'broken-file', `${file} calls itself shard ${index}/${of}, which cannot be.`, next);
}

/** The shards in one audit.json, or anywhere below a folder. */
export function readShards(given: string): Shard[] {
  const path = resolve(given);
  if (!existsSync(path)) throw new Problem('input', 'no-such-file', `There is nothing at ${path}.`, WHERE);
  const shards = (statSync(path).isDirectory() ? auditFilesIn(path, DEEPEST) : [path]).flatMap(shardIn);
  if (shards.length === 0) throw new Problem('input', 'no-shard', `${path} holds no audit of a shard.`, WHERE);
  return shards;
}
