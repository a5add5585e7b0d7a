import { readFileSync } from 'node:fs';
import { capitalise, uncapitalise } from '../../text/words.ts';
import { shippedFile } from '../../workspace/installation.ts';
import type { Design, Entity, Offer } from '../schema.ts';
import { findNoun } from './nouns.ts';

const GOODS = ['artwork', 'bake', 'bike', 'book', 'coffee', 'dish', 'garment', 'plant', 'product', 'wine'];
const SERVICES = ['course', 'event', 'pet service', 'room', 'service', 'treatment', 'visit'];

/** What a business with this noun most likely offers. */
export function guessOffer(noun: string): Offer {
  const [name = ''] = findNoun(noun)?.names ?? [];
  return GOODS.includes(name) ? 'goods' : SERVICES.includes(name) ? 'service' : 'software';
}

export const offerOf = ({ offer, entities: [first] }: Design): Offer => offer ?? guessOffer(first?.name ?? '');

type Copy = Record<string, Record<string, string>>;
const sets = new Map<Offer, Copy>();

function copySet(offer: Offer): Copy {
  const set = sets.get(offer) ?? JSON.parse(readFileSync(shippedFile('templates', 'copy', `${offer}.json`), 'utf8'));
  sets.set(offer, set);
  return set;
}

/** Stock wording from `templates/copy/`, in the user's own nouns. */
export function stockText(
  offer: Offer,
  part: string,
  name: string,
  noun: Pick<Entity, 'name' | 'plural'>,
): Record<string, string> {
  const words: Record<string, string> = {
    name,
    one: uncapitalise(noun.name),
    many: uncapitalise(noun.plural),
    Many: capitalise(noun.plural),
  };
  const filled = (text: string): string => text.replace(/\{(\w+)\}/g, (_, key) => words[key] ?? '');
  return Object.fromEntries(Object.entries(copySet(offer)[part] ?? {}).map(([key, text]) => [key, filled(text)]));
}

export const stockCopy = (design: Design, part: string): Record<string, string> =>
  stockText(offerOf(design), part, design.name, design.entities[0] ?? { name: 'Project', plural: 'Projects' });
