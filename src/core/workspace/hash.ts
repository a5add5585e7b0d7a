import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Content } from './write.ts';

/** Line ends do not count, because git and editors change them without changing what a page shows. */
export function hashContent(content: Content): string {
  const bytes = Buffer.from(content);
  const isBinary = bytes.includes(0);
  const normalised = isBinary ? bytes : Buffer.from(bytes.toString('latin1').replace(/\r\n?/g, '\n'), 'latin1');
  return createHash('sha256').update(normalised).digest('hex').slice(0, 32);
}

export const hashValue = (value: unknown): string => hashContent(JSON.stringify(value) ?? '');

/** Each file's hash by its path. */
export const hashFiles = (root: string, paths: readonly string[]): Record<string, string> =>
  Object.fromEntries(paths.map((path) => [path, hashContent(readFileSync(join(root, path)))]));
