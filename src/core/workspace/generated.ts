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

/**
 * Brings a folder up to date: writes `files` and removes those written earlier that are no longer among them.
 * A file that the user edited stays, unless it is named in `replace`; those that stayed are returned.
 */
export function writeGenerated(dir: string, files: Files, replace: readonly string[] = []): string[] {
  const before = readLedger(dir);
  const wanted = Object.entries(files).map(([path, content]) => ({ path, content, hash: hashContent(content) }));
  const kept = new Set(
    wanted
      .filter(
        ({ path, hash }) => !replace.includes(path) && isEdited(dir, path, before) && hashOnDisk(dir, path) !== hash,
      )
      .map(({ path }) => path),
  );
  const saveLedger = (entries: Ledger['files']): void => writeFile(dir, LEDGER, toJson({ ...before, files: entries }));

  // Both versions count as Draftline's own while the files are being written, so a crash midway misleads nobody.
  const during = wanted.map(({ path, hash }) => [path, [...new Set([...(before.files[path] ?? []), hash])]]);
  saveLedger({ ...before.files, ...Object.fromEntries(during) });
  for (const { path, content } of wanted) if (!kept.has(path)) writeFile(dir, path, content);
  for (const path of Object.keys(before.files)) {
    if (!Object.hasOwn(files, path) && !isEdited(dir, path, before)) rmSync(pathInside(dir, path), { force: true });
  }
  saveLedger(Object.fromEntries(wanted.map(({ path, hash }) => [path, [hash]])));
  return [...kept];
}
