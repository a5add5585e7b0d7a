import type { Sighting } from '../../gather/in-page/review/kit.ts';
import type { Fault } from '../../rule.ts';

/** What to say about each kind of sighting, given its text. */
export type Advice<Kind extends string> = Record<Kind, (text: string) => Omit<Fault, 'selector'>>;

/** Each kind is one issue for the whole site, unless its advice gives a cause of its own. */
export const advise = <Kind extends string>(sightings: readonly Sighting<Kind>[], advice: Advice<Kind>): Fault[] =>
  sightings.map(({ kind, selector, text }) => ({ selector, cause: kind, ...advice[kind](text) }));
