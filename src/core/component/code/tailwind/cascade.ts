import type { ComponentPlan } from '../../plan.ts';
import { optionsOf, type Placed } from './placed.ts';
import type { Version } from './utilities.ts';
import { boost, comesLater, type Variant } from './variants.ts';

/** What Tailwind's base styles already give every element that the components use. */
const PREFLIGHT: [property: RegExp, value: string][] = [
  [/^box-sizing$/, 'border-box'],
  [/^(margin|padding)-|^border-\w+-width$/, '0'],
  [/^border-\w+-style$/, 'solid'],
  [/^background-color$/, 'transparent'],
  [/^(color|font-\w+|line-height)$/, 'inherit'],
];

/** Parts that rules for an element inside another part can reach as well. */
const ELEMENTS: Record<string, string[]> = { number: ['th', 'td'], message: ['td'], row: ['tr'] };

const names = ({ variants }: Placed): string[] => variants.map(({ name }) => name);
const weightOf = (variants: readonly Variant[]): number => variants.reduce((sum, { weight }) => sum + weight, 0);

function sameElement(a: Placed, b: Placed): boolean {
  if (a.inner && b.inner) return a.inner === b.inner || [a.inner, b.inner].includes('*');
  if (!a.inner && !b.inner) return a.part === b.part;
  return ELEMENTS[a.inner ? b.part : a.part]?.includes(a.inner ?? b.inner ?? '') ?? false;
}

const excludes = ({ option: a }: Placed, { option: b }: Placed): boolean =>
  Boolean(a && b && a.axis === b.axis && a.name !== b.name);

const competes = (a: Placed, b: Placed): boolean =>
  a.property === b.property && a.pseudoElement === b.pseudoElement && sameElement(a, b) && !excludes(a, b);

/** `winner` beats `loser` wherever that would apply. */
const buries = (winner: Placed, loser: Placed): boolean =>
  winner.rank > loser.rank &&
  competes(winner, loser) &&
  winner.part === loser.part &&
  winner.inner === loser.inner &&
  (!winner.option || winner.option.axis === loser.option?.axis) &&
  names(winner).every((name) => names(loser).includes(name));

const unburied = (all: Placed[]): Placed[] => all.filter((loser) => !all.some((winner) => buries(winner, loser)));

/** What some variants or sizes overrule is listed under the others instead, so that no two classes collide. */
function spreadOverOptions(all: Placed[], plan: ComponentPlan): Placed[] {
  return all.flatMap((base) => {
    const rival = all.find(
      (other) =>
        other.option && other.rank > base.rank && competes(base, other) && `${names(other)}` === `${names(base)}`,
    );
    const axis = base.part === 'root' && !base.option && rival?.option?.axis;
    return axis ? optionsOf(plan, axis).map(({ name }) => ({ ...base, option: { axis, name } })) : [base];
  });
}

function withoutPreflight(all: Placed[]): Placed[] {
  const kept: Placed[] = [];
  for (const item of all) {
    const isUnseen = item.isReset && /^border-\w+-color$/.test(item.property);
    const isGiven = isUnseen || PREFLIGHT.some(([name, value]) => name.test(item.property) && value === item.value);
    if (!isGiven || kept.some((weaker) => competes(weaker, item))) kept.push(item);
  }
  return kept;
}

/** Gives a class more specificity only where it would otherwise lose to one that it beats in the plan's CSS. */
function keepOrder(all: Placed[], version: Version): Placed[] {
  const settled: Placed[] = [];
  for (const item of all) {
    const rivals = settled.filter(
      (weaker) => competes(weaker, item) && weaker.value !== item.value && weaker.important === item.important,
    );
    const wins = (variants: Variant[]): boolean =>
      rivals.every((rival) => {
        const lead = weightOf(variants) - weightOf(rival.variants);
        return lead > 0 || (lead === 0 && comesLater(variants, rival.variants));
      });
    let times = 0;
    while (!wins([...boost(times), ...item.variants])) times++;
    // It must be applied before the other variants, and Tailwind 3 applies them from the right.
    const variants = version === 3 ? [...item.variants, ...boost(times)] : [...boost(times), ...item.variants];
    settled.push({ ...item, variants });
  }
  return settled;
}

/** Tailwind pays no heed to the order of a stylesheet, so what that order decided is worked out here. */
export const settleCascade = (placed: Placed[], plan: ComponentPlan, version: Version): Placed[] =>
  keepOrder(withoutPreflight(unburied(spreadOverOptions(unburied(placed), plan))), version);
