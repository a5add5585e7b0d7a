import type { Workspace } from '../../core/workspace/workspace.ts';
import { NotYet, type Source, type State } from './steps.ts';

/** The value of a step that is on the path but has not happened. */
export const UNKNOWN: unique symbol = Symbol('unknown');

/** Values by step id: those in view, and those of every round. */
export interface Known {
  current: Map<string, unknown>;
  history: Map<string, unknown[]>;
}

export function learn(known: Known, id: string, value: unknown): void {
  known.current.set(id, value);
  if (value !== UNKNOWN) known.history.set(id, [...(known.history.get(id) ?? []), value]);
}

/** A value that is worked out only if something reads it. Most of a forecast never is. */
class Deferred {
  #result: { value: unknown } | undefined;
  readonly #work: () => unknown;

  constructor(work: () => unknown) {
    this.#work = work;
  }

  get value(): unknown {
    this.#result ??= { value: this.#work() };
    return this.#result.value;
  }
}

/** It has no history, since it is an assumption or follows from other values. */
export const learnLater = (known: Known, id: string, work: () => unknown): void =>
  void known.current.set(id, new Deferred(work));

/** What is known now. Later steps do not change it. */
export function snapshot(known: Known, workspace: Workspace): State {
  const current = new Map(known.current);
  const history = new Map(known.history);
  const find = <T>({ id }: Source<T>): T | undefined => {
    const held = current.get(id);
    const value = held instanceof Deferred ? held.value : held;
    if (value === UNKNOWN) throw new NotYet(id);
    return value as T | undefined;
  };
  return {
    workspace,
    find,
    get<T>(step: Source<T>): T {
      if (!current.has(step.id)) throw new NotYet(step.id);
      return find(step) as T;
    },
    all: <T>({ id }: Source<T>): T[] => (history.get(id) ?? []) as T[],
  };
}
