import pluralize from 'pluralize';
import * as z from 'zod';
import { capitalise, listOf, slugify, uniqueSlug } from '../text/words.ts';
import { FIELD_TYPE_LABELS, guessChoices, guessFieldType, wordsOf } from './field-types.ts';
import { findNoun, knownField } from './sample/nouns.ts';
import { type Entity, FIELD_TYPES, type Field, type FieldType, MAX_FIELDS } from './schema.ts';

const MAX_LABEL_LENGTH = 40;
const GENERAL_FIELDS = 'Name, Status, Owner, Updated, Notes';

export const nounSchema = z
  .string()
  .min(1, 'Name one thing, such as "booking" or "recipe".')
  .max(MAX_LABEL_LENGTH, `Keep it to ${MAX_LABEL_LENGTH} characters: a word or two is best.`);

/** A field as someone typed it: `Price`, `Size (S / M / L)` or `Serial: text`. */
export interface TypedField {
  name: string;
  type?: FieldType;
  choices?: string[];
  /** The name was in quotes, so nothing in it is a unit or a currency. */
  isLiteral?: boolean;
}

const QUOTED = /^"((?:[^"]|"")+)"(?=\s*(?:[(:]|$))/;
const FIELD_TEXT = /\s*(?:"(?:[^"]|"")+")?(?:\([^()]*\)|[^,;，、])*/g;

