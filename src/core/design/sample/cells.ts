import { graphemes } from '../../text/lines.ts';
import { meaningOf, wordsOf } from '../field-types.ts';
import type { Entity, Field } from '../schema.ts';
import { formatDate } from './calendar.ts';
import type { Value } from './invent.ts';
import type { SampleRecord } from './records.ts';

export type Tone = 'neutral' | 'success' | 'warning' | 'danger' | 'info';

/** One value of one record, ready to show. */
export interface Cell {
  field: Field;
  value: Value;
  /** Empty when there is no value. */
  text: string;
  /** Set for a status, which is shown as a badge. */
  tone?: Tone;
}

const TONES: [RegExp, Tone][] = [
  [
    /\b(overdue|late|failed|cancell?ed|rejected|declined|blocked|lost|urgent|critical|high|out of|sold out|expired|broken|off road|no show|unpaid|at risk)\b/,
    'danger',
  ],
  [/\b(archived|closed|draft|inactive|retired|low$|not |to do|idle|backlog)/, 'neutral'],
  [
    /\b(pending|waiting|on hold|repair|maintenance|service|review|medium|low stock|due|paused|worn|requested|limited)\b/,
    'warning',
  ],
  [
    /\b(active|available|done|paid|complete|completed|approved|confirmed|delivered|won|published|resolved|in stock|ready|good|healthy|on track|live)\b/,
    'success',
  ],
];

export const isStatus = ({ type, name }: Field): boolean =>
  type === 'choice' && /\b(status|state|stage|priority|severity|availability|condition)\b/.test(meaningOf(name));

export const statusField = (entity: Entity): Field | undefined => entity.fields.find(isStatus);
export const priceField = ({ fields }: Entity): Field | undefined => fields.find(({ type }) => type === 'money');
export const isNumeric = ({ type }: Field): boolean => type === 'number' || type === 'money';

export function toneOf(choice: string): Tone {
  const words = wordsOf(choice);
  return TONES.find(([pattern]) => pattern.test(words))?.[1] ?? 'info';
}

const formats = new Map<string, Intl.NumberFormat>();

function numberFormat(currency: string | undefined): Intl.NumberFormat {
  const format =
    formats.get(currency ?? '') ?? new Intl.NumberFormat('en-US', currency ? { style: 'currency', currency } : {});
  formats.set(currency ?? '', format);
  return format;
}

export const currencyOf = ({ type, currency = 'USD' }: Field): string | undefined =>
  type === 'money' ? currency : undefined;
export const isYear = ({ name }: Pick<Field, 'name'>): boolean => /\b(year|vintage)\b/.test(meaningOf(name));

export const currencySign = (field: Field): string =>
  numberFormat(currencyOf(field))
    .formatToParts(0)
    .find(({ type }) => type === 'currency')?.value ?? '';

export function formatValue(field: Field, value: Value): string {
  if (value === null) return '';
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number' && field.type === 'number' && field.shape?.unit) return `${value}${field.shape.unit}`;
  if (typeof value === 'number') return isYear(field) ? String(value) : numberFormat(currencyOf(field)).format(value);
  if (field.type === 'date' && /^\d{4}-\d\d-\d\d/.test(value)) return formatDate(value);
  return field.type === 'link' ? value.replace(/^https?:\/\//, '') : value;
}

export function cellOf(record: SampleRecord, field: Field): Cell {
  const value = record.values[field.id] ?? null;
  const text = formatValue(field, value);
  return { field, value, text, tone: text && isStatus(field) ? toneOf(text) : undefined };
}

export const initialsOf = (name: string): string =>
  (name.replace(/<\/?[a-z]+>|^Dr\.? /gi, '').match(/[\p{L}\p{N}]\S*/gu) ?? [name])
    .slice(0, 2)
    .map((word) => graphemes(word)[0]?.toUpperCase())
    .join('');
