import { Problem } from '../../problem.ts';
import { findEntity, findScreen } from '../lookup.ts';
import type { Design, Entity, Screen } from '../schema.ts';

/** A design after one edit, and the edit in plain words. */
export interface Edited {
  design: Design;
  summary: string;
}

export const refuse = (message: string, next: string): Problem => new Problem('input', 'bad-edit', message, next);

export function needed<T>(found: T | undefined, what: string): T {
  if (found === undefined) throw refuse(`The design has no ${what}.`, 'It may have been removed since. Choose again.');
  return found;
}

export const screenOf = (design: Design, id: string): Screen => needed(findScreen(design, id), `screen "${id}"`);
export const entityOf = (design: Design, id: string): Entity => needed(findEntity(design, id), `entity "${id}"`);

export const replaced = <T extends { id: string }>(items: readonly T[], item: T): T[] =>
  items.map((other) => (other.id === item.id ? item : other));

export const withScreen = (design: Design, screen: Screen): Design => ({
  ...design,
  screens: replaced(design.screens, screen),
});
export const withEntity = (design: Design, entity: Entity): Design => ({
  ...design,
  entities: replaced(design.entities, entity),
});

export type Direction = 'up' | 'down';

export function moved<T extends { id: string }>(items: readonly T[], id: string, direction: Direction): T[] {
  const from = items.findIndex((item) => item.id === id);
  const to = from + (direction === 'up' ? -1 : 1);
  const [item, other] = [items[from], items[to]];
  if (!item || !other)
    throw refuse(`It is already ${direction === 'up' ? 'first' : 'last'}.`, 'Choose another change.');
  return items.with(from, other).with(to, item);
}
