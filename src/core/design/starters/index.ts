import type { Design, Entity } from '../schema.ts';
import { type Plan, relink } from './plan.ts';
import { recordsPlan } from './records.ts';

/** A starter only pre-fills a design. Nothing about it is binding afterwards. */
export interface Starter {
  name: string;
  label: string;
  summary: string;
  plan(entity: Entity): Plan;
}

export const STARTERS: readonly Starter[] = [
  {
    name: 'records',
    label: 'Keep track of things',
    summary: 'A list to search, with screens to view, add, edit and delete.',
    plan: recordsPlan,
  },
];

export const starterNamed = (name: string): Starter =>
  STARTERS.find((it) => it.name === name) ?? (STARTERS[0] as Starter);

export interface Beginning {
  name: string;
  starter: string;
  entity: Entity;
  /** The ids of the starter's screens to keep. All of them when absent. */
  screens?: readonly string[];
}

export function startDesign({ name, starter, entity, screens }: Beginning): Design {
  const plan = starterNamed(starter).plan(entity);
  const kept = plan.screens.filter(({ id }) => !screens || screens.includes(id));
  return relink(
    { version: 1, name, starter, seed: 1, entities: [entity], screens: kept, transitions: [], revisions: [] },
    plan.links,
  );
}

/** The ready-made screens and links that suit a design, whether or not it has them. */
export function readyMade(design: Design): Plan {
  const [first, ...others] = design.entities;
  const plans = first ? [starterNamed(design.starter).plan(first), ...others.map(recordsPlan)] : [];
  return { screens: plans.flatMap(({ screens }) => screens), links: plans.flatMap(({ links }) => links) };
}
