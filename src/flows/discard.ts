import type { Workspace } from '../core/workspace/workspace.ts';
import type { Outcome } from './engine/outcome.ts';
import { deleteRun, listRuns, openRun } from './engine/saved-runs.ts';

/** Forgets a paused run, even one that can no longer be read. The files that it made stay. */
export function discardRun(workspace: Workspace, named: string | undefined): Outcome {
  const { id } = listRuns(workspace).unreadable.find((it) => it.id === named) ?? openRun(workspace, named);
  deleteRun(workspace, id);
  const receipt = {
    verdict: `The paused run ${id} is forgotten. Any files that it made are still there.`,
    good: true,
    body: () => [],
  };
  return {
    status: 'done',
    run: id,
    report: { result: { discarded: id }, receipt },
    missing: [],
    unused: [],
    repeat: [],
  };
}
