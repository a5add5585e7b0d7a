import { readdirSync, readFileSync } from 'node:fs';
import pluralize from 'pluralize';
import { shippedFile } from '../../workspace/installation.ts';
import { meaningOf, wordsOf } from '../field-types.ts';
import type { FieldType } from '../schema.ts';

type Cell = string | number | boolean | null;

/** What Draftline knows about a common kind of record: one file in `templates/nouns/`. */
export interface Noun {
  /** Singular and lower-case. The first is the usual one. */
  names: string[];
  /** A Lucide icon. */
  icon: string;
  /** Completes "Add your first one to ...". */
  purpose: string;
  fields: Record<string, FieldType>;
  /** An icon for the record's picture, then a cell for each field. A date is a number of days from today. */
  rows: [string, ...Cell[]][];
}

const FEWEST_ROWS = 3;

let nouns: Noun[] | undefined;

export function allNouns(): Noun[] {
  const dir = shippedFile('templates', 'nouns');
  nouns ??= readdirSync(dir)
    .sort()
    .map((file) => JSON.parse(readFileSync(`${dir}/${file}`, 'utf8')));
  return nouns;
}

const named = (name: string): Noun | undefined => allNouns().find(({ names }) => names.includes(name));

/** By the whole name, or else by its last word: a "garden tool" is a tool. */
export function findNoun(name: string): Noun | undefined {
  const words = pluralize.singular(wordsOf(name));
  const last = words.split(' ').at(-1) ?? '';
  const noun = named(words) ?? named(last) ?? named(meaningOf(name));
  // A "dog" is a pet, but not every pet is a dog.
  const own = noun?.rows.filter((row) =>
    row.slice(2).some((cell) => typeof cell === 'string' && wordsOf(cell) === last),
  );
  return noun && own && own.length >= FEWEST_ROWS && noun.names[0] !== last ? { ...noun, rows: own } : noun;
}

const singularWords = (phrase: string): string[] =>
  wordsOf(phrase)
    .split(' ')
    .map((word) => pluralize.singular(word));

/** What a trade deals in. */
const TRADES: [RegExp, string][] = [
  [/^(bakery|bakehouse|baker|patisserie)$/, 'bake'],
  [/^(cafe|café|roaster|roastery|espresso)$/, 'coffee'],
  [/^(restaurant|bistro|deli|kitchen|takeaway)$/, 'dish'],
  [/^(vet|veterinary|paw)$/, 'pet service'],
  [/^(salon|spa|barber)$/, 'treatment'],
  [/^(fleet|haulage)$/, 'vehicle'],
  [/^(bookshop|bookstore)$/, 'book'],
  [/^(florist|nursery)$/, 'plant'],
  [/^(boutique|fashion)$/, 'garment'],
  [/^(hotel|inn|guesthouse)$/, 'room'],
  [/^(school|academy)$/, 'course'],
  [/^(crm)$/, 'deal'],
  [/^(helpdesk|support)$/, 'ticket'],
];

/** The first known noun in a phrase, "tool" in "Tool Library", or else the noun of a trade that it names. */
export function nounIn(phrase: string): string | undefined {
  const words = singularWords(phrase);
  return words.find(named) ?? TRADES.find(([pattern]) => words.some((word) => pattern.test(word)))?.[1];
}

let iconsByWord: Map<string, string> | undefined;

/** A picture for a name that the user gave, from a ready-made record whose name ends in one of its words. */
export function iconFor(title: string): string | undefined {
  iconsByWord ??= new Map(
    allNouns()
      .filter(({ fields }) => Object.values(fields)[0] === 'text' && 'Price' in fields)
      .flatMap(({ rows }) =>
        rows.map(([icon, name]): [string, string] => [wordsOf(String(name)).split(' ').at(-1) ?? '', icon]),
      ),
  );
  const words = wordsOf(title).split(' ').reverse();
  return words.map((word) => iconsByWord?.get(word) ?? iconsByWord?.get(word.replace(/s$/, ''))).find(Boolean);
}

export function knownField(noun: Noun | undefined, name: string): { type: FieldType; values: Cell[] } | undefined {
  const entries = Object.entries(noun?.fields ?? {});
  const index = entries.findIndex(([known]) => wordsOf(known) === wordsOf(name));
  const [, type] = entries[index] ?? [];
  return noun && type && { type, values: noun.rows.map((row) => row[index + 1] ?? null) };
}
