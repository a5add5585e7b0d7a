import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DESIGN_FILE, readDesign } from '../design/file.ts';
import { asProblem } from '../problem.ts';
import { listFolder } from '../workspace/read.ts';
import { prototypeFolder, shownPath, type Workspace } from '../workspace/workspace.ts';
import { currentHashes } from './content.ts';
import { type Approval, checkApproval } from './marker.ts';
import { readReview } from './review/review.ts';

export interface PrototypeStatus extends Approval {
  slug: string;
  dir: string;
  name: string;
  /** From the last review. Null when there is none, or when the prototype has changed since. */
  healthScore: number | null;
  rubricScore: number | null;
  /** Why its files cannot be read. */
  problem?: string;
}

export function prototypeStatus(workspace: Workspace, slug: string): PrototypeStatus {
  const dir = prototypeFolder(workspace, slug);
  const unknown = { slug, dir: shownPath(workspace, dir), name: slug, healthScore: null, rubricScore: null };
  try {
    const hashes = currentHashes(workspace, dir);
    const review = readReview(dir);
    const isCurrent = review?.contentHash === hashes.contentHash && review.tokensHash === hashes.tokensHash;
    const scores = isCurrent && { healthScore: review.healthScore, rubricScore: review.rubricScore };
    return { ...unknown, name: readDesign(dir)?.name ?? slug, ...scores, ...checkApproval(dir, hashes) };
  } catch (error) {
    return { ...unknown, approval: 'draft', verified: false, tokensChanged: false, problem: asProblem(error).message };
  }
}

/** A folder that has got no further than its `config.json` is not a prototype yet. */
export const listPrototypes = (workspace: Workspace): PrototypeStatus[] =>
  listFolder(workspace.prototypes)
    .filter(({ name, isFolder }) => isFolder && !/^[._]/.test(name))
    .filter(({ name }) =>
      ['index.html', DESIGN_FILE].some((file) => existsSync(join(workspace.prototypes, name, file))),
    )
    .map(({ name }) => prototypeStatus(workspace, name));
