/** A prototype's "today". It is fixed so that the same design always gives the same pages. */
export const TODAY = '2026-06-15';

const DAY = 86_400_000;
const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

export const dayFromToday = (days: number): string =>
  new Date(Date.parse(TODAY) + Math.round(days) * DAY).toISOString().slice(0, 10);

export const monthName = (date: string): string => MONTHS[Number(date.slice(5, 7)) - 1] ?? '';

/** "Jun 18", with the year only when it is another one. */
export function formatDate(date: string): string {
  const day = `${monthName(date).slice(0, 3)} ${Number(date.slice(8, 10))}`;
  return date.slice(0, 4) === TODAY.slice(0, 4) ? day : `${day}, ${date.slice(0, 4)}`;
}
