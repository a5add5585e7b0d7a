import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';

/** A path as someone typed it, or as a terminal pastes it when a file is dragged in: quoted, or with `\ ` for a space. */
export function userPath(root: string, typed: string): string {
  const full = (path: string): string => resolve(root, path.replace(/^~(?=$|[\\/])/, homedir));
  const spellings = [typed, typed.replace(/^(["'])(.*)\1$/, '$2'), typed.replace(/\\(.)/g, '$1')].map(full);
  return spellings.find((path) => existsSync(path)) ?? spellings[1] ?? root;
}
