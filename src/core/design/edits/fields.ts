import { canNameRecord, makeField, type TypedField } from '../entities.ts';
import { type Block, type Design, type Entity, type Field, MAX_FIELDS } from '../schema.ts';
import { type Direction, type Edited, entityOf, moved, needed, refuse, replaced, withEntity } from './edit.ts';

interface FieldEdit {
  entity: string;
  field: string;
}

function withFields(design: Design, entity: Entity, fields: Field[], summary: string): Edited {
  const [first] = fields;
  const names = fields.map(({ name }) => name.toLowerCase());
  if (!first || !canNameRecord(first)) {
    throw refuse(
      'The first field names each record, so it must be text, a person or an email.',
      'Move such a field to the top first.',
    );
  }
  if (new Set(names).size < names.length)
    throw refuse(`${entity.name} already has a field with that name.`, 'Use another name.');
  if (fields.length > MAX_FIELDS) throw refuse(`${MAX_FIELDS} fields is the most.`, 'Remove one first.');
  return { design: withEntity(design, { ...entity, fields }), summary };
}

function locate(design: Design, edit: FieldEdit): { entity: Entity; field: Field } {
  const entity = entityOf(design, edit.entity);
  return {
    entity,
    field: needed(
      entity.fields.find(({ id }) => id === edit.field),
      `field "${edit.field}"`,
    ),
  };
}

function fieldFrom(design: Design, entity: Entity, typed: TypedField): Field {
  const others = design.entities.filter((other) => other !== entity);
  return makeField(
    typed,
    entity.name,
    others,
    entity.fields.map(({ id }) => id),
  );
}

export function addField(design: Design, edit: { entity: string; typed: TypedField }): Edited {
  const entity = entityOf(design, edit.entity);
  const field = fieldFrom(design, entity, edit.typed);
  // A form that asks for only some of the fields asks for the new one too.
  const asking = (block: Block): Block =>
    block.fields && block.entity === entity.id ? { ...block, fields: [...block.fields, field.id] } : block;
  const screens = design.screens.map((screen) => ({ ...screen, blocks: screen.blocks.map(asking) }));
  // Long texts close a form, so a short field goes before them.
  const place =
    field.type === 'long-text'
      ? entity.fields.length
      : entity.fields.findLastIndex(({ type }) => type !== 'long-text') + 1;
  return withFields(
    { ...design, screens },
    entity,
    entity.fields.toSpliced(place, 0, field),
    `Added the field ${field.name} to ${entity.name}`,
  );
}

/** A new name alone keeps the field's type and choices. */
export function changeField(design: Design, edit: FieldEdit & { typed: TypedField }): Edited {
  const { entity, field } = locate(design, edit);
  const fresh = fieldFrom(design, entity, edit.typed);
  const keepsType = (edit.typed.type ?? field.type) === field.type && !edit.typed.choices && !fresh.currency;
  const { choices: _choices, entity: _target, ...rest } = field;
  const changed = keepsType ? { ...field, name: edit.typed.name } : { ...rest, ...fresh, id: field.id };
  return withFields(
    design,
    entity,
    replaced(entity.fields, changed),
    `Changed the field ${field.name} of ${entity.name}`,
  );
}

export function requireField(design: Design, edit: FieldEdit & { required: boolean }): Edited {
  const { entity, field } = locate(design, edit);
  const summary = `Made the field ${field.name} ${edit.required ? 'required' : 'optional'}`;
  return withFields(design, entity, replaced(entity.fields, { ...field, required: edit.required }), summary);
}

export function removeField(design: Design, edit: FieldEdit): Edited {
  const { entity, field } = locate(design, edit);
  return withFields(
    design,
    entity,
    entity.fields.filter((other) => other !== field),
    `Removed the field ${field.name} from ${entity.name}`,
  );
}

export function moveField(design: Design, edit: FieldEdit & { direction: Direction }): Edited {
  const { entity, field } = locate(design, edit);
  return withFields(
    design,
    entity,
    moved(entity.fields, field.id, edit.direction),
    `Moved the field ${field.name} ${edit.direction}`,
  );
}
