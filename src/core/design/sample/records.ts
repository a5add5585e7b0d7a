import { wordsOf } from '../field-types.ts';
import { findEntity, titleField } from '../lookup.ts';
import type { Design, Entity, Field } from '../schema.ts';
import { dayFromToday } from './calendar.ts';
import { invent, type Value } from './invent.ts';
import { findNoun, iconFor, knownField, type Noun } from './nouns.ts';
import { picturesFor } from './pictures.ts';
import { chance, cycle } from './random.ts';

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

function column(design: Design, entity: Entity, field: Field, owners: readonly Value[]): Value[] {
  const isTitle = field === titleField(entity);
  if (isTitle && entity.examples?.length) return entity.examples;
  const length = entity.examples?.length || (findNoun(entity.name)?.rows.length ?? RECORDS);
  const ready = readyMade(findNoun(entity.name), entity, field);
  const target = field.type === 'reference' && !isTitle ? findEntity(design, field.entity) : undefined;
  const titles = target && column(design, target, titleField(target), []);
  // Ready-made text describes the ready-made records, so it would be wrong beside the user's own names.
  const fits = ready && !(entity.examples?.length && field.type.endsWith('text'));
  const shift = isTitle ? 0 : Math.floor(chance(design.seed, entity.id, field.id) * 16);
  return Array.from({ length }, (_, index) => {
    const luck = chance(design.seed, entity.id, field.id, index);
    if (titles)
      return fits && titles.includes(cycle(ready, index)) ? cycle(ready, index) : cycle(titles, index + shift);
    const owner = owners[index];
    return fits
      ? cycle(ready, index)
      : invent({ entity, field, index, luck, shift, owner: typeof owner === 'string' ? owner : undefined });
  });
}

function makeRecords(design: Design, entity: Entity): SampleRecord[] {
  const noun = entity.examples?.length ? undefined : findNoun(entity.name);
  const titles = column(design, entity, titleField(entity), []);
  const person = entity.fields.find(({ type }) => type === 'person');
  const people = person ? column(design, entity, person, []) : titles;
  const columns = entity.fields.map((field) => column(design, entity, field, field.type === 'email' ? people : titles));
  const pictures = picturesFor(entity === design.entities[0] ? (design.pictures ?? []) : [], titles.map(String));
  return titles.map((title, index) => ({
    id: String(index + 1),
    picture: pictures[index],
    title: String(title),
    icon: noun?.rows[index]?.[0] ?? iconFor(String(title)) ?? iconOf(entity),
    values: Object.fromEntries(entity.fields.map(({ id }, position) => [id, columns[position]?.[index] ?? null])),
  }));
}

const made = new WeakMap<Design, Map<string, SampleRecord[]>>();

/** The same records wherever the entity appears. */
export function sampleRecords(design: Design, entity: Entity): SampleRecord[] {
  const byEntity = made.get(design) ?? new Map<string, SampleRecord[]>();
  const records = byEntity.get(entity.id) ?? makeRecords(design, entity);
  made.set(design, byEntity.set(entity.id, records));
  return records;
}
