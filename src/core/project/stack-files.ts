import { join } from 'node:path';
import { listFolder, readText } from '../workspace/read.ts';

const PASSED_OVER = /^(\..*|node_modules|dist|build|out|coverage|vendor|target|tmp|storybook-static)$/;
const MAX_DEPTH = 6;
/** Enough to tell a project's habits, and quick in a home folder too. */
const MAX_FILES = 5000;
const MAX_FOLDERS = 1000;

/** The project's own files, nearest first, from its folder and with forward slashes. `skipped` are absolute. */
export function projectFiles(dir: string, skipped: readonly string[]): string[] {
  const files: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    if (files.length > MAX_FILES) break;
    for (const { name, isFolder } of ifReadable(() => listFolder(join(dir, folder))) ?? []) {
      const path = folder + name;
      if (!isFolder) files.push(path);
      else if (PASSED_OVER.test(name) || skipped.includes(join(dir, path))) continue;
      else if (path.split('/').length <= MAX_DEPTH && folders.length < MAX_FOLDERS) folders.push(`${path}/`);
    }
  }
  return files;
}

/** What is only looked at for a hint is no reason to stop. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export const peek = (dir: string, path: string): string => ifReadable(() => readText(join(dir, path))) ?? '';
