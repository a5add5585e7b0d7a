import { readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

export interface Completion {
  text: string;
  /** The names that match, with a slash after each folder. */
  matches: string[];
}

function namesIn(dir: string, start: string): string[] {
  try {
    return readdirSync(dir)
      .filter((name) => name.toLowerCase().startsWith(start.toLowerCase()) && (start !== '' || !name.startsWith('.')))
      .sort()
      .map((name) => (statSync(join(dir, name), { throwIfNoEntry: false })?.isDirectory() ? `${name}/` : name));
  } catch {
    // A folder that is not there, or is shut to this user, has nothing to offer.
    return [];
  }
}

/** Lengthens a path for as long as every match agrees. */
export function completePath(typed: string, folder: string): Completion {
  const [, dir = '', start = ''] = typed.match(/^(.*[\\/])?(.*)$/) ?? [];
  const matches = namesIn(resolve(folder, dir.replace(/^~(?=[\\/])/, homedir)), start);
  const letters = [...(matches[0] ?? '')];
  const end = letters.findIndex((letter, at) => matches.some((name) => [...name][at] !== letter));
  const shared = letters.slice(0, end < 0 ? undefined : end).join('');
  return { text: shared.length >= start.length ? dir + shared : typed, matches };
}
