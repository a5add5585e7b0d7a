import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { asProblem } from '../../problem.ts';
import { SCRIPT_FILE } from '../../tokens/read/folder.ts';
import { isAddress, readTokens } from '../../tokens/read/index.ts';
import { deriveTokens } from '../derive.ts';
import { SECTION_NAMES, type SectionName, sectionTokens } from '../sections.ts';
import { type SystemSettings, withAdopted } from '../settings.ts';
import { adoptTokens, hashOfFile } from './adopt.ts';
import type { Adopted } from './adopted.ts';

export interface RoleChange {
  role: string;
  token: string;
  from: string | null;
  to: string | null;
}

export interface Drift {
  sources: string[];
  /** `unknown`: it cannot be told without running the project's code or opening its site. */
  state: 'same' | 'changed' | 'unknown' | 'unreadable';
  files: string[];
  changes: RoleChange[];
  /** The sections whose approval would lapse if the changes were taken. */
  sections: SectionName[];
  problem?: string;
}

function changesBetween(before: Adopted['roles'], after: Adopted['roles']): RoleChange[] {
  const shown = (it: Adopted['roles'][string] | undefined): string | null =>
    it ? `${it.light}${it.dark ? ` (dark ${it.dark})` : ''}` : null;
  return Object.keys({ ...before, ...after })
    .map((role) => ({
      role,
      token: (after[role] ?? before[role])?.token ?? '',
      from: shown(before[role]),
      to: shown(after[role]),
    }))
    .filter(({ from, to }) => from !== to);
}

/** How the team's tokens differ from what was adopted. It runs none of their JavaScript, and opens no site. */
export async function findDrift(root: string, settings: SystemSettings | undefined): Promise<Drift | undefined> {
  if (!settings?.adopted) return undefined;
  const { sources, modes, choices, roles, files: hashes } = settings.adopted;
  const files = Object.keys(hashes).filter(
    (file) => !existsSync(resolve(root, file)) || hashOfFile(root, file) !== hashes[file],
  );
  const drift: Drift = { sources, state: 'same', files, changes: [], sections: [] };
  if (sources.some((source) => isAddress(source) || SCRIPT_FILE.test(source))) {
    return { ...drift, state: files.length || sources.some(isAddress) ? 'unknown' : 'same' };
  }
  // A folder may have gained a file.
  if (!files.length && sources.every((source) => source in hashes)) return drift;
  try {
    const { adopted } = adoptTokens(await readTokens(sources, { root }), { root, sources, modes, earlier: choices });
    const [before, after] = [deriveTokens(settings), deriveTokens(withAdopted(settings, adopted))];
    const differs = (section: SectionName): boolean =>
      JSON.stringify(sectionTokens(before, section)) !== JSON.stringify(sectionTokens(after, section));
    const changes = changesBetween(roles, adopted.roles);
    return { ...drift, state: changes.length ? 'changed' : 'same', changes, sections: SECTION_NAMES.filter(differs) };
  } catch (error) {
    return { ...drift, state: 'unreadable', problem: asProblem(error).message };
  }
}
