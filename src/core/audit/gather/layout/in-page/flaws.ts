import type { Flaw, FlawKind } from '../facts.ts';
import type { Party } from './parties.ts';
import type { Sighting } from './scene.ts';

export interface SeenFlaw extends Flaw {
  amount: number;
  /** It only follows from a graver flaw of the same element. */
  isEcho: boolean;
}

/** The worst sighting of each cause, as plain data. */
export function describeFlaws(sightings: Sighting[], partyOf: (element: Element) => Party): SeenFlaw[] {
  const graverThan: Partial<Record<FlawKind, FlawKind[]>> = {
    spill: ['off-screen', 'collision', 'covered'],
    collision: ['covered'],
    wrapped: ['spill', 'collision', 'covered'],
  };
  const follows = ({ kind, how, element }: Sighting, graver: Sighting): boolean =>
    Boolean(graverThan[kind]?.includes(graver.kind)) &&
    (graver.kind !== 'off-screen' || how === 'side') &&
    [graver.element, graver.other].some((party) => party && (element.contains(party) || party.contains(element)));
  const causeOf = ({ how, element, blamed = [element] }: Sighting): string => {
    const family = blamed
      .map((part) => partyOf(part).family)
      .sort()
      .join(' and ');
    const isProse =
      how === 'text' && element.matches('p, li, dd, dt, h1, h2, h3, h4') && !element.matches('[class], [id], [style]');
    return isProse && getComputedStyle(element).whiteSpace === 'normal' ? 'a long word' : family;
  };

  const flaws = new Map<string, SeenFlaw>();
  for (const sighting of sightings.toSorted((a, b) => b.amount - a.amount).slice(0, 200)) {
    const { kind, how, element, other, amount } = sighting;
    const cause = `${kind}: ${causeOf(sighting)}`;
    if (flaws.has(cause)) continue;
    const { selector, name } = partyOf(element);
    const isEcho = sightings.some((graver) => follows(sighting, graver));
    flaws.set(cause, { kind, how, cause, selector, name, other: other && partyOf(other).name, amount, isEcho });
  }
  return [...flaws.values()];
}
