import type { Problem } from '../../core/problem.ts';
import type { Line } from '../../core/text/lines.ts';
import { type Group, group, type Question, type State, type Step } from './steps.ts';

/** What stays in the scrollback when a flow ends. */
export interface Receipt {
  verdict: string;
  /** False when the verdict is bad news or only a halfway point. */
  good: boolean;
  body(width: number): Line[];
  next?: string;
}

export interface Report {
  /** The `result` of `--json`. */
  result: object;
  /** Absent while there is nothing to tell. */
  receipt?: Receipt;
  /** In place of a receipt: text for the standard output, as it is. Its notes go to the error stream. */
  output?: { text: string; notes(width: number): Line[] };
}

/** What to do after a flow that only leads somewhere else. */
export type Onward = { command: string } | { resume: string } | { folder: string };

export interface Flow {
  command: string;
  steps: Step[];
  /** Questions that can also be answered with no flag, in the order of their arguments. A list takes the rest. */
  positional?: Question[];
  /** Its last task lasts until it is stopped, so Esc or Ctrl-C there ends the run instead of pausing it. */
  runsUntilStopped?: boolean;
  /** When piped input ends early, the rest is answered as if nobody had been there from the start. */
  finishesAlone?: boolean;
  /** The parts of the flow, shown across the top of the screen. */
  stages?: string[];
  /** It has nothing worth coming back to, so no run is saved. */
  unsaved?: boolean;
  /** What the run is about. A newer run with the same subject takes the place of a paused one. */
  subject?(state: State): string;
  /** Also called for a run that stopped early; it may then read values that are not known yet, and is left out. */
  report?(state: State): Report;
  /** The work is finished, so there is nothing to resume, but its result is a no. */
  objection?(state: State): Problem | undefined;
  /** Nothing is left to come back to, so "not now" ends the run instead of pausing it. */
  isSettled?(state: State): boolean;
  /** Flags that the repeating command needs although nobody was asked for them. */
  extraFlags?(state: State): Record<string, string>;
  onward?(state: State): Onward;
}

/** Another flow's steps, inside this one. A question that both have is asked once. */
export const include = (flow: Flow, options: Pick<Group, 'when' | 'stage'>): Group =>
  group({ ...options, steps: flow.steps, command: flow.command });

export interface DeclaredQuestion {
  question: Question;
  /** The flow that declares it. */
  command: string;
}

/** Every question of the flow, as it is declared. One that an included flow shares is there twice. */
export function questionsInOrder(flow: Flow): DeclaredQuestion[] {
  const collect = (steps: Step[], command: string): DeclaredQuestion[] =>
    steps.flatMap((step) => {
      if (step.type === 'question') return [{ question: step, command }];
      if (step.type === 'task' || step.type === 'derived') return [];
      return collect(step.steps, (step.type === 'group' && step.command) || command);
    });
  return collect(flow.steps, flow.command);
}

/** Every question that the flow can ask, once each, the flow's own first. */
export function questionsOf(flow: Flow): DeclaredQuestion[] {
  const isIncluded = ({ command }: DeclaredQuestion): number => Number(command !== flow.command);
  const ordered = questionsInOrder(flow).sort((a, b) => isIncluded(a) - isIncluded(b));
  return ordered.filter(({ question }, index) => ordered.findIndex((it) => it.question.id === question.id) === index);
}
