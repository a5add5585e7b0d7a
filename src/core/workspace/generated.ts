import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { hashContent } from './hash.ts';
import { readJson, toJson, VERSION_1 } from './json.ts';
import { type Content, pathInside, writeFile } from './write.ts';

/** File contents by path, relative to one folder. */
export type Files = Record<string, Content>;

/** The ledger lists what Draftline wrote in a folder. Any other content there is the user's. */
const LEDGER = '.generated.json';
const ledgerSchema = z.looseObject({ version: z.literal(1), files: z.record(z.string(), z.array(z.string())) });
type Ledger = z.infer<typeof ledgerSchema>;

const readLedger = (dir: string): Ledger =>
  readJson(join(dir, LEDGER), ledgerSchema, VERSION_1) ?? { version: 1, files: {} };

/** The paths that Draftline wrote in a folder. */
export const generatedIn = (dir: string): string[] => Object.keys(readLedger(dir).files);

function hashOnDisk(dir: string, path: string): string | undefined {
  const full = pathInside(dir, path);
  return existsSync(full) ? hashContent(readFileSync(full)) : undefined;
}

function isEdited(dir: string, path: string, ledger: Ledger): boolean {
  const found = hashOnDisk(dir, path);
  return found !== undefined && !ledger.files[path]?.includes(found);
}

/** Files with the user's own changes that writing `files` would have to replace. */
export function findClashes(dir: string, files: Files): string[] {
  const ledger = readLedger(dir);
  return Object.entries(files)
    .filter(([path, content]) => {
      const wanted = hashContent(content);
      const hasNews = !ledger.files[path]?.includes(wanted);
      return hasNews && isEdited(dir, path, ledger) && hashOnDisk(dir, path) !== wanted;
    })
    .map(([path]) => path);
}

export interface WriteOptions {
  /** Edited files that the user agreed to lose. */
  replace?: readonly string[];
  /** Files written earlier that are not among `files` this time, but are still wanted. */
  keep?: readonly string[];
}

/**
 * Brings a folder up to date: writes `files` and removes those written earlier that are no longer among them.
 * A file that the user edited stays as it is. Those that stayed are returned.
 */
export function writeGenerated(dir: string, files: Files, { replace = [], keep = [] }: WriteOptions = {}): string[] {
  const before = readLedger(dir);
  const wanted = Object.entries(files).map(([path, content]) => {
    const hash = hashContent(content);
    const stays = !replace.includes(path) && isEdited(dir, path, before) && hashOnDisk(dir, path) !== hash;
    return { path, content, hash, stays };
  });
  const saveLedger = (entries: [string, string[]][]): void =>
    writeFile(
      dir,
      LEDGER,
      toJson({
        ...before,
        files: Object.fromEntries(new Map(entries.sort(([a], [b]) => Number(a > b) - Number(a < b)))),
      }),
    );
  const earlier = Object.entries(before.files);

  // Both versions count as Draftline's own while the files are being written, so a crash midway misleads nobody.
  saveLedger([
    ...earlier,
    ...wanted.map(({ path, hash }): [string, string[]] => [path, [...new Set([...(before.files[path] ?? []), hash])]]),
  ]);
  for (const { path, content, stays } of wanted) if (!stays) writeFile(dir, path, content);
  for (const [path] of earlier) {
    const isObsolete = !Object.hasOwn(files, path) && !keep.includes(path);
    if (isObsolete && !isEdited(dir, path, before)) rmSync(pathInside(dir, path), { force: true });
  }
  saveLedger([
    ...earlier.filter(([path]) => keep.includes(path)),
    ...wanted.map(({ path, hash }): [string, string[]] => [path, [hash]]),
  ]);
  return wanted.filter(({ stays }) => stays).map(({ path }) => path);
}
