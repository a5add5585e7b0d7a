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

async function isPublic(file: string, folder: string): Promise<boolean> {
  const way = relative(await realpath(folder), await realpath(file));
  return !hasHiddenPart(way) && !isAbsolute(way);
}

/** What a URL's path names. Undefined when it is absent or hidden, or a link leads it out of both folders. */
export async function locate(
  pathname: string,
  { dir, systemDir }: Folders,
): Promise<{ path: string; isFolder: boolean } | undefined> {
  try {
    const wanted = decodeURIComponent(pathname.endsWith('/') ? `${pathname}index.html` : pathname);
    if (hasHiddenPart(wanted)) return undefined;
    const [, first, ...rest] = wanted.split('/');
    const path = first === SYSTEM_FOLDER ? join(systemDir, ...rest) : join(dir, wanted);
    const allowed = await Promise.all([dir, systemDir].map((folder) => isPublic(path, folder).catch(() => false)));
    if (!allowed.includes(true)) return undefined;
    const found = await stat(path);
    return found.isFile() || found.isDirectory() ? { path, isFolder: found.isDirectory() } : undefined;
  } catch {
    return undefined;
  }
}
