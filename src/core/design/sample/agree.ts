import { meaningOf } from '../field-types.ts';
import type { Field, Value } from '../schema.ts';
import { TODAY } from './calendar.ts';

const DAY = 86_400_000;
/** Dates, in the order in which they happen. */
const MOMENTS = [
  /birth|born|dob/,
  /creat|order|issue|join|open|added|purchas|plant|hire|booked/,
  /start|begin|from|check ?in|arriv|sent|ship/,
  /updat|modif|last/,
  /\bend|until|due|deliver|expir|clos|finish|complet|check ?out|return|harvest|next|deadline/,
];

/** Mends the made-up values of one record that would contradict each other. `free` are the fields that may change. */
export function agreeing(fields: readonly Field[], free: readonly Field[]): (values: Record<string, Value>) => void {
  const named = (types: string[], pattern: RegExp): Field | undefined =>
    fields.find(({ type, name }) => types.includes(type) && pattern.test(meaningOf(name)));
  const dates = fields
    .map((field) => ({ field, rank: MOMENTS.findLastIndex((it) => it.test(meaningOf(field.name))) }))
    .filter(({ field, rank }) => field.type === 'date' && rank >= 0)
    .sort((a, b) => a.rank - b.rank);
  const price = named(['money'], /^(?!.*total).*\b(price|rate)\b/);
  const quantity = named(['number'], /\b(quantity|qty|units|hours|nights)\b/);
  const subtotal = named(['money'], /^(sub ?total|net)\b/);
  const tax = named(['money'], /^(tax|vat)\b/);
  const total = named(['money'], /^(?!sub).*\btotal\b|^(amount|gross)$/);
  const cost = named(['money'], /^(unit )?cost$/);
  const age = named(['number'], /^age$/);
  const born = named(['date'], /birth|born|dob/);

  return (values) => {
    const numberIn = (field: Field | undefined): number => Number((field && values[field.id]) ?? Number.NaN);
    function set(field: Field | undefined, value: number): void {
      const isFree = field && free.includes(field) && values[field.id] !== null;
      if (isFree && Number.isFinite(value)) values[field.id] = Math.round(value * 100) / 100;
    }
    const net = numberIn(price) * numberIn(quantity);
    set(subtotal, net);
    const base = subtotal ? numberIn(subtotal) : net;
    set(tax, base * 0.2);
    set(total, base + (numberIn(tax) || 0));
    if (numberIn(cost) >= numberIn(price) && !cost?.shape) set(cost, numberIn(price) * 0.6);
    const birthday = String(born && values[born.id]);
    set(age, Math.floor((Date.parse(TODAY) - Date.parse(birthday)) / DAY / 365.25));

    const dated = dates.filter(({ field }) => values[field.id]);
    for (const [at, { field, rank }] of dated.entries()) {
      const before = dated[at - 1];
      const earlier = String(before && values[before.field.id]);
      if (!before || before.rank === rank || !free.includes(field) || String(values[field.id]) >= earlier) continue;
      const last = field.shape?.to ?? (rank < MOMENTS.length - 1 ? TODAY : '9999');
      const later = new Date(Date.parse(earlier) + (3 + (Number(earlier.slice(8)) % 9)) * DAY)
        .toISOString()
        .slice(0, 10);
      values[field.id] = later <= last ? later : earlier;
    }
  };
}
