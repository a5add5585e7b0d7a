import { guessFieldType, wordsOf } from '../../design/field-types.ts';
import { type FieldType, MAX_FIELDS } from '../../design/schema.ts';
import { capitalise, count, printable } from '../../text/words.ts';
import type { Column, Found } from '../found.ts';
import { namingFirst } from '../infer/names.ts';
import { badData, type Doubt, isDoubt } from '../table.ts';
import { isObject, type Json } from './json.ts';
import { pickSheet } from './sheets.ts';

const MOST_RELATED = 4;
const MOST_CHOICES = 30;
const DEEPEST = 8;
const PLUMBING = /(error|problem|response|request|input|list|page|pagination|meta|links?)s?$|^(new|create|update)./i;
const FORMATS: Record<string, FieldType> = {
  date: 'date',
  'date-time': 'date',
  email: 'email',
  uri: 'link',
  url: 'link',
  uuid: 'text',
};

const objectAt = (value: unknown): Json => (isObject(value) ? value : {});
const listAt = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const nounOf = (name: string): string => capitalise(wordsOf(name.split('.').at(-1) ?? name)) || 'Record';

export const isSchema = (it: unknown): it is Json =>
  isObject(it) &&
  (['openapi', 'swagger', '$defs', 'definitions'].some((key) => key in it) ||
    /json-schema\.org/.test(String(it.$schema)) ||
    (isObject(it.properties) && (it.type ?? 'object') === 'object' && Object.values(it.properties).every(isObject)) ||
    (it.type === 'array' && isObject(it.items)));

function follow(root: Json, ref: unknown): unknown {
  if (typeof ref !== 'string' || !ref.startsWith('#')) return undefined;
  const keys = ref.split('/').slice(1);
  const unescaped = keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~').replaceAll('%20', ' '));
  return unescaped.reduce<unknown>((at, key) => objectAt(at)[key], root);
}

/** Gives a function that folds `$ref`, `allOf` and the first real alternative into one schema. */
function flattener(root: Json): (schema: unknown) => Json {
  const done = new Map<unknown, Json>();
  return function flat(schema: unknown): Json {
    if (!isObject(schema)) return {};
    const known = done.get(schema);
    if (known) return known;
    // A schema that is made of itself ends here.
    done.set(schema, {});
    const alternatives = listAt(schema.oneOf ?? schema.anyOf).map(objectAt);
    const constants = alternatives.flatMap((it) => ('const' in it ? [it.const] : []));
    const real = alternatives.find(({ type }) => type !== 'null');
    const parts = [...[follow(root, schema.$ref), ...listAt(schema.allOf), real].map(flat), schema];
    const merged = Object.assign({}, ...parts, constants.length > 1 && { enum: constants }, {
      properties: Object.assign({}, ...parts.map(({ properties }) => objectAt(properties))),
      required: parts.flatMap(({ required }) => listAt(required)),
      $ref: schema.$ref ?? parts.find(({ $ref }) => $ref)?.$ref,
    });
    done.set(schema, merged);
    return merged;
  };
}

function columnOf(name: string, schema: Json): Column {
  const kind = [schema.type].flat().find((it) => it !== 'null');
  const guess = guessFieldType(name);
  const options = listAt(schema.enum).filter((it) => it !== null && typeof it !== 'object');
  const choices = [...new Set(options.map((it) => printable(String(it)).trim()))].filter(Boolean);
  if (kind === 'boolean') return { name, type: 'yes-no' };
  if (choices.length) return { name, type: 'choice', choices: choices.slice(0, MOST_CHOICES) };
  if (/\bid$/.test(wordsOf(name))) return { name, type: 'text' };
  if (kind === 'number' || kind === 'integer') {
    const { minimum: min, maximum: max } = schema;
    const isBounded = typeof min === 'number' && typeof max === 'number' && max - min <= 1e6;
    const shape = isBounded && { min, max, decimals: kind === 'integer' ? 0 : 1 };
    return { name, type: guess === 'money' ? guess : 'number', ...(shape && { shape }) };
  }
  if (/\b(photo|picture|image|logo|avatar|thumbnail)s?\b/.test(wordsOf(name))) return { name, type: 'image' };
  const isWordy = Number(schema.maxLength) > 255 && guess === 'text';
  const byName = ['number', 'yes-no', 'choice'].includes(guess) ? 'text' : guess;
  return { name, type: FORMATS[String(schema.format)] ?? (isWordy ? 'long-text' : byName) };
}

