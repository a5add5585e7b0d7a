import { type Flow, questionsOf } from './flow.ts';
import type { Run } from './run.ts';

/** Stands for a secret wherever an answer is saved or shown. */
export const HIDDEN = '***';

/** A task needs a secret that was given to an earlier process. */
export class Forgotten extends Error {
  readonly questionId: string;

  constructor(questionId: string) {
    super(`The answer to ${questionId} is a secret, and was not saved.`);
    this.questionId = questionId;
  }
}

/** As JSON it is always the same, so not even a hash of it is saved with a task's input. */
export class Secret {
  readonly #questionId: string;
  readonly #text: string;

  constructor(questionId: string, text: string) {
    this.#questionId = questionId;
    this.#text = text;
  }

  /** For tasks only. In a resumed run this ends the task, which begins anew once the question is answered again. */
  reveal(): string {
    if (this.#text === HIDDEN) throw new Forgotten(this.#questionId);
    return this.#text;
  }

  toJSON(): string {
    return HIDDEN;
  }
}

/** The run as it may be written to disk. */
export function withoutSecrets(flow: Flow, run: Run): Run {
  const questions = new Map(questionsOf(flow).map(({ question }) => [question.id, question]));
  const conceal = (key: string, text: string): string =>
    questions.get(key.slice(key.lastIndexOf('.') + 1))?.conceal?.(text) ?? text;
  const concealAll = (texts: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, conceal(key, text)]));
  const waiting = Object.entries(run.waiting).map(([id, texts]) => [id, texts.map((text) => conceal(id, text))]);
  return {
    ...run,
    answers: concealAll(run.answers),
    drafts: concealAll(run.drafts),
    waiting: Object.fromEntries(waiting),
  };
}
