import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Problem } from '../../problem.ts';
import { listOf } from '../../text/words.ts';
import type { PageRecord, SiteAudit } from '../site/record.ts';
import { withPictures } from './pictures.ts';
import { readShards, type Shard } from './shards.ts';

const MOST_NAMED = 10;

/** What all shards of one audit share, by the name that a message gives it. */
function traitsOf({ audit: { folder, url, scope }, of }: Shard): Record<string, string | number> {
  const yesOrNo = (isOn: boolean): string => (isOn ? 'yes' : 'no');
  return {
    'the site': folder === undefined ? new URL(url).origin : `the folder ${folder}`,
    'the number of shards': of,
    'how pages were found': scope.reach,
    'the page limit': scope.maxPages,
    'the number of samples': scope.samples,
    'the categories': scope.categories.toSorted().join(', '),
    'whether controls were tried': yesOrNo(scope.interact),
    'whether writes were allowed': yesOrNo(scope.allowWrites),
    'whether they ran offline': yesOrNo(scope.offline),
  };
}

function refuseStrangers(first: Shard, shards: readonly Shard[]): void {
  const wanted = traitsOf(first);
  for (const shard of shards) {
    const odd = Object.entries(traitsOf(shard)).find(([trait, value]) => value !== wanted[trait]);
    if (!odd) continue;
    const message = `The shards differ in ${odd[0]}: ${wanted[odd[0]]} in ${first.file}, but ${odd[1]} in ${shard.file}.`;
    const next = 'Run every shard with the same address and flags, then merge.';
    throw new Problem('input', 'different-shards', message, next);
  }
}

function refuseGaps(of: number, shards: readonly Shard[]): void {
  const files = new Map<number, string>();
  for (const { index, file } of shards) {
    if (files.has(index)) {
      const message = `Shard ${index}/${of} is there twice: ${files.get(index)} and ${file}.`;
      throw new Problem('input', 'repeated-shard', message, 'Name one audit.json for each shard, and merge again.');
    }
    files.set(index, file);
  }
  const absent = of - files.size;
  if (absent === 0) return;
  const named: string[] = [];
  for (let index = 1; named.length < Math.min(absent, MOST_NAMED); index++) {
    if (!files.has(index)) named.push(`${index}/${of}`);
  }
  if (absent > named.length) named.push(`${absent - named.length} more`);
  const message = absent === 1 ? `Shard ${named[0]} is missing.` : `Shards ${listOf(named)} are missing.`;
  throw new Problem('input', 'missing-shard', message, 'Run what is missing, or add its folder, then merge again.');
}

/** Of two records of one page, the one that saw more is kept. */
const worth = ({ status, checked }: PageRecord): number =>
  ['skipped', 'failed', 'audited'].indexOf(status) * 100 + checked.length;

function pagesOf(shards: readonly Shard[], dirs: readonly string[]): PageRecord[] {
  const pages = new Map<string, PageRecord>();
  for (const [n, { audit, file }] of shards.entries()) {
    // Two shards can give one name to pictures of different pages.
    const isTaken = (name: string): boolean => dirs.slice(0, n).some((dir) => existsSync(resolve(dir, name)));
    for (const page of withPictures(audit, (name) => (isTaken(name) ? resolve(dirname(file), name) : name)).pages) {
      const known = pages.get(page.url);
      if (!known || worth(page) > worth(known)) pages.set(page.url, page);
    }
  }
  return [...pages.values()];
}

/** Each path is a shard's output folder, a folder that holds several, or an audit.json. */
export function mergeShards(paths: readonly string[]): { audit: SiteAudit; pictureDirs: string[] } {
  const shards = paths.flatMap(readShards).sort((a, b) => a.index - b.index);
  const [first] = shards;
  if (!first) throw new Problem('input', 'no-shard', 'There is no shard to merge.', "Name each shard's folder.");
  refuseStrangers(first, shards);
  refuseGaps(first.of, shards);
  const audits = shards.map(({ audit }) => audit);
  const pictureDirs = shards.map(({ file }) => dirname(file));
  const { shard: _, ...scope } = first.audit.scope;
  const audit: SiteAudit = {
    ...first.audit,
    // The last start, so that the whole comes after each of its parts, and a shard that ran again makes a new report.
    startedAt: new Date(Math.max(...audits.map(({ startedAt }) => Date.parse(startedAt)))).toISOString(),
    durationMs: Math.max(...audits.map(({ durationMs }) => durationMs)),
    scope,
    framework: audits.find(({ framework }) => framework)?.framework ?? null,
    pages: pagesOf(shards, pictureDirs),
    notes: [...new Set(audits.flatMap(({ notes }) => notes))],
  };
  return { audit, pictureDirs };
}
