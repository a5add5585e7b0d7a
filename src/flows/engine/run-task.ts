import { Problem } from '../../core/problem.ts';
import { hashValue } from '../../core/workspace/hash.ts';
import { explain, surroundings } from './asking.ts';
import { isQuestion, type TaskStop } from './path.ts';
import type { Position } from './resolve.ts';
import { withDraft, without } from './run.ts';
import { scratchOf } from './saved-runs.ts';
import type { Sitting } from './sitting.ts';

export async function runTask(
  sitting: Sitting,
  position: Position,
  { task, key, prefix, state }: TaskStop,
): Promise<void> {
  const { flow, run, workspace, driver, signal, held } = sitting;
  const input = task.input(state);
  await held.get(task.id)?.close();
  held.delete(task.id);
  const value = await task.run(input, {
    workspace,
    signal,
    attended: driver.attended,
    scratch: scratchOf(workspace, run.id),
    memory: sitting.memory,
    previous: run.results[key]?.value,
    report: driver.work({ ...surroundings(flow, run, position), title: task.title, isQuick: task.readsOnly === true }),
    hold: (resource) => held.set(task.id, resource),
  });
  const locks = (task.locks?.when?.(value) ?? true) ? task.locks : undefined;
  const locked = position.behind
    .filter(isQuestion)
    .filter(({ question }) => locks && (!locks.only || locks.only.some(({ id }) => id === question.id)));
  // Through JSON, so that a run sees the same value whether or not it was resumed in between.
  const result = {
    input: hashValue(input),
    sitting: sitting.setting.sitting,
    value: JSON.parse(JSON.stringify(value ?? null)),
  };
  sitting.run = {
    ...run,
    answers: (task.asksAgain ?? []).reduce((kept, { id }) => without(kept, prefix + id), run.answers),
    results: { ...run.results, [key]: result },
    locked: { ...run.locked, ...Object.fromEntries(locked.map((stop) => [stop.key, locks?.reason ?? ''])) },
  };
}

export function askAgain(sitting: Sitting, { behind }: Position, { task }: TaskStop, error: unknown): void {
  const stops = [task.blames ?? []]
    .flat()
    .flatMap(({ id }) => behind.filter(isQuestion).findLast(({ question }) => question.id === id) ?? [])
    .filter(({ silent, closed }) => !silent && !closed);
  if (!stops.length || !sitting.driver.attended || !(error instanceof Problem) || error.kind !== 'input') throw error;
  for (const stop of stops) sitting.run = withDraft(sitting.run, stop.key, stop.answer ?? '');
  sitting.notice = explain(error);
}
