import type { Workspace } from '../../core/workspace/workspace.ts';
import type { Driver } from './driver.ts';
import type { Flow } from './flow.ts';
import { isQuestion, type Setting } from './path.ts';
import { type Position, resolve } from './resolve.ts';
import type { Flags, Run } from './run.ts';
import { saveRun } from './saved-runs.ts';
import { withoutSecrets } from './secrets.ts';
import { evaluate, ifKnown } from './steps.ts';

export interface DriveOptions {
  flow: Flow;
  workspace: Workspace;
  driver: Driver;
  signal: AbortSignal;
  /** A saved run to carry on with. */
  run?: Run;
  flags?: Flags;
  /** Take the default of every question that has one. */
  yes?: boolean;
  dryRun?: boolean;
  /** A run that was given no answer, or a bad one before it had done anything, is not kept. */
  dropsFruitless?: boolean;
}

/** One process's go at a run. */
export interface Sitting extends DriveOptions {
  run: Run;
  setting: Setting & { sitting: string };
  held: Map<string, { close(): Promise<void> }>;
  memory: Map<string, unknown>;
  /** Shown with the next question. */
  notice?: string;
}

export const positionOf = ({ flow, run, setting }: Sitting): Position => resolve(flow, run, setting);

export function save(sitting: Sitting, position: Position, held: boolean): void {
  const { flow, workspace, dryRun } = sitting;
  const { state, step, of, ahead } = position;
  sitting.run = { ...sitting.run, subject: state && ifKnown(() => flow.subject?.(state)) };
  if (flow.unsaved || dryRun) return;
  const stop = ahead.filter(isQuestion).find(({ silent }) => !silent);
  const prompt = stop && (ifKnown(() => evaluate(stop.question.prompt, stop.state)) ?? stop.question.label);
  const at = prompt ? `Step ${step}/${of}: ${prompt}` : 'Almost done';
  saveRun(workspace, withoutSecrets(flow, sitting.run), { at, held });
}
