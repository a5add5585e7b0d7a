import { existsSync, mkdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { Problem } from '../problem.ts';

export type Content = string | Uint8Array;

const nearestExisting = (path: string): string => (existsSync(path) ? path : nearestExisting(dirname(path)));

/** Where `path` really is, or would be if it were made, once symbolic links are followed. */
function realPath(path: string): string {
  const existing = nearestExisting(resolve(path));
  return join(realpathSync(existing), relative(existing, path));
}

export function isInside(root: string, path: string): boolean {
  const way = relative(realPath(root), realPath(path));
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** `path` below `root`, refused when a `..` or a symbolic link would lead out of it. */
export function pathInside(root: string, path: string): string {
  const full = resolve(root, path);
  if (isInside(root, full)) return full;
  const next = 'Remove the link or correct the name, then try again.';
  throw new Problem('input', 'outside-project', `${path} leads outside ${root}.`, next);
}

/** Writes all of the file or none of it. A file that already has this content is left alone. */
export function writeFile(root: string, path: string, content: Content): void {
  const full = pathInside(root, path);
  const bytes = Buffer.from(content);
  if (existsSync(full) && bytes.equals(readFileSync(full))) return;
  mkdirSync(dirname(full), { recursive: true });
  writeFileAtomic.sync(full, bytes, { fsync: false });
}
