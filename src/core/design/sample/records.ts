import { slugify } from '../../text/words.ts';
import { meaningOf, wordsOf } from '../field-types.ts';
import { findEntity, titleField } from '../lookup.ts';
import type { Design, Entity, Field } from '../schema.ts';
import { agreeing } from './agree.ts';
import { dayFromToday } from './calendar.ts';
import { invent, type Value } from './invent.ts';
import { findNoun, iconFor, knownField, type Noun } from './nouns.ts';
import { picturesFor } from './pictures.ts';
import { chance, cycle } from './random.ts';
import { shaped, spread } from './shaped.ts';

export interface SampleRecord {
  id: string;
  title: string;
  /** A Lucide icon, for its picture. */
  icon: string;
  /** The user's own picture for it, by its path in the prototype's folder. */
  picture?: string;
  /** By field id. A reference holds the title of the record that it points at. */
  values: Record<string, Value>;
}

const RECORDS = 12;

export const iconOf = (entity: Entity): string => findNoun(entity.name)?.icon ?? 'layers';

/** The ready-made column for a field, unless the user's field has another type or other choices. */
function readyMade(noun: Noun | undefined, entity: Entity, field: Field): Value[] | undefined {
  const isName =
    field === titleField(entity) &&
    ['name', 'title', wordsOf(entity.name), wordsOf(`${entity.name} name`)].includes(
      wordsOf(field.name.replace(/['’]s\b/, '')),
    );
  const known = knownField(noun, isName ? (Object.keys(noun?.fields ?? {})[0] ?? '') : field.name);
  if (!known || (known.type !== field.type && !(isName && field.type === 'text'))) return undefined;
  if (field.type === 'choice' && known.values.some((value) => value && !field.choices?.includes(String(value))))
    return undefined;
  return known.values.map((value) =>
    field.type === 'date' && typeof value === 'number' ? dayFromToday(value) : value,
  );
}

const isOwnAddress = (address: Value, owner: string): boolean =>
  slugify(owner, '')
    .split('-')
    .some((word) => word.length > 2 && String(address).includes(word));

function madeUp(design: Design, entity: Entity, field: Field, owners: readonly Value[]): Value[] {
  const isTitle = field === titleField(entity);
  if (isTitle && entity.examples?.length) return entity.examples;
  const length = entity.rows?.length || entity.examples?.length || (findNoun(entity.name)?.rows.length ?? RECORDS);
  const ready = readyMade(findNoun(entity.name), entity, field);
  const target = field.type === 'reference' && !isTitle ? findEntity(design, field.entity) : undefined;
  const titles = target && column(design, target, titleField(target), []);
  // Ready-made text describes the ready-made records, so it would be wrong beside the user's own names.
  const fits = ready && !(entity.examples?.length && field.type.endsWith('text'));
  const shift = isTitle ? 0 : Math.floor(chance(design.seed, entity.id, field.id) * 16);
  const evenly = field.shape && spread(length, design.seed, entity.id, field.id);
  return Array.from({ length }, (_, index) => {
    const luck = chance(design.seed, entity.id, field.id, index);
    const likeTheFile = evenly && shaped(field, cycle(evenly, index), index);
    if (likeTheFile !== undefined) return likeTheFile;
    if (titles)
      return fits && titles.includes(cycle(ready, index)) ? cycle(ready, index) : cycle(titles, index + shift);
    const owner = owners[index];
    return fits && !(field.type === 'email' && typeof owner === 'string' && !isOwnAddress(cycle(ready, index), owner))
      ? cycle(ready, index)
      : invent({ entity, field, index, luck, shift, owner: typeof owner === 'string' ? owner : undefined });
  });
}

const isReal = ({ rows }: Entity, { id }: Field): boolean => rows?.some((row) => Object.hasOwn(row, id)) ?? false;

function column(design: Design, entity: Entity, field: Field, owners: readonly Value[]): Value[] {
  const isTitle = field === titleField(entity);
  if (entity.rows && isReal(entity, field)) {
    return entity.rows.map((row, index) => row[field.id] ?? (isTitle ? `${entity.name} ${index + 1}` : null));
  }
  const values = madeUp(design, entity, field, owners);
  const blank = isTitle ? 0 : field.shape?.blank;
  if (!blank) return values;
  const gaps = spread(values.length, design.seed, entity.id, field.id, 'blank');
  return values.map((value, index) => (cycle(gaps, index) < blank ? null : value));
}

/** Whom each record is about, so that an address can match the name beside it. */
function peopleOf(design: Design, entity: Entity): Value[] | undefined {
  const parts = [/\b(first|given) name/, /\b(last|family) name|surname/].flatMap((pattern) => {
    const field = entity.fields.find(({ name }) => pattern.test(meaningOf(name)));
    return field ? [madeUp(design, entity, field, [])] : [];
  });
  if (parts[0]) return parts[0].map((_, index) => parts.map((names) => names[index]).join(' '));
  const person = entity.fields.find(({ type }) => type === 'person');
  return person && madeUp(design, entity, person, []);
}

function makeRecords(design: Design, entity: Entity): SampleRecord[] {
  const noun = entity.examples?.length || entity.rows?.length ? undefined : findNoun(entity.name);
  const titles = column(design, entity, titleField(entity), []);
  const people = peopleOf(design, entity) ?? titles;
  const columns = entity.fields.map((field) => column(design, entity, field, field.type === 'email' ? people : titles));
  const pictures = picturesFor(entity === design.entities[0] ? (design.pictures ?? []) : [], titles.map(String));
  const isInvented = (field: Field): boolean =>
    !isReal(entity, field) && (field.shape !== undefined || !readyMade(findNoun(entity.name), entity, field));
  const agree = agreeing(entity.fields, entity.fields.filter(isInvented));
  const records = titles.map((title, index) => ({
    id: String(index + 1),
    picture: pictures[index],
    title: String(title),
    icon: noun?.rows[index]?.[0] ?? iconFor(String(title)) ?? iconOf(entity),
    values: Object.fromEntries(entity.fields.map(({ id }, position) => [id, columns[position]?.[index] ?? null])),
  }));
  for (const { values } of records) agree(values);
  return records;
}

const made = new WeakMap<Design, Map<string, SampleRecord[]>>();

/** The same records wherever the entity appears. */
export function sampleRecords(design: Design, entity: Entity): SampleRecord[] {
  const byEntity = made.get(design) ?? new Map<string, SampleRecord[]>();
  const records = byEntity.get(entity.id) ?? makeRecords(design, entity);
  made.set(design, byEntity.set(entity.id, records));
  return records;
}
