import { existsSync } from 'node:fs';
import * as z from 'zod';

const MAX_RECENT = 8;
const recentSchema = z.array(z.string()).catch([]);

async function openPreferences() {
  const { default: Conf } = await import('conf');
  return new Conf({
    projectName: 'draftline',
    projectSuffix: '',
    cwd: process.env.DRAFTLINE_HOME || undefined,
    defaults: { version: 1 } as Record<string, unknown>,
  });
}

// Preferences are a convenience. A home folder that cannot be read or written must not stop any work.

/** The projects that were worked on lately and are still there, the latest first. */
export const recentProjects = (): Promise<string[]> =>
  openPreferences()
    .then((preferences) => recentSchema.parse(preferences.get('recentProjects')).filter((path) => existsSync(path)))
    .catch(() => []);

export async function rememberProject(root: string): Promise<void> {
  const recent = await recentProjects();
  if (recent[0] === root) return;
  await openPreferences()
    .then((preferences) => preferences.set('recentProjects', [...new Set([root, ...recent])].slice(0, MAX_RECENT)))
    .catch(() => undefined);
}
