import { NO_ENTITY } from '../lookup.ts';
import { guessOffer, offerOf } from '../sample/copy.ts';
import type { Design, Entity, Offer } from '../schema.ts';
import { blank } from './blank.ts';
import { booking } from './booking.ts';
import { dashboard } from './dashboard.ts';
import { inbox } from './inbox.ts';
import { landing } from './landing.ts';
import { onboarding } from './onboarding.ts';
import { type Plan, relink, shellOf } from './plan.ts';
import { records, recordsPlan } from './records.ts';
import { settings } from './settings.ts';
import { shop } from './shop.ts';
import type { Browser, Starter } from './starter.ts';
import { forTarget } from './targets.ts';

export const STARTERS: readonly Starter[] = [
  records,
  dashboard,
  landing,
  shop,
  booking,
  onboarding,
  inbox,
  settings,
  blank,
];

export const starterNamed = (name: string): Starter => STARTERS.find((it) => it.name === name) ?? records;

export interface Beginning {
  name: string;
  starter: string;
  /** The user's own noun. Only `blank` goes without. */
  entity?: Entity;
  /** Further entities, each of which gets screens to list, view, add, edit and delete. */
  related?: readonly Entity[];
  target?: string;
  browse?: Browser;
  offer?: Offer;
  pitch?: string;
  /** The ids of the starter's screens to keep. All of them when absent. */
  screens?: readonly string[];
}

const merged = (plans: readonly Plan[]): Plan => ({
  entities: plans.flatMap(({ entities = [] }) => entities),
  screens: plans
    .flatMap(({ screens }) => screens)
    .filter(({ id }, index, all) => all.findIndex((it) => it.id === id) === index),
  links: plans.flatMap(({ links }) => links),
});

function offerFor({ starter, entity, offer }: Beginning): Offer | undefined {
  const own = starterNamed(starter).offer;
  return own === 'any' ? (offer ?? guessOffer(entity?.name ?? '')) : own;
}

/** Every screen that the starter offers, shaped for the target. */
export function planOf(beginning: Beginning): Plan {
  const { name, starter, entity, related = [], target, browse = 'table' } = beginning;
  const own = starterNamed(starter).plan({
    entity: entity ?? NO_ENTITY,
    browse,
    offer: offerFor(beginning) ?? 'software',
  });
  const shell = shellOf(own.screens);
  const whole = merged([own, ...related.map((other) => recordsPlan(other, { shell }))]);
  return forTarget(whole, { target, name, entity });
}

export function startDesign(beginning: Beginning): Design {
  const { name, starter, entity, related = [], target = 'web', pitch, screens } = beginning;
  const plan = planOf(beginning);
  const kept = plan.screens.filter(({ id }) => !screens || screens.includes(id));
  const isUsed = ({ id }: Entity): boolean => kept.some(({ blocks }) => blocks.some((block) => block.entity === id));
  const given = [...(entity ? [entity] : []), ...related];
  const extra = (plan.entities ?? []).filter((it) => isUsed(it) && !given.some(({ id }) => id === it.id));
  const offer = offerFor(beginning);
  const design: Design = {
    version: 1,
    name,
    starter,
    ...(target !== 'web' && { target }),
    ...(pitch && { pitch }),
    ...(offer && { offer }),
    seed: 1,
    entities: [...given, ...extra],
    screens: kept,
    transitions: [],
    revisions: [],
  };
  return relink(design, plan.links);
}

/** The ready-made screens and links that suit a design, whether or not it has them. */
export function readyMade(design: Design): Plan {
  const { name, starter, target, entities } = design;
  const own = planOf({ name, starter, target, entity: entities[0], offer: offerOf(design) });
  const shell = shellOf(design.screens);
  const plan = merged([own, ...entities.map((entity) => recordsPlan(entity, { shell }))]);
  const known = [...entities, ...(plan.entities ?? [])].map(({ id }) => id);
  return {
    ...plan,
    screens: plan.screens.filter(({ blocks }) => blocks.every(({ entity }) => !entity || known.includes(entity))),
  };
}

/** A design that was made for the web, with the menus and the surfaces of another target. */
export function shapedFor(design: Design, target: string): Design {
  if (target === (design.target ?? 'web')) return design;
  const links = design.transitions.map(({ from, trigger, to }) => ({
    from: from.screen,
    control: `${trigger.block}.${trigger.control}`,
    to: [to.screen],
  }));
  const plan = forTarget({ screens: design.screens, links }, { target, name: design.name, entity: design.entities[0] });
  return relink({ ...design, target, screens: plan.screens }, plan.links);
}
