import type { Field, Value } from '../design/schema.ts';

/** A field before it has an id. For a reference, `entity` is the name of a `FoundTable`. */
export type Column = Pick<Field, 'name' | 'type' | 'required' | 'choices' | 'currency' | 'entity' | 'shape'>;

export interface FoundTable {
  /** What one record is called, if the file says. */
  noun?: string;
  columns: Column[];
}

/** What a file holds. It is saved with the run, so it has no rows unless they were asked for. */
export interface Found extends FoundTable {
  /** Zero for a schema. */
  rowCount: number;
  related: (FoundTable & { noun: string })[];
  /** What was left out or decided while reading, for the user to check. */
  notes: string[];
  /** A value for each column. */
  rows?: Value[][];
}

export const MOST_REAL_ROWS = 50;