/** The records that an OpenAPI or JSON Schema document describes. Nothing outside the file is fetched. */
export function readSchema(root: Json, file: string, fileNoun: string | undefined, wanted?: string): Found | Doubt {
  const flat = flattener(root);
  const keysOf = (schema: unknown): string[] => Object.keys(objectAt(flat(schema).properties));
  const own = root.type === 'array' ? root.items : root;
  const defined = Object.entries({
    ...objectAt(objectAt(root.components).schemas),
    ...objectAt(root.definitions),
    ...objectAt(root.$defs),
  });
  const ownName = defined.find(([, it]) => it === follow(root, objectAt(own).$ref))?.[0];
  const top = ownName ?? String(objectAt(own).title ?? root.title ?? fileNoun ?? 'Record');
  const paths = JSON.stringify(root.paths ?? {});
  const schemas = [...(ownName ? [] : [[top, own] as const]), ...defined]
    .filter(([, schema]) => keysOf(schema).length)
    .map(([name, schema]) => {
      const weight = name === top && keysOf(own).length ? 2 : PLUMBING.test(name) ? 0 : 1;
      return { name, schema, weight, uses: paths.split(`/${name}"`).length };
    })
    .sort((a, b) => b.uses - a.uses);
  if (!schemas.length) {
    throw badData(`${file} names no schema with properties.`, 'Use a file that defines its schemas itself.');
  }
  const main = pickSheet(schemas, wanted, file, 'schema');
  if (isDoubt(main)) return { ...main, usual: main.options[0]?.value };

  const notes = new Set<string>();
  const kept = [main];
  function columnsOf(schema: unknown, prefix = '', depth = 0): Column[] {
    const { properties, required } = flat(schema);
    return Object.entries(objectAt(properties)).flatMap(([key, value]): Column[] => {
      const name = printable(prefix + key).trim() || 'Value';
      const outer = flat(value);
      const property = outer.type === 'array' ? flat(outer.items) : outer;
      const needed = listAt(required).includes(key) && { required: true };
      const pointed = follow(root, property.$ref);
      const target = schemas.find((it) => it.schema === pointed);
      if (property.$ref && !pointed) notes.add(`${name} points outside the file, so it is text.`);
      if (target && (kept.includes(target) || kept.length <= MOST_RELATED)) {
        if (!kept.includes(target)) kept.push(target);
        return [{ name, type: 'reference', entity: nounOf(target.name), ...needed }];
      }
      if (target) notes.add(`Only ${MOST_RELATED} related schemas are kept. Links to the others are text.`);
      const isNested = !property.$ref && property === outer && keysOf(value).length > 0 && depth < DEEPEST;
      return isNested ? columnsOf(value, `${name}.`, depth + 1) : [{ ...columnOf(name, property), ...needed }];
    });
  }
  const tables: Found['related'] = [];
  // `kept` grows as references are met.
  for (const { name, schema } of kept) {
    const columns = namingFirst(columnsOf(schema), nounOf(name));
    const over = columns.length - MAX_FIELDS;
    if (over > 0) notes.add(`${count(over, 'field')} of ${nounOf(name)} did not fit: ${MAX_FIELDS} is the most.`);
    tables.push({ noun: nounOf(name), columns: columns.slice(0, MAX_FIELDS) });
  }
  const [first, ...related] = tables;
  return { noun: first?.noun, columns: first?.columns ?? [], related, rowCount: 0, notes: [...notes] };
}
