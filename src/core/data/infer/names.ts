import pluralize from 'pluralize';
import { canNameRecord } from '../../design/entities.ts';
import { meaningOf, wordsOf } from '../../design/field-types.ts';
import type { Column } from '../found.ts';

const NOISE =
  /^(\d+|[vq]\d+|(sheet|table|tabelle|feuil|hoja|foglio|planilha|blad|лист|book|mappe)\d*|export(ed)?|final|copy|of|new|old|all|my|our|data(set)?|list|report|backup|sample|untitled|rows|results|records|items|values?|schema|openapi|swagger|csv|utf\d*)$/;
/** Many records have the same one, or it says little about them. */
const SHARED = /\b(city|country|state|zip|postcode|phone|e ?mail)$/;
const LONGEST_NOUN = 18;

/** The noun in a sheet's or a file's name: "customer" in `Customers export 2024 (1)`. */
export function nounInName(name: string | undefined): string | undefined {
  const words = wordsOf(name ?? '')
    .split(' ')
    .filter((word) => word.length > 1 && !NOISE.test(word));
  return [words.slice(-2).join(' '), words.at(-1)].find((noun) => noun && noun.length <= LONGEST_NOUN);
}

/** As the noun question takes it. English endings would be wrong where the columns are in another language. */
export function nounFor(named: string | undefined, columns: readonly Column[]): string | undefined {
  const noun =
    named ?? columns.map(({ name }) => wordsOf(name).match(/^(\S{3,18}) (id|no|number)$/)?.[1]).find(Boolean);
  if (!noun) return undefined;
  const foreign = columns.filter(({ name }) => meaningOf(name) !== wordsOf(name)).length;
  return foreign > columns.length / 3 && /[a-z]$/.test(noun) ? `${noun} / ${noun}` : pluralize.singular(noun);
}

/** Moves the column that best names a record to the front. */
export function namingFirst<T extends Column>(columns: readonly T[], noun = ''): T[] {
  const able = columns.filter(canNameRecord);
  const own = ['name', 'title', 'subject', 'full name', wordsOf(noun), `${wordsOf(noun)} name`];
  const best =
    able.find(({ name }) => own.includes(meaningOf(name))) ??
    able.find(({ name }) => !SHARED.test(meaningOf(name))) ??
    able[0];
  return best ? [best, ...columns.filter((it) => it !== best)] : [...columns];
}
