import { launchBrowser } from '../browser/launch.ts';
import { asProblem } from '../problem.ts';
import { oldestNode } from '../workspace/installation.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { gitVersion } from './git.ts';

/** One thing that Draftline relies on, as it was found when tried. */
export interface Finding {
  id: 'node' | 'browser' | 'git';
  label: string;
  ok: boolean;
  /** Draftline cannot do its main job without it. */
  required: boolean;
  detail: string;
  mend?: string;
}

export function checkNode(version: string = process.versions.node): Finding {
  const ok = version.localeCompare(oldestNode(), 'en', { numeric: true }) >= 0;
  const mend = ok ? undefined : `Install Node ${oldestNode()} or newer from nodejs.org.`;
  return { id: 'node', label: 'Node', ok, required: true, detail: version, mend };
}

/** Starts the browser and draws a page, since one that is merely there may still not work. */
async function checkBrowser({ browser: setting }: Workspace, signal: AbortSignal): Promise<Finding> {
  const about = { id: 'browser', label: 'Browser', required: true } as const;
  try {
    const { browser, name, version, sandboxed, close } = await launchBrowser({ setting, signal });
    await browser
      .newPage()
      .then((page) => page.screenshot())
      .finally(close);
    return { ...about, ok: true, detail: `${name} ${version}${sandboxed ? '' : ', without its sandbox'}` };
  } catch (error) {
    signal.throwIfAborted();
    const { message, next } = asProblem(error);
    return { ...about, ok: false, detail: message, mend: next };
  }
}

async function checkGit(): Promise<Finding> {
  const version = await gitVersion(process.cwd());
  const mend = version ? undefined : 'Optional. With git from git-scm.com, approvals take your name from it.';
  return { id: 'git', label: 'Git', ok: Boolean(version), required: false, detail: version ?? 'Not installed.', mend };
}

export const checkComputer = (workspace: Workspace, signal: AbortSignal): Promise<Finding[]> =>
  Promise.all([checkNode(), checkBrowser(workspace, signal), checkGit()]);
