import type { Problem } from '../../core/problem.ts';
import type { Panel } from './panel.ts';
import type { Choice, Grid, Progress, QuestionKind } from './steps.ts';

/** What surrounds a question or a task on the screen. */
export interface Surroundings {
  subject: string | undefined;
  stages: { name: string; status: 'done' | 'current' | 'later' }[];
  /** What Esc does, in words. */
  leaves: 'save and leave' | 'leave';
  /** The answers so far. */
  trail: { label: string; answer: string }[];
}

/** One question, ready to be shown by any driver. */
export interface Asking extends Surroundings {
  /** Differs between rounds, unlike `id`. */
  key: string;
  id: string;
  kind: QuestionKind;
  prompt: string;
  hint: string;
  help: string;
  step: number;
  of: number;
  round: number;
  choices: Choice[];
  /** The order of the ticks counts. */
  ordered?: boolean;
  grid: Grid | undefined;
  default: string | undefined;
  defaultIs: 'recommended' | 'default';
  /** What was typed or chosen here before. */
  draft: string | undefined;
  /** Why the last answer, or Back, was refused. */
  notice: string | undefined;
  /** Relative paths start here. */
  folder: string;
  check(text: string): { value: unknown } | { problem: Problem };
  /** The text without any secret in it. */
  conceal(text: string): string;
  panel(text: string, focus?: string): Panel | undefined;
}

export type Reply =
  | { type: 'answer'; text: string }
  | { type: 'back'; draft?: string }
  | { type: 'leave'; draft?: string }
  /** There is nobody to ask. */
  | { type: 'no-answer' };

export interface Working extends Surroundings {
  title: string;
  /** It only reads, and is over before a line about it could be read. */
  isQuick: boolean;
}

/** The side of a run that faces a person or a script. */
export interface Driver {
  /** Someone is there to answer questions. */
  attended: boolean;
  /** Replies `leave` when the run's signal is aborted. */
  ask(asking: Asking): Promise<Reply>;
  /** A task has begun. Returns where to send its progress. */
  work(working: Working): (progress: Progress) => void;
}

export const silentDriver: Driver = {
  attended: false,
  ask: async () => ({ type: 'no-answer' }),
  work: () => () => {},
};
