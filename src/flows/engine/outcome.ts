import type { Problem } from '../../core/problem.ts';
import type { Asking } from './driver.ts';
import { type Flow, type Onward, questionsInOrder, type Report } from './flow.ts';
import { isQuestion, writingTasks } from './path.ts';
import { repeatCommands } from './repeat-command.ts';
import type { Position } from './resolve.ts';
import type { Run } from './run.ts';
import { evaluate, ifKnown } from './steps.ts';

/** How a run stopped. */
export type Ending =
  | { status: 'done' }
  /** `asking` is the question whose answer was "not now". */
  | { status: 'paused'; interrupted?: boolean; asking?: Asking }
  | { status: 'needs-input'; asking: Asking }
  /** `isFinished`: every step ran, and the problem is with the result. */
  | { status: 'blocked' | 'failed'; problem: Problem; isFinished?: boolean };

export interface MissingFlag {
  id: string;
  prompt: string;
  default: string | undefined;
}

export type Outcome = Ending & {
  /** Undefined when there is nothing to resume and never was. */
  run: string | undefined;
  report?: Report;
  onward?: Onward;
  /** The questions still to be answered, assuming defaults. */
  missing: MissingFlag[];
  /** Flags whose question never came up. */
  unused: string[];
  /** Commands that repeat the run. */
  repeat: string[];
  /** In a dry run: the tasks that were left out. */
  planned?: string[];
};

export const failure = (problem: Problem, isFinished?: boolean): Ending => ({
  status: problem.kind === 'gate' ? 'blocked' : 'failed',
  problem,
  isFinished,
});

export const isOver = (ending: Ending): boolean =>
  ending.status === 'done' || ('problem' in ending && ending.isFinished === true);

/** For a problem that came up before any run began. */
export const outcomeOfProblem = (problem: Problem): Outcome => ({
  ...failure(problem),
  run: undefined,
  missing: [],
  unused: [],
  repeat: [],
});

/** Flags that are still waiting, although the run is past the place of their question. */
function passedBy(flow: Flow, run: Run, { ahead }: Position): string[] {
  const ids = questionsInOrder(flow).map(({ question }) => question.id);
  const next = ahead.find(isQuestion)?.question.id;
  return Object.keys(run.waiting).filter((id) => next === undefined || ids.lastIndexOf(id) < ids.indexOf(next));
}

export function outcomeOf(
  flow: Flow,
  run: Run,
  position: Position,
  ending: Ending,
  { dryRun = false, yes = false },
): Outcome {
  const { state, ahead, behind } = position;
  const isDone = ending.status === 'done';
  // An included flow's questions are missing only once that flow has begun.
  const commands = [flow.command, ahead[0]?.command];
  const open = ahead
    .filter(isQuestion)
    .filter(({ open, command }) => open && commands.includes(command))
    .filter((stop) => stop === ahead[0] || !(stop.question.id in run.waiting || stop.question.unattended));
  // With --yes, only a question that is known to have no default is missing.
  const lacking = open.filter(
    (stop) => !yes || stop === ahead[0] || ifKnown(() => stop.question.default(stop.state) === undefined),
  );
  const missing = lacking.map((stop) => ({
    id: stop.question.id,
    prompt: ifKnown(() => evaluate(stop.question.prompt, stop.state)) ?? stop.question.label,
    default: ifKnown(() => stop.question.default(stop.state)),
  }));
  // A secret that is asked for again has an answer already, so it is not among the open questions.
  const askedAgain = (ending.status === 'needs-input' ? [ending.asking] : [])
    .filter(({ id }) => !missing.some((it) => it.id === id))
    .map(({ id, prompt }) => ({ id, prompt, default: undefined }));
  const isSaved = !flow.unsaved && !dryRun;
  const hasEnded = isOver(ending) || (ending.status === 'paused' && !ending.interrupted);
  return {
    ...ending,
    run: isSaved ? run.id : undefined,
    report: state && ifKnown(() => flow.report?.(state)),
    onward: state && isDone ? flow.onward?.(state) : undefined,
    missing: [...askedAgain, ...missing],
    unused: hasEnded ? passedBy(flow, run, position) : [],
    repeat: hasEnded && !flow.unsaved ? repeatCommands(flow, position) : [],
    planned: dryRun ? [...new Set(writingTasks(behind).map(({ title }) => title))] : undefined,
  };
}
