import { stripVTControlCharacters } from 'node:util';
import transliterate from '@sindresorhus/transliterate';

/** One line of plain text: no escape sequences, control characters or direction overrides. */
export const printable = (text: string): string =>
  stripVTControlCharacters(text)
    .replace(/[\t\n\r\u2028\u2029]+/g, ' ')
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '');

export const capitalise = (text: string): string => text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());

/** For the middle of a sentence. Acronyms such as "API key" keep their capitals. */
export const uncapitalise = (text: string): string =>
  text.replace(/(?<![\p{L}\p{N}])\p{Lu}(?=\p{Ll}+(?![\p{L}\p{N}]))/gu, (letter) => letter.toLowerCase());

export const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export const count = (amount: number, singular: string, plural: string = `${singular}s`): string =>
  `${amount} ${amount === 1 ? singular : plural}`;

/** "a, b and c" */
export const listOf = (items: readonly string[], last: string = 'and'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;

export const MAX_SLUG_LENGTH = 30;

/** Kebab-case ASCII, for file names and ids. Text that has no Latin spelling gives `fallback`. */
export function slugify(text: string, fallback: string): string {
  const words = (
    /^[ -~]*$/.test(text) ? text : transliterate(text.replace(/[&’]/g, (sign) => (sign === '&' ? ' ' : '')))
  )
    .normalize('NFKD')
    .replace(/<\/?[a-z]+>|['’\p{M}]/giu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join('-').slice(0, MAX_SLUG_LENGTH).replace(/-$/, '') ?? fallback;
}

/** `slug`, or the first of `slug-2`, `slug-3`, ... that is free. */
export function uniqueSlug(slug: string, taken: Iterable<string>): string {
  const used = new Set(taken);
  let candidate = slug;
  for (let n = 2; used.has(candidate); n++) {
    candidate = `${slug.slice(0, MAX_SLUG_LENGTH - `-${n}`.length).replace(/-$/, '')}-${n}`;
  }
  return candidate;
}
