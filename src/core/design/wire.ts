/** A block as a wireframe: what is there and in what order, with no sizes. Each renderer lays it out. */
export type Wire =
  | Inline
  | { kind: 'row'; start: Inline[]; end?: Inline[] }
  | { kind: 'stack' | 'card'; children: Wire[] }
  /** Side by side while each child can be `min` characters wide. */
  | { kind: 'columns'; children: Wire[]; min: number; weights?: number[] }
  | { kind: 'table'; head: string[]; rows: string[][]; numeric: boolean[]; note?: Note }
  | { kind: 'picture'; height: number }
  | { kind: 'chart'; type: 'bar' | 'line'; labels: string[]; values: number[] }
  | { kind: 'placeholder'; rows: number }
  | { kind: 'rule' | 'gap' };

export type Inline =
  | { kind: 'text'; text: string; style?: 'title' | 'strong' | 'muted' | 'error'; centered?: boolean; note?: Note }
  | { kind: 'button'; label: string; primary?: boolean; note?: Note }
  | { kind: 'input'; value: string; label?: string; select?: boolean; note?: Note };

/** What a control is and what it does. Notes are numbered in the order in which they are drawn. */
export interface Note {
  control: string;
  does: string;
}

type Maybe<T> = T | false | undefined | '';
const present = <T>(items: readonly Maybe<T>[]): T[] => items.filter((item): item is T => Boolean(item));

type TextStyle = Extract<Inline, { kind: 'text' }>['style'];

export const text = (content: string, style?: TextStyle, note?: Note): Inline => ({
  kind: 'text',
  text: content,
  style,
  note,
});
export const centered = (content: string, style?: TextStyle): Inline => ({
  kind: 'text',
  text: content,
  style,
  centered: true,
});
export const button = (label: string, does: string, primary?: boolean): Inline => ({
  kind: 'button',
  label,
  primary,
  note: { control: label, does },
});
export const row = (start: Maybe<Inline>[], end: Maybe<Inline>[] = []): Wire => ({
  kind: 'row',
  start: present(start),
  end: present(end),
});
export const stack = (...children: Maybe<Wire>[]): Wire => ({ kind: 'stack', children: present(children) });
export const card = (...children: Maybe<Wire>[]): Wire => ({ kind: 'card', children: present(children) });
export const columns = (min: number, children: Maybe<Wire>[], weights?: number[]): Wire => ({
  kind: 'columns',
  min,
  children: present(children),
  weights,
});
export const picture = (height: number): Wire => ({ kind: 'picture', height });
export const RULE: Wire = { kind: 'rule' };
export const GAP: Wire = { kind: 'gap' };
