import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Problem } from '../../problem.ts';
import { findClashes, generatedIn, writeGenerated } from '../../workspace/generated.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { pathInside } from '../../workspace/write.ts';
import type { ComponentPlan } from '../plan.ts';
import { saveChoices } from './choices.ts';
import { codeFiles } from './files.ts';
import { pathsOf } from './names.ts';
import type { CodeTarget } from './target.ts';

/** Paths are from the workspace's folder. */
export interface WrittenCode {
  /** The component itself is first. */
  files: string[];
  /** Those that have the user's own changes, and stayed as they were. */
  kept: string[];
  /** Files of this component from an earlier run that it no longer has. The app may still import them. */
  leftOver: string[];
}

const inFolder =
  ({ folder }: CodeTarget) =>
  (path: string): string =>
    folder ? `${folder}/${path}` : path;

function folderOf({ root }: Workspace, { folder }: CodeTarget): string {
  const dir = pathInside(root, folder);
  if (!statSync(dir, { throwIfNoEntry: false })?.isFile()) return dir;
  throw new Problem('input', 'not-a-folder', `${folder} is a file, but a folder is needed.`, 'Name a folder instead.');
}

/** The files that the user wrote or edited, and that writing the code would replace. */
export async function codeClashes(workspace: Workspace, plan: ComponentPlan, target: CodeTarget): Promise<string[]> {
  return findClashes(folderOf(workspace, target), await codeFiles(workspace, plan, target)).map(inFolder(target));
}

/** Nothing is removed from a folder that the user's app imports from. */
export async function writeCode(
  workspace: Workspace,
  plan: ComponentPlan,
  target: CodeTarget,
  replace: readonly string[] = [],
): Promise<WrittenCode> {
  const dir = folderOf(workspace, target);
  const all = await codeFiles(workspace, plan, target);
  const shown = inFolder(target);
  const { dir: own, stem } = pathsOf(plan, target);
  const isOwn = (path: string): boolean => path.replace('__tests__/', '').startsWith(`${own}${stem()}.`);
  const earlier = generatedIn(dir);
  const agreed = Object.keys(all).filter((path) => replace.includes(shown(path)));

  // When the component itself stays as the user has it, a new test or stylesheet would not fit it.
  const [main = ''] = Object.keys(all);
  if (!agreed.includes(main) && findClashes(dir, all).includes(main))
    return { files: [], kept: [shown(main)], leftOver: [] };

  const kept = writeGenerated(dir, all, { replace: agreed, keep: earlier });
  saveChoices(workspace, plan.name, target);
  const leftOver = earlier.filter((path) => isOwn(path) && !(path in all) && existsSync(join(dir, path)));
  return { files: Object.keys(all).map(shown), kept: kept.map(shown), leftOver: leftOver.map(shown) };
}
