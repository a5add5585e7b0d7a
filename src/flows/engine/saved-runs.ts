import { rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import * as z from 'zod';
import { asProblem, errorCode, Problem } from '../../core/problem.ts';
import { printable } from '../../core/text/words.ts';
import { readJson, toJson, VERSION_1 } from '../../core/workspace/json.ts';
import { listFolder } from '../../core/workspace/read.ts';
import { type Workspace, writeState } from '../../core/workspace/workspace.ts';
import { type Run, runSchema } from './run.ts';

const savedSchema = runSchema.extend({
  /** For lists: where the run stood. */
  at: z.string().optional(),
  /** The process that has the run open. One that was killed leaves this behind, so it is checked, not trusted. */
  holder: z.object({ pid: z.number().int().positive(), host: z.string() }).optional(),
});
export type SavedRun = z.infer<typeof savedSchema>;

const runFile = (workspace: Workspace, id: string): string => join(workspace.state, 'runs', `${id}.json`);

export function isOpenElsewhere({ holder }: SavedRun): boolean {
  if (!holder || holder.pid === process.pid || holder.host !== hostname()) return false;
  try {
    return process.kill(holder.pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

export function saveRun(workspace: Workspace, run: Run, { at, held }: { at: string; held: boolean }): void {
  const holder = held ? { pid: process.pid, host: hostname() } : undefined;
  const saved: SavedRun = { ...run, updatedAt: new Date().toISOString(), at, holder };
  writeState(workspace, `runs/${run.id}.json`, toJson(saved));
}

export interface SavedRuns {
  /** Newest first. */
  runs: SavedRun[];
  unreadable: { id: string; problem: Problem }[];
}

export function listRuns(workspace: Workspace): SavedRuns {
  const found: SavedRuns = { runs: [], unreadable: [] };
  for (const { name } of listFolder(join(workspace.state, 'runs'))) {
    if (!name.endsWith('.json')) continue;
    const id = name.slice(0, -'.json'.length);
    try {
      const run = readJson(runFile(workspace, id), savedSchema, VERSION_1);
      if (run) found.runs.push({ ...run, id });
    } catch (error) {
      found.unreadable.push({ id, problem: asProblem(error) });
    }
  }
  found.runs.sort((a, b) => b.updatedAt.localeCompare(a.updatedAt));
  return found;
}

/** The named run, or the latest one that is paused. */
export function openRun(workspace: Workspace, id: string | undefined): Run {
  const { runs, unreadable } = listRuns(workspace);
  const run = id ? runs.find((it) => it.id === id) : (runs.find((it) => !isOpenElsewhere(it)) ?? runs[0]);
  if (run && !isOpenElsewhere(run)) return run;
  if (run) {
    const message = `The run ${run.id} is open in another terminal (process ${run.holder?.pid}).`;
    throw new Problem('input', 'run-in-use', message, 'Carry on there, or leave it with Esc first.');
  }
  const broken = unreadable.find((it) => !id || it.id === id);
  if (broken) throw broken.problem;
  const message = id ? `There is no paused run called "${printable(id)}" here.` : 'Nothing is paused in this folder.';
  const next = runs.length ? `Resume one of: ${runs.map((it) => it.id).join(', ')}.` : 'Run draftline to start.';
  throw new Problem('input', 'no-such-run', message, next);
}

export const scratchOf = (workspace: Workspace, id: string): string => join(workspace.state, 'runs', `${id}.work`);

export function deleteRun(workspace: Workspace, id: string): void {
  rmSync(scratchOf(workspace, id), { recursive: true, force: true });
  rmSync(runFile(workspace, id), { force: true });
}

/** Drops the paused runs that `run` has overtaken. */
export function deleteOvertaken(workspace: Workspace, { id, command, subject }: Run): void {
  for (const other of listRuns(workspace).runs) {
    const isSameWork = subject !== undefined && other.subject === subject && other.command === command;
    if (isSameWork && other.id !== id && !isOpenElsewhere(other)) deleteRun(workspace, other.id);
  }
}
