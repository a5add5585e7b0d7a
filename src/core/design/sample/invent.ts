import { slugify, uncapitalise } from '../../text/words.ts';
import { meaningOf } from '../field-types.ts';
import type { Entity, Field, Value } from '../schema.ts';
import { dayFromToday } from './calendar.ts';
import { cycle } from './random.ts';
import { vocabularyFor } from './vocabulary.ts';
import { BLURBS, CITIES, COMPANIES, COUNTRIES, JOBS, KINDS, PEOPLE, PLACES, REMARKS, STREETS } from './words.ts';

export type { Value };

/** What a value is made from. */
export interface Draw {
  entity: Entity;
  field: Field;
  index: number;
  /** From 0 up to 1, and different for each record. */
  luck: number;
  /** The same for the whole column, so that two columns of people do not match. */
  shift: number;
  /** The person or organisation that the record is about, for addresses that match it. */
  owner: string | undefined;
}

const between = (low: number, high: number, luck: number): number => Math.round(low + (high - low) * luck);
const person = ({ index, shift }: Draw): string => cycle(PEOPLE, index + shift);
const handle = (name: string, separator: string): string => slugify(name, 'hello').replaceAll('-', separator);

const postcode = ({ luck }: Draw): string => String(between(10_001, 98_999, luck));

function code({ entity, index }: Draw): string {
  const letters = slugify(entity.name, 'ref').replaceAll('-', '').slice(0, 3).toUpperCase();
  return `${letters}-${1042 + index * 7}`;
}

const TEXTS: [RegExp, (draw: Draw) => string][] = [
  [/phone|mobile|\btel\b/, ({ index }) => `(${cycle([415, 312, 206, 617], index)}) 555-01${10 + ((index * 7) % 90)}`],
  [/\b(first|given) name/, (draw) => person({ ...draw, shift: 0 }).split(' ')[0] as string],
  [/\b(last|family) name|surname/, (draw) => person({ ...draw, shift: 0 }).split(' ')[1] as string],
  [/\b(user ?name|login|handle)\b/, (draw) => handle(draw.owner ?? person(draw), '_')],
  [/\b(id|code|sku|number|no)$/, (draw) => (/zip|post/.test(meaningOf(draw.field.name)) ? postcode(draw) : code(draw))],
  [/\b(zip|post ?code|postal)/, postcode],
  [/address|street/, ({ index, luck }) => `${between(4, 180, luck)} ${cycle(STREETS, index)}`],
  [/city|town|destination|origin/, ({ index, shift }) => cycle(CITIES, index + shift)],
  [/country|nationality/, ({ index }) => cycle(COUNTRIES, index)],
  [
    /company|organi[sz]ation|supplier|vendor|brand|maker|manufacturer|publisher|employer|producer|winery|brewery|insurer|sponsor/,
    ({ index, shift }) => cycle(COMPANIES, index + shift),
  ],
  [
    /location|place|venue|branch|depot|area|store|office|room|shelf|apiary|vineyard|farm|field|plot|warehouse|zone|district|stable|marina/,
    ({ index, shift }) => cycle(PLACES, index + shift),
  ],
  [/job|position|occupation/, ({ index }) => cycle(JOBS, index)],
  [/\btime\b/, ({ index }) => cycle(['9:00 am', '10:30 am', '11:15 am', '1:00 pm', '2:30 pm', '4:00 pm'], index)],
  [/\b(id|code|sku|ref|reference|serial|number|no|isbn|plate|registration|vin)\b/, code],
];

function text(draw: Draw): string {
  const words = meaningOf(draw.field.name);
  const noun = meaningOf(draw.entity.name);
  const isTitle = draw.entity.fields[0] === draw.field;
  const known = vocabularyFor(isTitle && /^(name|title)$/.test(words) ? noun : words, noun);
  // Titles must differ from each other, so a short list will not do for them.
  if (known && (!isTitle || known.length >= 12)) return cycle(known, draw.index + draw.shift);
  const special = TEXTS.find(([pattern]) => pattern.test(words));
  if (special) return special[1](draw);
  if (isTitle && /\b(customer|owner|user|person|people)$/.test(noun)) return person(draw);
  if (isTitle && known) return `${cycle(PLACES, draw.index)} ${cycle(known, draw.index)}`;
  if (isTitle) return `${cycle(PLACES, draw.index)} ${uncapitalise(draw.entity.name)}`;
  if (/\bname$/.test(words)) return person(draw);
  // Nothing is known about it, so it gets words that could grade nearly anything.
  return cycle(KINDS, draw.index + draw.shift);
}

const RANGES: [RegExp, number, number][] = [
  [/salary|revenue|income|budget/, 28_000, 96_000],
  [/mileage|odometer/, 8000, 140_000],
  [/rent|balance|value|total|amount|spend/, 240, 2400],
  [/\b(year|vintage)\b/, 2012, 2025],
  [/abv|alcohol/, 11, 15],
  [/temperature/, 12, 28],
  [/quantity|qty|nights/, 1, 12],
  [/frames/, 8, 20],
  [/height/, 140, 190],
  [/\bage\b/, 19, 68],
  [/rating|stars|bedrooms|bathrooms/, 2, 5],
  [/percent|progress|score|%/, 35, 98],
  [/minutes|duration/, 15, 90],
  [/guests|servings|seats|days|hours/, 2, 12],
  [/pages|distance|km|miles/, 90, 480],
];

const isAnimal = ({ name }: Entity): boolean =>
  /\b(pet|dog|cat|horse|pony|cow|sheep|goat|animal|chicken|hen)$/.test(meaningOf(name));

function amount({ entity, field, luck }: Draw): number {
  const words = meaningOf(field.name);
  if (words === 'age' && isAnimal(entity)) return between(1, 14, luck);
  const [, low = 4, high = field.type === 'money' ? 120 : 48] = RANGES.find(([pattern]) => pattern.test(words)) ?? [];
  const step = field.type === 'money' && low > 100 ? 10 ** (String(low).length - 2) : 1;
  return between(low / step, high / step, luck) * step;
}

function date({ entity, field, luck }: Draw): string {
  const words = meaningOf(field.name);
  if (/birth|born|dob/.test(words))
    return dayFromToday(isAnimal(entity) ? -between(400, 5000, luck) : -between(7000, 22_000, luck));
  const isAhead = /due|next|deadline|expir|renew|\bends?\b|until|return|deliver/.test(words);
  return dayFromToday(isAhead ? between(1, 45, luck) : -between(1, 120, luck));
}

function choice({ field, index, luck }: Draw): Value {
  const choices = field.choices ?? [];
  // Every choice appears once, then the earlier ones more often.
  return choices[index < choices.length ? index : Math.floor(luck ** 1.6 * choices.length)] ?? null;
}

/** A believable value for a field that Draftline has no ready-made sample of. */
export function invent(draw: Draw): Value {
  switch (draw.field.type) {
    case 'long-text':
      return cycle(/description|about/.test(meaningOf(draw.field.name)) ? BLURBS : REMARKS, draw.index + draw.shift);
    case 'number':
    case 'money':
      return amount(draw);
    case 'date':
      return date(draw);
    case 'choice':
      return choice(draw);
    case 'yes-no':
      return draw.luck < 0.65;
    case 'person':
      return person(draw);
    case 'email':
      return `${handle(draw.owner ?? person(draw), '.')}@example.com`;
    case 'link':
      return `https://example.com/${handle(draw.owner ?? cycle(PLACES, draw.index), '-')}`;
    default:
      return text(draw);
  }
}
