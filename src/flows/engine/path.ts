import { Problem } from '../../core/problem.ts';
import { hashValue } from '../../core/workspace/hash.ts';
import type { Workspace } from '../../core/workspace/workspace.ts';
import type { Flow } from './flow.ts';
import { type Known, learn, learnLater, snapshot, UNKNOWN } from './known.ts';
import type { Run } from './run.ts';
import { evaluate, ifKnown, type Question, type Repeat, type State, type Step, type Task } from './steps.ts';

export interface Setting {
  workspace: Workspace;
  /** Names this process's go at the run, so that results from an earlier one can be rechecked. Absent: none is. */
  sitting?: string;
  dryRun?: boolean;
  /** For previews: no new round begins after this step, so that its own round stays in view. */
  lastKey?: string;
}

interface Scope {
  /** Goes in front of step ids: `review.2.` */
  prefix: string;
  round: number;
  /** A later round has begun, so nothing here can change any more. */
  closed: boolean;
  command: string;
  stage: string | undefined;
}

interface Place extends Scope {
  key: string;
  /** What was known on arriving here. */
  state: State;
  /** Another round follows, even if nothing has happened in it yet. */
  past?: boolean;
}

export interface QuestionStop extends Place {
  question: Question;
  /** The stored answer, if there is a usable one. */
  answer: string | undefined;
  /** Why the stored answer cannot be used any more. */
  problem?: Problem;
  /** Nobody is asked: it is quiet, or an earlier question with its id has the answer. */
  silent: boolean;
  open: boolean;
}

export interface TaskStop extends Place {
  task: Task;
  open: boolean;
}

export type Stop = QuestionStop | TaskStop;

interface Walk {
  run: Run;
  setting: Setting;
  known: Known;
  stops: Stop[];
  /** An open step was passed, so everything from here on is a forecast. */
  ahead: boolean;
}

const stateOf = (walk: Walk): State => snapshot(walk.known, walk.setting.workspace);

function attempt(question: Question, text: string | undefined, state: State): { value: unknown; problem?: Problem } {
  if (text === undefined) return { value: UNKNOWN };
  try {
    return ifKnown(() => ({ value: question.parse(text, state) })) ?? { value: UNKNOWN };
  } catch (error) {
    if (error instanceof Problem) return { value: UNKNOWN, problem: error };
    throw error;
  }
}

function visitQuestion(walk: Walk, question: Question, place: Place): void {
  const { run, known } = walk;
  const { key, state } = place;
  const stored = run.answers[key];
  if (known.current.has(question.id)) {
    const answer = walk.stops.filter(isQuestion).findLast((stop) => stop.question.id === question.id)?.answer;
    walk.stops.push({ ...place, question, answer, silent: true, open: false });
    return;
  }
  const silent = ifKnown(() => evaluate(question.quiet ?? false, state)) ?? true;
  const given = attempt(question, stored, state);
  if (given.value !== UNKNOWN) {
    learn(known, question.id, given.value);
    walk.stops.push({ ...place, question, answer: stored, silent: silent && !run.counted.includes(key), open: false });
    return;
  }
  const flag = place.closed || key in run.locked ? undefined : run.waiting[question.id]?.[0];
  const fallback = (): string | undefined => flag ?? ifKnown(() => question.default(state));
  const open = !silent || flag !== undefined || given.problem !== undefined;
  const assumed = (): unknown => attempt(question, fallback(), state).value;
  if (open) learnLater(known, question.id, assumed);
  // A quiet question with no default is optional: it simply has no value.
  else if (fallback() !== undefined) learn(known, question.id, assumed());
  walk.stops.push({ ...place, question, answer: undefined, problem: given.problem, silent, open });
  walk.ahead ||= open;
}

function isCurrent(walk: Walk, task: Task, { key, state, closed }: Place): boolean {
  const stored = walk.run.results[key];
  if (!stored || closed) return Boolean(stored);
  const { sitting = stored.sitting } = walk.setting;
  if (stored.sitting !== sitting && evaluate(task.recheck ?? false, state)) return false;
  return stored.input === hashValue(task.input(state));
}

function visitTask(walk: Walk, task: Task, place: Place): void {
  const hasInput = (): boolean => ifKnown(() => ({ input: task.input(place.state) })) !== undefined;
  const skipped = walk.setting.dryRun === true && !(task.readsOnly && hasInput());
  const done = !skipped && (ifKnown(() => isCurrent(walk, task, place)) ?? false);
  learn(walk.known, task.id, done ? walk.run.results[place.key]?.value : UNKNOWN);
  walk.stops.push({ ...place, task, open: !done && !skipped });
  walk.ahead ||= !done && !skipped;
}

function visitRepeat(walk: Walk, { id, steps, until, shownAs }: Repeat, scope: Scope): void {
  const outside = new Map(walk.known.current);
  const keys = [...Object.keys(walk.run.answers), ...Object.keys(walk.run.results)];
  for (let round = 1; ; round++) {
    const closed = scope.closed || keys.some((key) => key.startsWith(`${scope.prefix}${id}.${round + 1}.`));
    const first = walk.stops.length;
    walk.known.current = new Map(outside);
    visit(walk, steps, {
      ...scope,
      prefix: `${scope.prefix}${id}.${round}.`,
      round: shownAs?.(round) ?? round,
      closed,
    });
    const holdsLastKey = walk.setting.lastKey?.startsWith(`${scope.prefix}${id}.${round}.`);
    if ((!closed && walk.ahead) || holdsLastKey) return;
    if (ifKnown(() => until(stateOf(walk))) ?? true) return;
    for (const stop of walk.stops.slice(first)) stop.past = true;
  }
}

function visit(walk: Walk, steps: Step[], scope: Scope): void {
  for (const step of steps) {
    const state = stateOf(walk);
    const { when } = step;
    if (when && !ifKnown(() => when(state))) continue;
    if (step.type === 'group') {
      const isIncluded = scope.command !== walk.run.command;
      const stage = isIncluded ? scope.stage : (step.stage ?? scope.stage);
      visit(walk, step.steps, { ...scope, stage, command: step.command ?? scope.command });
    } else if (step.type === 'repeat') visitRepeat(walk, step, scope);
    else if (step.type === 'derived') learnLater(walk.known, step.id, () => ifKnown(() => step.from(state)) ?? UNKNOWN);
    else if (step.type === 'task') visitTask(walk, step, { ...scope, key: scope.prefix + step.id, state });
    else visitQuestion(walk, step, { ...scope, key: scope.prefix + step.id, state });
  }
}

export interface Path {
  /** Every question and task from the start to the end, assuming defaults for what has not happened. */
  stops: Stop[];
  /** What would be known at that end. */
  forecast: State;
}

export function walkPath(flow: Flow, run: Run, setting: Setting): Path {
  const walk: Walk = { run, setting, known: { current: new Map(), history: new Map() }, stops: [], ahead: false };
  visit(walk, flow.steps, { prefix: '', round: 1, closed: false, command: flow.command, stage: undefined });
  return { stops: walk.stops, forecast: stateOf(walk) };
}

export const isQuestion = (stop: Stop): stop is QuestionStop => 'question' in stop;

export const writingTasks = (stops: readonly Stop[]): Task[] =>
  stops.flatMap((stop) => (isQuestion(stop) || stop.task.readsOnly ? [] : [stop.task]));
