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

/** What is known now. Later steps do not change it. */
export function snapshot(known: Known, workspace: Workspace): State {
  const current = new Map(known.current);
  const history = new Map(known.history);
  const find = <T>({ id }: Source<T>): T | undefined => {
    if (current.get(id) === UNKNOWN) throw new NotYet(id);
    return current.get(id) as T | undefined;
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
