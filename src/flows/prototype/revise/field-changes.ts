import type * as z from 'zod';
import { refuse } from '../../../core/design/edits/edit.ts';
import { fieldListSchema, formatField, nounSchema, type TypedField } from '../../../core/design/entities.ts';
import { FIELD_TYPE_LABELS } from '../../../core/design/field-types.ts';
import type { Field } from '../../../core/design/schema.ts';
import { uncapitalise } from '../../../core/text/words.ts';
import { examplesSchema } from '../../parts/subject.ts';
import { type Action, type Item, moves, type Scope } from './change.ts';

function read<T>(schema: z.ZodType<T, string>, text: string): T {
  const { data, error } = schema.safeParse(text);
  if (error) throw refuse(error.issues[0]?.message ?? 'That cannot be used.', 'Try again.');
  return data;
}

function oneField(text: string): TypedField {
  const [field, ...others] = read(fieldListSchema, text);
  if (field && !others.length) return field;
  throw refuse('That is more than one field.', 'Give one field.');
}

const eachField =
  (edit: (at: { entity: string; field: string }, field: Field) => Item['edit']) =>
  ({ design: { entities } }: Scope): Item[] =>
    entities.flatMap((entity, index) =>
      entity.fields.map((field) => ({
        value: index ? `${entity.id}.${field.id}` : field.id,
        label: entities.length > 1 ? `${entity.name}: ${field.name}` : field.name,
        hint: `Holds ${field.choices?.join(' / ') ?? FIELD_TYPE_LABELS[field.type]}. ${field.required ? 'Required' : 'Optional'}.`,
        initial: formatField(field),
        edit: edit({ entity: entity.id, field: field.id }, field),
      })),
    );

const HINT = 'A name, with any choices in brackets or a type after a colon: Size (Small / Large), Weight: number.';

export const fieldActions: Action[] = [
  {
    value: 'add',
    label: 'Add one',
    prompt: 'Add it to what?',
    typed: { prompt: 'What is the new field called?', hint: HINT },
    items: ({ design }) =>
      design.entities.map(({ id, name }) => ({
        value: id,
        label: name,
        edit: (text) => ({ type: 'add-field', entity: id, typed: oneField(text) }),
      })),
  },
  {
    value: 'change',
    label: 'Rename one, or change what it holds',
    prompt: 'Which field?',
    typed: { prompt: 'What should it be?', hint: HINT },
    items: eachField((at) => (text) => ({ type: 'change-field', ...at, typed: oneField(text) })),
  },
  {
    value: 'require',
    label: 'Make one required, or optional',
    prompt: 'Which field?',
    items: eachField((at, { required }) => ({ type: 'require-field', ...at, required: !required })),
  },
  {
    value: 'remove',
    label: 'Remove one',
    prompt: 'Which field should go?',
    items: eachField((at) => ({ type: 'remove-field', ...at })),
  },
  ...moves('field', (direction) => eachField((at) => ({ type: 'move-field', ...at, direction }))),
];

export const recordActions: Action[] = [
  {
    value: 'add',
    label: 'Keep track of another kind of thing',
    prompt: 'Does each one belong to something?',
    typed: {
      prompt: 'What is it called?',
      hint: 'One thing, such as loan or visit. It gets screens to list, view, add, edit and delete.',
    },
    items: ({ design }) => [
      {
        value: 'none',
        label: 'No, it stands by itself',
        edit: (text) => ({ type: 'add-entity', noun: read(nounSchema, text) }),
      },
      ...design.entities.map(
        ({ id, name }): Item => ({
          value: `of-${id}`,
          label: `Yes, to one ${uncapitalise(name)}`,
          hint: `They are also listed on that ${uncapitalise(name)}’s own page.`,
          edit: (text) => ({ type: 'add-entity', noun: read(nounSchema, text), owner: id }),
        }),
      ),
    ],
  },
  {
    value: 'examples',
    label: 'Name the samples myself',
    prompt: 'Which samples?',
    typed: { prompt: 'What should they be called?', hint: 'Three or more, with commas between them.' },
    items: ({ design }) =>
      design.entities.map(({ id, plural, examples }) => ({
        value: id,
        label: plural,
        initial: examples?.join(', '),
        edit: (text) => ({ type: 'name-samples', entity: id, names: read(examplesSchema, text) }),
      })),
  },
];
