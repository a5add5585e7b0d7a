import { Problem } from '../../core/problem.ts';
import type { Asking, Surroundings } from './driver.ts';
import type { Flow } from './flow.ts';
import { isQuestion, type QuestionStop, type Setting, walkPath } from './path.ts';
import { findChoice, splitList, TRY_ANOTHER } from './questions.ts';
import type { Position } from './resolve.ts';
import { type Run, withAnswer } from './run.ts';
import { evaluate, ifKnown } from './steps.ts';

/** An answer in the words that the user saw. */
function describe({ question, state, answer = '' }: QuestionStop): string {
  if (question.conceal) return question.conceal(answer).replaceAll('\n', ', ');
  const choices = question.choices?.(state) ?? [];
  const labelOf = (text: string): string =>
    choices.find(({ value }) => value === findChoice(choices, text))?.label ?? text;
  if (question.kind === 'grid') return `${Object.values(question.parse(answer, state) as object).flat().length} ticked`;
  return question.kind === 'multiple' ? splitList(answer).map(labelOf).join(', ') : labelOf(answer);
}

export function surroundings(flow: Flow, run: Run, { behind, ahead }: Position): Surroundings {
  const names = flow.stages ?? [];
  const current = names.indexOf(ahead[0]?.stage ?? '');
  return {
    subject: run.subject,
    leaves: flow.unsaved ? 'leave' : 'save and leave',
    stages: names.map((name, index) => ({
      name,
      status: index === current ? 'current' : index < current ? 'done' : 'later',
    })),
    trail: behind
      .filter(isQuestion)
      .filter(({ silent, past }) => !silent && !past)
      .map((stop) => ({ label: stop.question.label, answer: describe(stop) })),
  };
}

export const explain = ({ message, next }: Problem): string => (next === TRY_ANOTHER ? message : `${message} ${next}`);

export function checkAnswer({ question, state }: QuestionStop, text: string): ReturnType<Asking['check']> {
  try {
    return { value: question.parse(text, state) };
  } catch (problem) {
    if (problem instanceof Problem) return { problem };
    throw problem;
  }
}

/** Ticks that were made among other choices, before an earlier answer changed, are not offered again. */
function draftOf(run: Run, stop: QuestionStop): string | undefined {
  const draft = run.answers[stop.key] ?? run.drafts[stop.key];
  const { kind, choices } = stop.question;
  if (kind === 'secret') return undefined;
  if (kind !== 'multiple' || !draft || 'value' in checkAnswer(stop, draft)) return draft;
  return splitList(draft).every((item) => findChoice(choices?.(stop.state) ?? [], item)) ? draft : undefined;
}

export function asking(flow: Flow, run: Run, setting: Setting, position: Position, stop: QuestionStop): Asking {
  const { question, state, key } = stop;
  return {
    ...surroundings(flow, run, position),
    key,
    id: question.id,
    kind: question.kind,
    prompt: evaluate(question.prompt, state),
    hint: evaluate(question.hint, state),
    help: question.help,
    step: position.step,
    of: position.of,
    round: stop.round,
    choices: question.choices?.(state) ?? [],
    ordered: question.ordered,
    grid: question.grid?.(state),
    default: question.default(state),
    defaultIs: question.isVerdict ? 'default' : 'recommended',
    draft: draftOf(run, stop) ?? question.initial?.(state),
    notice: stop.problem && explain(stop.problem),
    folder: setting.workspace.root,
    check: (text) => checkAnswer(stop, text),
    conceal: question.conceal ?? String,
    panel(text, focus) {
      const { forecast } = walkPath(flow, withAnswer(run, key, text), { ...setting, lastKey: key });
      return ifKnown(() => question.panel?.(forecast, focus));
    },
  };
}
