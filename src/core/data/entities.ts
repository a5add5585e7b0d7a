import { canNameRecord, makeField, nameEntity, type TypedField, writeFieldName } from '../design/entities.ts';
import { FIELD_TYPE_LABELS, guessChoices } from '../design/field-types.ts';
import { type Entity, type Field, MAX_FIELDS, type Value } from '../design/schema.ts';
import { capitalise, slugify, uniqueSlug } from '../text/words.ts';
import type { Column, Found } from './found.ts';

/** The columns as an answer to the fields question. Choices stay out of it, since they can hold any character. */
export const writeColumns = (columns: readonly Column[]): string =>
  columns.map(({ name, type }) => `${writeFieldName(name)}: ${FIELD_TYPE_LABELS[type]}`).join(', ');

/** For each typed field, the index of its column: by name, or by place for one that was renamed. */
function matches(typed: readonly TypedField[], columns: readonly Column[]): number[] {
  const same = (a: string, b: string): boolean =>
    [a, a.replace(/ \(.{1,3}\)$/, '')].some((it) => it.toLowerCase() === b.toLowerCase());
  const exact = (name: string): number => columns.findIndex((it) => it.name.toLowerCase() === name.toLowerCase());
  const byName = typed.map(({ name }) =>
    exact(name) < 0 ? columns.findIndex((it) => same(name, it.name)) : exact(name),
  );
  const isRenamed = (at: number): boolean =>
    typed.length === columns.length && !byName.includes(at) && typed[at]?.type === columns[at]?.type;
  return byName.map((index, at) => (index < 0 && isRenamed(at) ? at : index));
}

/** What was found about a column holds for as long as the user leaves it the same kind of thing. */
function corrected(typed: TypedField, column: Column | undefined, noun: string): Column {
  const { id: _id, required: _required, ...fresh } = makeField(typed, noun, [], []);
  if (!column) return fresh;
  const isSameName = [column.name, capitalise(column.name)].includes(typed.name);
  const name = isSameName ? column.name : fresh.name;
  const currency = isSameName ? undefined : fresh.currency;
  const type = currency ? 'money' : (typed.type ?? column.type);
  if (type === column.type && !typed.choices) return { ...column, name, ...(currency && { currency }) };
  const staysNumeric = [type, column.type].every((it) => it === 'number' || it === 'money');
  const made = currency ? fresh : makeField({ ...typed, type, isLiteral: true }, noun, [], []);
  const { choices } = made;
  return {
    name,
    type: made.type,
    ...(choices && { choices }),
    ...(currency && { currency }),
    ...(staysNumeric && { shape: column.shape }),
  };
}

function entityOf(noun: string, id: string, columns: readonly Column[], idOf: (noun: string) => string | undefined) {
  const naming = columns.find(canNameRecord);
  const hasName = columns.some(({ name }) => name.toLowerCase() === 'name');
  const first: Column = naming ?? { name: hasName ? 'Reference' : 'Name', type: 'text' };
  const ordered = [first, ...columns.filter((it) => it !== naming)].slice(0, MAX_FIELDS);
  const fields: Field[] = [];
  for (const column of ordered) {
    const taken = fields.map((field) => field.id);
    fields.push({
      id: uniqueSlug(slugify(column.name, 'field'), taken),
      ...column,
      ...(column === first && { required: true }),
      ...(column.type === 'choice' && { choices: column.choices ?? guessChoices(column.name) }),
      ...(column.entity && { entity: idOf(column.entity) }),
    });
  }
  return { entity: { id, ...nameEntity(noun), fields } satisfies Entity, ordered };
}

/** A real value under the type that the user gave its column. */
function retyped(value: Value, { type, choices }: Field, was: Column): Value {
  if (type === 'image') return null;
  if (value === null || (type === was.type && type !== 'choice')) return value;
  if (type === 'number' || type === 'money') return Number.isFinite(Number(value)) ? Number(value) : null;
  if (type === 'choice') return choices?.includes(String(value)) ? String(value) : null;
  return ['text', 'long-text', 'person', 'email'].includes(type) ? String(value) : null;
}

/** The entity that a file describes, with the user's corrections, and then those that it refers to. */
export function entitiesFrom(found: Found, noun: string, typed: readonly TypedField[]): [Entity, ...Entity[]] {
  const ids: string[] = [];
  for (const it of [noun, ...found.related.map((table) => table.noun)]) {
    ids.push(uniqueSlug(slugify(nameEntity(it).name, 'record'), ids));
  }
  const idOf = (name: string) => ids[found.related.findIndex((table) => table.noun === name) + 1];
  const sources = matches(typed, found.columns);
  const columns = typed.map((field, at) => corrected(field, found.columns[sources[at] ?? -1], noun));
  const { entity, ordered } = entityOf(noun, ids[0] ?? 'record', columns, idOf);
  const rows = found.rows?.map((row) =>
    Object.fromEntries(
      entity.fields.flatMap((field, at) => {
        const source = sources[columns.indexOf(ordered[at] as Column)] ?? -1;
        const was = found.columns[source];
        return was ? [[field.id, retyped(row[source] ?? null, field, was)]] : [];
      }),
    ),
  );
  const related = found.related.map((it, at) => entityOf(it.noun, ids[at + 1] ?? 'record', it.columns, idOf).entity);
  return [{ ...entity, ...(rows?.length && { rows }) }, ...related];
}
