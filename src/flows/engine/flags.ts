import * as z from 'zod';
import { Problem } from '../../core/problem.ts';
import { kebabCase, listOf, printable } from '../../core/text/words.ts';
import { readJson } from '../../core/workspace/json.ts';
import type { Workspace } from '../../core/workspace/workspace.ts';
import { type Flow, questionsOf } from './flow.ts';
import { formatTicks } from './grid.ts';
import type { Flags } from './run.ts';
import { ifKnown, NotYet, type Question, type State } from './steps.ts';

const notYet = (): never => {
  throw new NotYet();
};

/** Before a run begins: whatever can be worked out from this does not depend on any answer. */
export const blankState = (workspace: Workspace): State => ({ workspace, get: notYet, find: notYet, all: notYet });

export const flagProblem = (id: string, { message, next }: Problem): Problem =>
  new Problem('input', 'bad-answer', `--${id}: ${message}`, next);

/** The values of a flag that makes a list are one answer. */
export function joinLists(flow: Flow, flags: Flags): Flags {
  const lists = questionsOf(flow).flatMap(({ question }) => (question.isList ? [question.id] : []));
  return Object.fromEntries(
    Object.entries(flags).map(([id, texts]) => [id, lists.includes(id) && texts.length ? [texts.join('\n')] : texts]),
  );
}

/** Refuses the values that are wrong whatever the other answers are, so that no work is done first. */
export function checkFlags(flow: Flow, flags: Flags, workspace: Workspace): void {
  const questions = questionsOf(flow).map(({ question }) => question);
  for (const [id, texts] of Object.entries(flags)) {
    const question = questions.find((it) => it.id === id);
    if (!question) {
      const message = `draftline ${flow.command} has no question called "${printable(id)}".`;
      const ids = questions.map((it) => it.id);
      throw new Problem(
        'input',
        'unknown-question',
        message,
        ids.length ? `Use ${listOf(ids, 'or')}.` : 'Leave it out.',
      );
    }
    try {
      for (const text of texts) ifKnown(() => question.parse(text, blankState(workspace)));
    } catch (error) {
      throw error instanceof Problem ? flagProblem(id, error) : error;
    }
  }
}

const scalar = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const ticks = z.record(z.string(), z.array(z.string())).transform(formatTicks);
const answersSchema = z.record(z.string(), z.union([scalar, ticks, z.array(z.union([scalar, ticks]))]));

/** Answers by question id, as an answers file or a program gives them. */
export type Answers = z.input<typeof answersSchema>;

/** A list is the ticks of a multiple choice, and for any other question one answer per round. */
export function flagsFromAnswers(flow: Flow, answers: Answers): Flags {
  const questions = new Map<string, Question>(questionsOf(flow).map(({ question }) => [question.id, question]));
  return Object.fromEntries(
    Object.entries(answersSchema.parse(answers)).map(([name, value]) => {
      const id = kebabCase(name.replace(/^--/, ''));
      const texts = [value].flat();
      return [id, questions.get(id)?.kind === 'multiple' ? [texts.join(',')] : texts];
    }),
  );
}

export function readAnswersFile(flow: Flow, path: string): Flags {
  const answers = readJson(path, answersSchema);
  if (answers) return flagsFromAnswers(flow, answers);
  throw new Problem('input', 'no-such-file', `There is no answers file at ${path}.`, 'Check the path after --answers.');
}
