import { uncapitalise } from '../../text/words.ts';
import { wordsOf } from '../field-types.ts';
import type { Design, Entity, Field } from '../schema.ts';
import { dayFromToday, formatDate } from './calendar.ts';
import { currencyOf, isNumeric, isYear, statusField, type Tone, toneOf } from './cells.ts';
import { chance } from './random.ts';
import { type SampleRecord, sampleRecords } from './records.ts';

/** A number worked out from the sample records, so that tiles and charts agree with the lists. */
export interface Figure {
  label: string;
  value: number;
  /** Gives it its currency. Absent for a count. */
  field?: Field;
  /** It is an average, which wanders where a total would grow. */
  isMean?: boolean;
}

const WEEKS = 12;
const MOST_BARS = 6;
const MEAN = /\b(price|rate|rating|age|score|minutes|deposit|fee|weight|height|calories|progress|attendance|floor)\b|%/;

const numbersIn = (records: readonly SampleRecord[], { id }: Field): number[] =>
  records.flatMap(({ values }) => (typeof values[id] === 'number' ? [values[id]] : []));

function measured(records: readonly SampleRecord[], field: Field): Figure {
  const numbers = numbersIn(records, field);
  const sum = numbers.reduce((total, each) => total + each, 0);
  const isMean = MEAN.test(wordsOf(field.name));
  const noun = uncapitalise(field.name).replace(/^total ?/, '') || 'value';
  return {
    label: `${isMean ? 'Average' : 'Total'} ${noun}`,
    value: isMean ? sum / (numbers.length || 1) : sum,
    field,
    isMean,
  };
}

/** Money first, since that is what most people watch. */
const measures = ({ fields }: Entity): Field[] =>
  fields
    .filter((field) => isNumeric(field) && !isYear(field))
    .sort((a, b) => Number(b.type === 'money') - Number(a.type === 'money'));

export const groupField = (entity: Entity): Field | undefined =>
  statusField(entity) ?? entity.fields.find(({ type }) => type === 'choice');

export interface Bar extends Figure {
  tone?: Tone;
}

function countsBy(records: readonly SampleRecord[], field: Field): Bar[] {
  return (field.choices ?? []).map((label) => ({
    label,
    value: records.filter(({ values }) => values[field.id] === label).length,
  }));
}

const countOf = (records: readonly SampleRecord[], { plural }: Entity): Figure => ({
  label: plural,
  value: records.length,
});

/** The figure that is followed over time. */
export function mainFigure(design: Design, entity: Entity): Figure {
  const records = sampleRecords(design, entity);
  const figures = measures(entity).map((field) => measured(records, field));
  return figures.find(({ isMean }) => !isMean) ?? figures[0] ?? countOf(records, entity);
}

/** Up to four figures that sum an entity up. */
export function keyFigures(design: Design, entity: Entity): Figure[] {
  const records = sampleRecords(design, entity);
  const group = groupField(entity);
  const [usual, ...others] = group ? countsBy(records, group).filter(({ value }) => value) : [];
  const worrying = others.find(({ label }) => ['danger', 'warning'].includes(toneOf(label))) ?? others[0];
  const main = mainFigure(design, entity);
  const rest = measures(entity).flatMap((field) => (field === main.field ? [] : [measured(records, field)]));
  return [countOf(records, entity), main.field && main, usual, worrying, ...rest]
    .filter((it) => it !== undefined)
    .slice(0, 4);
}

/** The last twelve weeks of a figure. It ends at today's value. */
export function history({ seed }: Design, { label, value, field, isMean }: Figure): { label: string; value: number }[] {
  let level = 1;
  return Array.from({ length: WEEKS }, (_, back) => {
    const point = {
      label: formatDate(dayFromToday(-7 * back)),
      value: back && !field ? Math.round(value * level) : value * level,
    };
    const luck = chance(seed, label, back);
    level -= isMean ? (luck - 0.42) * 0.06 : 0.004 + luck ** 2 * 0.07;
    return point;
  }).reverse();
}

/** The records split by a choice, or else the largest of them, or else the recent weeks. */
export function breakdown(design: Design, entity: Entity): { by: string; bars: Bar[] } {
  const records = sampleRecords(design, entity);
  const group = groupField(entity);
  const [field] = measures(entity);
  if (group?.choices?.length) {
    const toned = (bar: Bar): Bar => (group === statusField(entity) ? { ...bar, tone: toneOf(bar.label) } : bar);
    const bars = countsBy(records, group)
      .map(toned)
      .sort((a, b) => b.value - a.value);
    const rest = bars.slice(MOST_BARS - 1).reduce((sum, { value }) => sum + value, 0);
    return {
      by: group.name,
      bars: bars.length > MOST_BARS ? [...bars.slice(0, MOST_BARS - 1), { label: 'All others', value: rest }] : bars,
    };
  }
  if (!field) return { by: 'week', bars: history(design, countOf(records, entity)).slice(-MOST_BARS) };
  const bars = records.map((record) => ({ label: record.title, value: numbersIn([record], field)[0] ?? 0, field }));
  return { by: field.name, bars: bars.sort((a, b) => b.value - a.value).slice(0, MOST_BARS) };
}

export function formatFigure(value: number, field: Field | undefined, short: boolean = false): string {
  const currency = field && currencyOf(field);
  const isLong = Math.abs(value) >= (short ? 1000 : 1_000_000);
  const isWhole = Math.abs(value) >= 1000 || Number.isInteger(value);
  const digits = isLong ? 1 : isWhole ? 0 : currency ? 2 : 1;
  const number = value.toLocaleString('en-US', {
    ...(currency && { style: 'currency', currency }),
    notation: isLong ? 'compact' : 'standard',
    minimumFractionDigits: isLong ? 0 : digits,
    maximumFractionDigits: digits,
  });
  return number + ((field?.type === 'number' && field.shape?.unit) || '');
}
