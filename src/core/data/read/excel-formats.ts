import { currencyIn } from '../infer/currencies.ts';
import type { Cell } from '../table.ts';

const DAY = 86_400_000;
const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, at) => from + at);

/** Formats that a workbook names by number alone. Only their kind matters here. */
export const BUILT_IN_FORMATS: ReadonlyMap<number, string> = new Map([
  ...range(5, 8).map((id) => [id, '$0'] as const),
  ...range(9, 10).map((id) => [id, '0%'] as const),
  ...[...range(14, 17), 22, ...range(27, 31), 36, ...range(50, 58)].map((id) => [id, 'yyyy-mm-dd'] as const),
  ...[...range(18, 21), 32, 33, ...range(45, 47)].map((id) => [id, 'h:mm'] as const),
]);

export function dateOfSerial(serial: number, is1904 = false): string | undefined {
  // Excel counts a 29 February 1900 that never was.
  const days = Math.floor(serial + 1e-7) + (is1904 ? 1462 : serial < 60 ? 1 : 0);
  return days > 0 && days < 2_958_466
    ? new Date(Date.UTC(1899, 11, 30) + days * DAY).toISOString().slice(0, 10)
    : undefined;
}

/** Gives what a number means under a format: a date, a time, a share, an amount or a padded code. */
export function readerOfFormat(format: string, is1904: boolean): (value: number) => Cell {
  const [first = ''] = format.split(';');
  const bare = first.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  if (/[dy]|mmm/i.test(bare)) return (value) => dateOfSerial(value, is1904) ?? value;
  if (/[hs]/i.test(bare)) {
    return (value) => {
      const minutes = Math.round(value * 1440);
      return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
    };
  }
  if (bare.includes('%')) return (value) => ({ amount: Number((value * 100).toPrecision(12)), unit: '%' });
  if (/^00+$/.test(first)) return (value) => String(value).padStart(first.length, '0');
  const unit = currencyIn(first.replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|["\\]/g, '$1'));
  return unit ? (amount) => ({ amount, unit }) : (value) => value;
}
