import type { SimpleGit } from 'simple-git';

const GIT_MS = 10_000;
/** simple-git drops git's variables unless told otherwise. These say where the user's own settings are. */
const OWN_SETTINGS = ['GIT_CONFIG_GLOBAL', 'GIT_CONFIG_SYSTEM', 'GIT_CONFIG_NOSYSTEM'];

/** Undefined when git is not installed or has no answer, as outside a repository. Nothing here needs git. */
async function ask(
  folder: string,
  question: (git: SimpleGit) => Promise<string | null | undefined>,
): Promise<string | undefined> {
  const { simpleGit } = await import('simple-git');
  try {
    return (
      (await question(simpleGit(folder, { timeout: { block: GIT_MS }, allowEnvironment: OWN_SETTINGS })))?.trim() ||
      undefined
    );
  } catch {
    return undefined;
  }
}

export const gitVersion = (folder: string): Promise<string | undefined> =>
  ask(folder, async (git) => (await git.raw('--version')).match(/\d+(\.\d+)+/)?.[0]);

export const gitUserName = (folder: string): Promise<string | undefined> =>
  ask(folder, async (git) => (await git.getConfig('user.name')).value);

/** The last commit that touched a folder, if the folder is exactly as that commit left it. */
export const committedVersion = (folder: string): Promise<string | undefined> =>
  ask(folder, async (git) =>
    (await git.raw('status', '--porcelain', '--', '.')) ? undefined : git.raw('log', '-1', '--format=%H', '--', '.'),
  );

/** Undefined when no branch is checked out, as in most CI jobs. */
export const currentBranch = (folder: string): Promise<string | undefined> =>
  ask(folder, (git) => git.raw('branch', '--show-current'));

export const currentCommit = (folder: string): Promise<string | undefined> =>
  ask(folder, (git) => git.raw('rev-parse', '--short', 'HEAD'));
