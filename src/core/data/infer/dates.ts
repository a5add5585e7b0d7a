import type { Cell } from '../table.ts';

export type DateOrder = 'day-first' | 'month-first';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'pl', 'ru', 'tr'];
const TIME =
  /(?:[T ]|, | at )\d\d?[:.]\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]\.?m\.?)?(?: ?(?:Z|[A-Z]{3,4})?(?:[+-]\d\d:?(?:\d\d)?)?)$/i;
const YEAR_FIRST = /^(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)[日일.]?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;

let months: Map<string, number> | undefined;

function monthNamed(word: string): number | undefined {
  months ??= new Map([
    ['sept', 9],
    ['mrz', 3],
    ...LANGUAGES.flatMap((language) =>
      (['long', 'short'] as const).flatMap((month) => {
        const format = new Intl.DateTimeFormat(language, { day: 'numeric', month, timeZone: 'UTC' });
        return Array.from({ length: 12 }, (_, index): [string, number] => {
          const name = format.formatToParts(Date.UTC(2024, index, 15)).find(({ type }) => type === 'month');
          return [name?.value.toLowerCase().replace('.', '') ?? '', index + 1];
        });
      }),
    ),
  ]);
  return months.get(word.toLowerCase());
}

function isoDate(year: string, month: number, day: number): string | undefined {
  // Two-digit years turn where Excel's do.
  const full = year.length > 2 ? Number(year) : Number(year) + (Number(year) < 30 ? 2000 : 1900);
  const isReal = full >= 1000 && month >= 1 && month <= 12 && day >= 1;
  if (!isReal || (day > 28 && day > new Date(Date.UTC(full, month, 0)).getUTCDate())) return undefined;
  return `${full}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}

function spelledOut(text: string): string | undefined {
  const [first = '', second = '', third] = text.match(/\d+/g) ?? [];
  const words = text.match(/\p{L}{3,}/gu) ?? [];
  if (!second || third || !words.length || words.length > 2) return undefined;
  const month = words.map(monthNamed).findLast(Boolean);
  const [year, day] = first.length === 4 ? [first, second] : [second, first];
  return month && day.length < 3 && year.length % 2 === 0 ? isoDate(year, month, Number(day)) : undefined;
}

/** As `2024-03-09`. Any time of day is dropped. */
export function readDate(cell: Cell, order: DateOrder): string | undefined {
  if (typeof cell !== 'string' || cell.length < 6 || cell.length > 45) return undefined;
  const text = cell.normalize('NFKC').replace(TIME, '');
  const [, year, month, day] = YEAR_FIRST.exec(text) ?? [];
  if (year) return isoDate(year, Number(month), Number(day));
  const [, first, separator, second, last] = YEAR_LAST.exec(text) ?? [];
  if (!last) return spelledOut(text);
  // Nobody who puts the month first writes dots.
  const isDayFirst = order === 'day-first' || separator === '.';
  return isDayFirst ? isoDate(last, Number(second), Number(first)) : isoDate(last, Number(first), Number(second));
}

/** The order that the cells show to be in use, or whether they read differently under each. */
export function orderIn(cells: readonly Cell[]): { order?: DateOrder; isUnclear?: boolean } {
  const votes = { day: 0, month: 0, either: 0 };
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/^\d\d?[-/]/.test(cell)) continue;
    const [day, month] = [readDate(cell, 'day-first'), readDate(cell, 'month-first')];
    if (day !== month) votes[day && month ? 'either' : day ? 'day' : 'month']++;
  }
  if (votes.day || votes.month) return { order: votes.day >= votes.month ? 'day-first' : 'month-first' };
  return { isUnclear: votes.either > 0 && votes.either >= cells.length / 10 };
}
