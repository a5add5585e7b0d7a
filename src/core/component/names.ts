import * as z from 'zod';
import { slugify } from '../text/words.ts';
import { DEFINITIONS } from './kinds/index.ts';
import { KINDS, type Kind } from './plan.ts';

export const NAME = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
export const MOST_VARIANTS = 12;

/** "PricingCard", "pricing card" and "pricing_card" are one name. */
export const toName = (text: string): string => slugify(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'), '');

export const nameSchema = z
  .string()
  .transform(toName)
  .pipe(z.string().regex(NAME, 'A name goes into code, so it must start with a Latin letter, like "price tag".'));

/** The kind that a name suggests. The last such word counts, since a "button menu" is a menu. */
export function guessKind(name: string): Kind | undefined {
  const hits = KINDS.flatMap((kind) =>
    [kind, ...DEFINITIONS[kind].aliases.map(toName)].flatMap((word) => {
      const at = Math.max(...[word, `${word}s`].map((form) => `-${name}-`.lastIndexOf(`-${form}-`)));
      return at < 0 ? [] : [{ kind, end: at + word.length, length: word.length }];
    }),
  );
  return hits.sort((a, b) => b.end - a.end || b.length - a.length)[0]?.kind;
}

const ALIKE: [RegExp, string[]][] = [
  [/destructive|delete|error|critical|negative|fail/, ['danger']],
  [/outline|border/, ['outlined', 'secondary']],
  [/tertiary|text|link|quiet|subtle|minimal/, ['ghost', 'filled']],
  [/positive|done|paid|complete/, ['success']],
  [/caution|pending/, ['warning']],
];

/** The kind's own variant that a variant of this name is most like. */
export function guessLike(kind: Kind, name: string): string {
  const own = Object.keys(DEFINITIONS[kind].variants);
  const guesses = [name, ...name.split('-'), ...ALIKE.flatMap(([pattern, likes]) => (pattern.test(name) ? likes : []))];
  return guesses.find((guess) => own.includes(guess)) ?? own[0] ?? name;
}
