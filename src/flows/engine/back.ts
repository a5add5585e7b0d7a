import { Problem } from '../../core/problem.ts';
import { isQuestion, type QuestionStop } from './path.ts';
import type { Position } from './resolve.ts';
import { type Flags, type Run, withDraft, without } from './run.ts';

const ROUND_IS_OVER = 'The last round is finished, and its changes are made.';

const whyLocked = (run: Run, stop: QuestionStop): string | undefined =>
  run.locked[stop.key] ?? (stop.closed ? ROUND_IS_OVER : undefined);

/** Takes an answer back. The tasks after it will run again, even if it is answered the same way. */
function reopen(run: Run, position: Position, stop: QuestionStop): Run {
  const stops = [...position.behind, ...position.ahead];
  const later = stops.slice(stops.indexOf(stop));
  const results = { ...run.results };
  for (const { key, closed } of later) {
    const result = results[key];
    if (result && !closed) results[key] = { ...result, input: '' };
  }
  // A default that was merely accepted is not kept, so that it follows any earlier answer that now changes.
  if (stop.answer === stop.question.default(stop.state))
    return { ...run, results, answers: without(run.answers, stop.key) };
  return withDraft({ ...run, results }, stop.key, stop.answer ?? '');
}

/** The run one question earlier, or the reason why there is no going back. */
export function goBack(run: Run, position: Position): Run | string {
  const stop = position.behind.filter(isQuestion).findLast(({ silent }) => !silent);
  if (!stop) return 'This is the first question.';
  const reason = whyLocked(run, stop);
  return reason ? `You cannot go back from here. ${reason}` : reopen(run, position, stop);
}

/**
 * Adds the flags of a command. One for a question that already has an answer replaces that answer, except in a
 * repeat whose current question is answered too: there it waits for the next round.
 */
export function giveFlags(run: Run, position: Position, flags: Flags): Run {
  const asked = position.ahead.filter(isQuestion).find(({ open }) => open);
  const movesOn = asked !== undefined && asked.question.id in flags;
  let given: Run = { ...run, waiting: { ...run.waiting, ...flags } };
  for (const stop of [...position.behind, ...position.ahead].filter(isQuestion)) {
    const { id } = stop.question;
    const text = flags[id]?.[0];
    if (text === undefined || given.answers[stop.key] === undefined || (stop.prefix && (movesOn || stop.closed)))
      continue;
    const reason = whyLocked(run, stop);
    if (text === stop.answer && flags[id]?.length === 1) given = { ...given, waiting: without(given.waiting, id) };
    else if (!reason) given = reopen(given, position, stop);
    else throw new Problem('input', 'answer-locked', `--${id} cannot be changed now. ${reason}`, `Leave --${id} out.`);
  }
  return given;
}
