import type { Shape } from '../../design/schema.ts';

const MOST_DECIMALS = 6;

export const shareOf = (part: number, whole: number): number => (whole ? Math.round((part / whole) * 100) / 100 : 0);

/** How often each text occurs, in order of first appearance. */
export function tally(texts: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

export const commonest = (texts: readonly string[]): [string, number] | undefined =>
  [...tally(texts)].reduce<[string, number] | undefined>(
    (best, it) => (best && best[1] >= it[1] ? best : it),
    undefined,
  );

/** To two digits, so that the largest salary is not given away. */
function rounded(value: number, round: (value: number) => number): number {
  if (!value) return 0;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 1);
  return Number((round(Number((value / step).toPrecision(12))) * step).toPrecision(12));
}

export function numberShape(values: readonly number[], isYear: boolean): Shape {
  const sorted = Float64Array.from(values).sort();
  const [min = 0, median = 0, max = 0] = [sorted[0], sorted[sorted.length >> 1], sorted.at(-1)];
  const places = values.reduce((most, value) => Math.max(most, String(value).split('.')[1]?.length ?? 0), 0);
  const decimals = Math.min(places, MOST_DECIMALS);
  if (isYear) return { min, max, decimals };
  return { min: rounded(min, Math.floor), median: rounded(median, Math.round), max: rounded(max, Math.ceil), decimals };
}

/** Whole months, so that nobody's birthday is given away. */
export function dateShape(dates: readonly string[]): Shape {
  const sorted = [...new Set(dates)].sort();
  const [earliest = '', latest = ''] = [sorted[0], sorted.at(-1)];
  const monthEnd = new Date(Date.UTC(Number(latest.slice(0, 4)), Number(latest.slice(5, 7)), 0));
  return { from: `${earliest.slice(0, 8)}01`, to: monthEnd.toISOString().slice(0, 10) };
}

/** The form that most codes have. Only a short prefix that all of them share is kept as it is. */
export function codeShape(texts: readonly string[]): Shape | undefined {
  const start = texts[0]?.match(/^#?[A-Z]{0,4}(?![A-Za-z])[-_/]?/)?.[0] ?? '';
  const prefix = texts.length > 1 && texts.every((text) => text.startsWith(start)) ? start : '';
  const masks = texts.map((text) =>
    text
      .slice(prefix.length, 60)
      .replace(/\d/g, '9')
      .replace(/\p{Lu}/gu, 'A')
      .replace(/[^\P{L}A]/gu, 'a'),
  );
  const isCode = (mask: string): boolean => /^[9Aa ()+./_:#-]{1,40}$/.test(mask) && /9/.test(mask) && !/aaa/.test(mask);
  const codes = masks.filter(isCode);
  const [pattern] = commonest(codes) ?? [];
  return pattern && codes.length >= texts.length * 0.8 ? { ...(prefix && { prefix }), pattern } : undefined;
}
