import type { Workspace } from '../../core/workspace/workspace.ts';
import type { Panel } from './panel.ts';

/** Thrown when a step reads a value that is not known yet, which is normal while looking ahead. */
export class NotYet extends Error {}

export function ifKnown<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof NotYet) return undefined;
    throw error;
  }
}

/** A step that gives a `T`: a question's answer or a task's result. */
export interface Source<T> {
  id: string;
  /** Never set. It only carries the type. */
  gives?: T;
}

/** What a run knows. In a repeat, `get` and `find` see the current round only. */
export interface State {
  workspace: Workspace;
  get<T>(step: Source<T>): T;
  /** Undefined when the step is not on the path. */
  find<T>(step: Source<T>): T | undefined;
  /** The step's values in every round so far. */
  all<T>(step: Source<T>): T[];
}

export type Lazy<T> = T | ((state: State) => T);
export const evaluate = <T>(value: Lazy<T>, state: State): T =>
  typeof value === 'function' ? (value as (state: State) => T)(state) : value;

interface Conditional {
  when?: (state: State) => boolean;
}

export interface Choice<V extends string = string> {
  value: V;
  label: string;
  /** What picking it leads to. */
  hint?: string;
  /** A heading that it shares with its neighbours. */
  group?: string;
}

export interface Grid {
  rows: Choice[];
  columns: Choice[];
  /** Why a cell cannot be toggled, if it cannot. */
  fixed(row: string, column: string): string | undefined;
}

export type QuestionKind = 'choice' | 'multiple' | 'text' | 'confirm' | 'color' | 'path' | 'grid' | 'secret';

export interface QuestionText<T> extends Conditional {
  /** Two or three words that stand beside the answer afterwards. */
  label: string;
  prompt: Lazy<string>;
  hint: Lazy<string>;
  /** Shown after `?`, with the technical term. */
  help: string;
  /** Not asked: the default applies unless its flag is given. */
  quiet?: Lazy<boolean>;
  /** Sees the highlighted answer, and the defaults of later questions. `focus` is the tick under the cursor. */
  panel?: (state: State, focus?: string) => Panel | undefined;
  /** With nobody at the terminal: the answer to use, undefined to treat it like any other, or a thrown Problem. */
  unattended?: (state: State) => string | undefined;
  /** The answer that means "not now": the run pauses and comes back to this question. */
  pausesOn?: T;
  /** For a multiple choice: the order of the ticks is part of the answer. */
  ordered?: boolean;
  /** The answer is the user's own verdict, so its default is not called a recommendation. */
  isVerdict?: boolean;
  /** Text to start editing from. Unlike a default, it is never taken for an answer. */
  initial?: (state: State) => string | undefined;
  /** For `--help`, when the prompt cannot be worded without earlier answers. */
  about?: string;
  /** Its default follows from the other answers alone, so the command that repeats the run need not spell it out. */
  implied?: boolean;
  /** It depends on what this folder holds, so it stays out of the command that repeats the run. */
  local?: boolean;
  /** The answer as it may be saved and shown, when it can hold a secret. */
  conceal?: (text: string) => string;
}

/** Answers are kept and passed around as the text of their flag; `parse` gives them their type. */
export interface Question<T = unknown> extends Source<T>, QuestionText<T> {
  type: 'question';
  kind: QuestionKind;
  default(state: State): string | undefined;
  /** Throws a Problem that says what is wrong with the text. */
  parse(text: string, state: State): T;
  choices?(state: State): Choice[];
  grid?(state: State): Grid;
  /** Its flag takes no value. */
  isSwitch?: boolean;
  /** Each use of its flag adds a line to one answer, instead of answering another round. */
  isList?: boolean;
}

export interface Progress {
  text: string;
  fraction?: number;
  /** From a task that can tell better than its pace does. Null while it cannot tell yet. */
  secondsLeft?: number | null;
  panel?: Panel;
  /** What cannot wait for the receipt. Drivers with no live screen print it at once: the text, or the data as JSON. */
  news?: {
    text: string;
    data: object;
    /** It is no part of the result, so it stays out of the standard output. */
    isAside?: boolean;
  };
}

export interface TaskContext {
  workspace: Workspace;
  signal: AbortSignal;
  attended: boolean;
  /** A folder of this run's own, which may not exist yet. It outlasts a pause, and goes when the run does. */
  scratch: string;
  /** For what later tasks need and must not be saved. A resumed run finds it empty. */
  memory: Map<string, unknown>;
  /** What this task gave before its input changed. */
  previous: unknown;
  report(progress: Progress): void;
  /** Keeps something open until the run ends, or until this task runs again. */
  hold(resource: { close(): Promise<void> }): void;
}

export interface TaskOptions<I, R> extends Conditional {
  /** In the imperative: "Build the pages". */
  title: string;
  /** Plain JSON. The task runs again whenever it changes. */
  input(state: State): I;
  /** Returns plain JSON, and is safe to repeat after a crash. */
  run(input: I, context: TaskContext): R | Promise<R>;
  /** It changes nothing, so a dry run runs it too. */
  readsOnly?: boolean;
  /** Its result may be out of date by the time the run is resumed, so it runs again then. */
  recheck?: Lazy<boolean>;
  /** Once it is done, Back stops at these questions, or at all earlier ones, and gives this reason. */
  locks?: { reason: string; only?: Source<unknown>[]; when?(result: NoInfer<R>): boolean };
  /** The questions whose answers are at fault when this refuses its input. Someone who is there is asked them again. */
  blames?: Source<unknown> | Source<unknown>[];
  /** Questions about its result. Their answers lapse whenever it runs again. */
  asksAgain?: Source<unknown>[];
}

export interface Task<R = unknown> extends Source<R>, TaskOptions<unknown, R> {
  type: 'task';
}

export interface Group extends Conditional {
  type: 'group';
  steps: Step[];
  /** The entry of the flow's `stages` that these steps belong to. */
  stage?: string;
  /** The steps are another flow's: this is its command. */
  command?: string;
}

export interface Repeat extends Conditional {
  type: 'repeat';
  id: string;
  steps: Step[];
  /** Checked after each round. */
  until(state: State): boolean;
  /** The number that the user sees, where not every round is one to them. */
  shownAs?(round: number): number;
}

/** A value that follows from earlier ones. It is never saved, so it is known in a forecast too. */
export interface Derived<T = unknown> extends Source<T>, Conditional {
  type: 'derived';
  from(state: State): T;
}

export type Step = Question | Task | Derived | Group | Repeat;

export const derived = <T>({ id }: Source<T>, from: (state: State) => T): Derived<T> => ({ type: 'derived', id, from });

export const task = <I, R>(id: string, options: TaskOptions<I, R>): Task<R> => ({ type: 'task', id, ...options });
export const group = (options: Omit<Group, 'type'>): Group => ({ type: 'group', ...options });
export const repeat = (id: string, options: Omit<Repeat, 'type' | 'id'>): Repeat => ({
  type: 'repeat',
  id,
  ...options,
});
