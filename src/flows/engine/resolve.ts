import { Problem } from '../../core/problem.ts';
import type { Flow } from './flow.ts';
import { isQuestion, type QuestionStop, type Setting, type Stop, type TaskStop, walkPath } from './path.ts';
import type { Run } from './run.ts';
import type { State } from './steps.ts';

export type Next =
  | { type: 'ask'; stop: QuestionStop }
  | { type: 'run'; stop: TaskStop }
  | { type: 'done' }
  | { type: 'failed'; problem: Problem };

export interface Position {
  next: Next;
  /** "Step N/M". Finished rounds of a repeat count once. */
  step: number;
  of: number;
  behind: Stop[];
  /** The next stop, then the forecast of those after it. */
  ahead: Stop[];
  /** What is really known, with nothing assumed. */
  state: State | undefined;
}

/** Earlier rounds are left out, so that a loop shows as "round 2" of the same step. */
const isCounted = (stop: Stop): stop is QuestionStop => isQuestion(stop) && !stop.silent && !stop.past;

/** Says what comes next. It reads nothing but its arguments and changes nothing. */
export function resolve(flow: Flow, run: Run, setting: Setting): Position {
  try {
    const { stops, forecast } = walkPath(flow, run, setting);
    const stop = stops.find(({ open }) => open);
    const behind = stop ? stops.slice(0, stops.indexOf(stop)) : stops;
    const of = stops.filter(isCounted).length;
    const step = Math.min(behind.filter(isCounted).length + 1, of);
    const next: Next = !stop ? { type: 'done' } : isQuestion(stop) ? { type: 'ask', stop } : { type: 'run', stop };
    return { next, step, of, behind, ahead: stops.slice(behind.length), state: stop?.state ?? forecast };
  } catch (problem) {
    if (!(problem instanceof Problem)) throw problem;
    return { next: { type: 'failed', problem }, step: 0, of: 0, behind: [], ahead: [], state: undefined };
  }
}