/** In quotes when it holds anything that `fieldListSchema` would take for punctuation. */
export const writeFieldName = (name: string): string =>
  /[,;，、:()"]/.test(name) || name.length > MAX_LABEL_LENGTH ? `"${name.replaceAll('"', '""')}"` : name;

function parseField(text: string): TypedField | string {
  const [quoted, name = ''] = text.match(QUOTED) ?? [];
  if (!quoted || !name.trim()) return parsePlainField(text);
  const rest = parsePlainField(`Field${text.slice(quoted.length)}`);
  return typeof rest === 'string' ? rest : { ...rest, name: name.replaceAll('""', '"'), isLiteral: true };
}

function parsePlainField(text: string): TypedField | string {
  const [, label = '', list, typeName] = text.match(/^([^(:]*)(?:\(([^)]*)\))?\s*(?::(.*))?$/) ?? [];
  const choices = [
    ...new Set(
      list
        ?.split(/[/|,]/)
        .map((choice) => choice.trim())
        .filter(Boolean),
    ),
  ];
  // One word in brackets is a unit, as in "Weight (kg)", and belongs to the name.
  const name = capitalise(choices.length === 1 ? `${label.trim()} (${choices[0]})` : label.trim());
  if (!label.trim())
    return `"${text}" is not a field. Write a name, with any choices in brackets: Size (Small / Large).`;
  if ([name, ...choices].some(({ length }) => length > MAX_LABEL_LENGTH)) {
    return `"${label.trim().slice(0, 20)}" is over ${MAX_LABEL_LENGTH} characters. Put commas between the fields.`;
  }
  if (choices.length > 1) return { name, type: 'choice', choices };
  if (typeName === undefined) return { name };
  const type = FIELD_TYPES.find((it) =>
    [it, FIELD_TYPE_LABELS[it]].some((known) => wordsOf(known) === wordsOf(typeName)),
  );
  return type
    ? { name, type }
    : `"${typeName.trim()}" is not a type. Use ${listOf(Object.values(FIELD_TYPE_LABELS), 'or')}.`;
}

export const fieldListSchema = z.string().transform((text, context): TypedField[] => {
  const parts = (text.match(FIELD_TEXT) ?? []).map((part) => part.trim()).filter(Boolean);
  const parsed = parts.map(parseField);
  const fields = parsed.filter((field) => typeof field !== 'string');
  const twice = fields.find(
    (field, index) => fields.findIndex(({ name }) => name.toLowerCase() === field.name.toLowerCase()) < index,
  );
  const fault =
    parsed.find((field) => typeof field === 'string') ??
    (twice && `"${twice.name}" is there twice. Remove one, or rename it.`) ??
    (fields.length ? undefined : 'Name at least one field, such as "Name".') ??
    (fields.length > MAX_FIELDS ? `That is ${fields.length} fields, and ${MAX_FIELDS} is the most.` : undefined);
  if (fault) context.addIssue({ code: 'custom', message: fault });
  return fields;
});

export const suggestedFields = (noun: string, otherwise: string = GENERAL_FIELDS): string =>
  Object.keys(findNoun(noun)?.fields ?? {}).join(', ') || otherwise;

const CURRENCY_SIGNS: Record<string, string> = {
  $: 'USD',
  '£': 'GBP',
  '€': 'EUR',
  '¥': 'JPY',
  '₹': 'INR',
  '₩': 'KRW',
  '₽': 'RUB',
};

/** `Price (£)` and `Price (CHF)` are money in that currency. */
function splitCurrency(typed: string): { name: string; currency?: string } {
  const [, name = '', unit = ''] = typed.match(/^(.+?) \((.{1,3})\)$/) ?? [];
  if (!unit) return { name: typed };
  const currency = CURRENCY_SIGNS[unit] ?? Intl.supportedValuesOf('currency').find((code) => code === unit);
  return currency ? { name, currency } : { name: typed };
}

/** Works out what was not typed from the noun, from the other entities, and from the field's name. */
export function makeField(
  typed: TypedField,
  noun: string,
  others: readonly Entity[],
  takenIds: readonly string[],
): Field {
  const { name, currency } = splitCurrency(typed.name);
  if (currency && !typed.isLiteral) return { ...makeField({ name, type: 'money' }, noun, others, takenIds), currency };
  const known = knownField(findNoun(noun), typed.name);
  const target = others.find(({ name }) => wordsOf(name) === wordsOf(typed.name));
  const wanted = typed.type ?? (target && takenIds.length ? 'reference' : (known?.type ?? guessFieldType(typed.name)));
  const type = wanted === 'reference' && !target ? 'text' : wanted;
  const knownChoices = known?.type === 'choice' ? [...new Set(known.values.filter(Boolean).map(String))] : undefined;
  return {
    id: uniqueSlug(slugify(typed.name, 'field'), takenIds),
    name: typed.name,
    type,
    ...(takenIds.length ? {} : { required: true }),
    ...(type === 'choice' && { choices: typed.choices ?? knownChoices ?? guessChoices(typed.name) }),
    ...(type === 'reference' && { entity: target?.id }),
  };
}

const NAMES_A_RECORD: FieldType[] = ['text', 'person', 'email'];
export const canNameRecord = ({ type }: Pick<Field, 'type'>): boolean => NAMES_A_RECORD.includes(type);

export function nameEntity(noun: string): Pick<Entity, 'name' | 'plural'> {
  const [one = '', many] = noun.split(' / ').map((form) => capitalise(form.trim()));
  if (one && many) return { name: one, plural: many };
  const bare = noun.replace(/^(an?|the|my|our) (?=\S)/i, '');
  // In "pair of skis", it is the pair that is counted.
  const [, head, rest] = bare.match(/^(.+?)( of .+)$/i) ?? [];
  if (head && rest) return { name: nameEntity(head).name + rest, plural: nameEntity(head).plural + rest };
  // English endings would be wrong on any other script.
  const isEnglish = /[a-z]$/i.test(bare);
  const name = capitalise(isEnglish ? pluralize.singular(bare) || bare : bare);
  return { name, plural: isEnglish ? pluralize.plural(name) : name };
}

export function makeEntity(noun: string, typed: readonly TypedField[], others: readonly Entity[] = []): Entity {
  const { name, plural } = nameEntity(noun);
  // Lists and links need words to show for a record, so a field that can give them goes first.
  const naming = typed.find((field) => canNameRecord(makeField(field, name, others, [])));
  const ordered = [naming ?? { name: 'Name', type: 'text' }, ...typed.filter((field) => field !== naming)];
  const fields: Field[] = [];
  for (const field of ordered.slice(0, MAX_FIELDS))
    fields.push(
      makeField(
        field,
        name,
        others,
        fields.map(({ id }) => id),
      ),
    );
  return {
    id: uniqueSlug(
      slugify(name, 'record'),
      others.map(({ id }) => id),
    ),
    name,
    plural,
    fields,
  };
}

/** The text that `fieldListSchema` reads back as this field. */
export function formatField({ name, type, choices, currency }: Field): string {
  const written = writeFieldName(name);
  if (choices && choices.length > 1 && !choices.some((choice) => /[/|,()]/.test(choice))) {
    return `${written} (${choices.join(' / ')})`;
  }
  const hasUnit = type === 'money' && currency && written === name;
  return hasUnit ? `${name} (${currency})` : `${written}: ${FIELD_TYPE_LABELS[type]}`;
}
