import { realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative } from 'node:path';
import { SYSTEM_FOLDER } from '../workspace/workspace.ts';

export interface Folders {
  /** Served at `/`. */
  dir: string;
  /** Served at `/_design-system/`. */
  systemDir: string;
}

/** True for `..` too. */
export const hasHiddenPart = (path: string): boolean => /(^|[\\/])\./.test(path);

/** Draftline's records hold comments, names and past revisions, and no page needs them. */
const PROTOTYPE_RECORDS = /(^|[\\/])(_reviews([\\/]|$)|design\.json$)|^config\.json$/i;
const SYSTEM_RECORDS = /^(manifest|settings|design-flow-state)\.json$/i;

async function isPublic(file: string, folder: string, records: RegExp): Promise<boolean> {
  const way = relative(await realpath(folder), await realpath(file));
  return !hasHiddenPart(way) && !isAbsolute(way) && !records.test(way);
}

/** What a URL's path names. Undefined when it is absent, hidden or a record, or a link leads it out of both folders. */
export async function locate(
  pathname: string,
  { dir, systemDir }: Folders,
): Promise<{ path: string; isFolder: boolean } | undefined> {
  try {
    const wanted = decodeURIComponent(pathname.endsWith('/') ? `${pathname}index.html` : pathname);
    if (hasHiddenPart(wanted)) return undefined;
    const [, first, ...rest] = wanted.split('/');
    const path = first === SYSTEM_FOLDER ? join(systemDir, ...rest) : join(dir, wanted);
    const allowed = await Promise.all(
      [isPublic(path, dir, PROTOTYPE_RECORDS), isPublic(path, systemDir, SYSTEM_RECORDS)].map((check) =>
        check.catch(() => false),
      ),
    );
    if (!allowed.includes(true)) return undefined;
    const found = await stat(path);
    return found.isFile() || found.isDirectory() ? { path, isFolder: found.isDirectory() } : undefined;
  } catch {
    return undefined;
  }
}
