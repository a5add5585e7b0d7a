import { asProblem } from '../../core/problem.ts';
import { asking, checkAnswer, explain } from './asking.ts';
import { giveFlags, goBack } from './back.ts';
import { checkFlags, flagProblem, joinLists } from './flags.ts';
import { type Ending, failure, isOver, type Outcome, outcomeOf } from './outcome.ts';
import { isQuestion, type QuestionStop, type TaskStop, writingTasks } from './path.ts';
import { type Position, resolve } from './resolve.ts';
import { isBlank, newRun, randomId, takeFlag, withAnswer, withDraft } from './run.ts';
import { askAgain, runTask } from './run-task.ts';
import { deleteOvertaken, deleteRun } from './saved-runs.ts';
import { Forgotten } from './secrets.ts';
import { type DriveOptions, positionOf, type Sitting, save } from './sitting.ts';
import { ifKnown, NotYet } from './steps.ts';

function accept(sitting: Sitting, position: Position, stop: QuestionStop, text: string): Ending | undefined {
  const checked = checkAnswer(stop, text);
  if ('problem' in checked) {
    if (!sitting.driver.attended) throw flagProblem(stop.question.id, checked.problem);
    sitting.run = withDraft(sitting.run, stop.key, text);
    sitting.notice = explain(checked.problem);
    return undefined;
  }
  if (checked.value === stop.question.pausesOn) {
    if (ifKnown(() => sitting.flow.isSettled?.(stop.state))) return { status: 'done' };
    return { status: 'paused', asking: asking(sitting.flow, sitting.run, sitting.setting, position, stop) };
  }
  const others = sitting.run.counted.filter((key) => key !== stop.key);
  sitting.run = { ...withAnswer(sitting.run, stop.key, text), counted: stop.silent ? others : [...others, stop.key] };
  return undefined;
}

function answerWithoutAsking(sitting: Sitting, { question, state, problem }: QuestionStop): string | undefined {
  const { run, text } = takeFlag(sitting.run, question.id);
  sitting.run = run;
  if (text !== undefined || sitting.driver.attended) return text;
  if (problem) throw flagProblem(question.id, problem);
  return question.unattended?.(state) ?? (sitting.yes ? question.default(state) : undefined);
}

async function answer(sitting: Sitting, position: Position, stop: QuestionStop): Promise<Ending | undefined> {
  const given = answerWithoutAsking(sitting, stop);
  if (given !== undefined) return accept(sitting, position, stop, given);

  const view = asking(sitting.flow, sitting.run, sitting.setting, position, stop);
  const reply = await sitting.driver.ask({ ...view, notice: sitting.notice ?? view.notice });
  sitting.notice = undefined;
  if (reply.type === 'answer') return accept(sitting, position, stop, reply.text);
  if (reply.type === 'no-answer') {
    const alone = sitting.flow.finishesAlone ? stop.question.unattended?.(stop.state) : undefined;
    return alone === undefined ? { status: 'needs-input', asking: view } : accept(sitting, position, stop, alone);
  }
  if (reply.draft !== undefined) sitting.run = withDraft(sitting.run, stop.key, reply.draft);
  if (reply.type === 'leave') return { status: 'paused', interrupted: sitting.signal.aborted };
  const earlier = goBack(sitting.run, position);
  if (typeof earlier === 'string') sitting.notice = earlier;
  else sitting.run = earlier;
  return undefined;
}

/** Asks for a secret that a task needs and that an earlier process was given, even if only a flag gave it then. */
function remind(sitting: Sitting, { behind }: Position, error: Forgotten): Promise<Ending | undefined> {
  const stop = behind.filter(isQuestion).findLast(({ question }) => question.id === error.questionId);
  if (!stop) throw error;
  sitting.notice = 'Secrets are never saved, so this is needed once more.';
  const position = positionOf({ ...sitting, run: withDraft(sitting.run, stop.key, '') });
  return answer(sitting, position, stop);
}

async function attempt(sitting: Sitting, position: Position, stop: TaskStop): Promise<Ending | undefined> {
  try {
    await runTask(sitting, position, stop);
  } catch (error) {
    if (error instanceof Forgotten) return remind(sitting, position, error);
    askAgain(sitting, position, stop, error);
  }
  return undefined;
}

function atTheEnd({ flow }: Sitting, { state }: Position): Ending {
  const objection = state && ifKnown(() => flow.objection?.(state));
  return objection ? failure(objection, true) : { status: 'done' };
}

async function advance(sitting: Sitting): Promise<Ending> {
  for (;;) {
    const position = positionOf(sitting);
    const { next } = position;
    if (!(sitting.flow.runsUntilStopped && next.type === 'done')) sitting.signal.throwIfAborted();
    if (next.type === 'done') return atTheEnd(sitting, position);
    if (next.type === 'failed') return failure(next.problem);
    save(sitting, position, true);
    const ending = await (next.type === 'run'
      ? attempt(sitting, position, next.stop)
      : answer(sitting, position, next.stop));
    if (ending) return ending;
  }
}

function finish(sitting: Sitting, ending: Ending): Outcome {
  const { flow, workspace, dryRun = false } = sitting;
  const position = positionOf(sitting);
  try {
    save(sitting, position, false);
  } catch (error) {
    // When the work itself failed, its own problem says more than the failure to save it.
    if (!('problem' in ending)) throw error;
  }
  const isFruitless =
    ending.status === 'needs-input'
      ? isBlank(sitting.run)
      : ending.status === 'failed' && ending.problem.code === 'bad-answer' && !writingTasks(position.behind).length;
  const isDropped = sitting.dropsFruitless && isFruitless;
  if (!flow.unsaved && !dryRun) {
    if (isOver(ending) || isDropped) deleteRun(workspace, sitting.run.id);
    if (isOver(ending) || (ending.status === 'paused' && writingTasks(position.behind).length)) {
      deleteOvertaken(workspace, sitting.run);
    }
  }
  return { ...outcomeOf(flow, sitting.run, position, ending, sitting), ...(isDropped && { run: undefined }) };
}

/** Takes a run as far as it can go, saving it after every step. Bad flags are thrown before anything happens. */
export async function drive(options: DriveOptions): Promise<Outcome> {
  const { flow, workspace, dryRun, signal } = options;
  const flags = joinLists(flow, options.flags ?? {});
  checkFlags(flow, flags, workspace);
  const setting = { workspace, sitting: randomId(), dryRun };
  const saved = options.run ?? newRun(flow.command);
  // Flags are matched against where the run last stood, before anything is rechecked.
  const run = giveFlags(saved, resolve(flow, saved, { ...setting, sitting: undefined }), flags);
  const sitting: Sitting = { ...options, run, setting, held: new Map(), memory: new Map() };
  try {
    const ending = await advance(sitting).catch((error): Ending => {
      if (signal.aborted) return { status: 'paused', interrupted: true };
      // A dry run goes as far as the first question that needs the result of work it left out.
      return dryRun && error instanceof NotYet ? { status: 'done' } : failure(asProblem(error));
    });
    return finish(sitting, ending);
  } finally {
    await Promise.allSettled([...sitting.held.values()].map((resource) => resource.close()));
  }
}
