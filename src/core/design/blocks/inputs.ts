import { uncapitalise } from '../../text/words.ts';
import { FIELD_TYPE_LABELS } from '../field-types.ts';
import { findEntity } from '../lookup.ts';
import { currencySign, formatValue } from '../sample/cells.ts';
import type { Value } from '../sample/invent.ts';
import { sampleRecords } from '../sample/records.ts';
import type { Design, Field } from '../schema.ts';
import { columns, stack, text, type Wire } from '../wire.ts';
import type { Surround } from './kind.ts';

/** One field of a form, ready to draw. */
export interface Input {
  field: Field;
  value: Value;
  /** Set for a field that is picked from a list. */
  options: string[] | undefined;
  prefix: string | undefined;
  /** What to say when it is required and left empty. */
  missing: string;
  invalid: boolean;
  /** In place of the HTML input type that its field has. */
  control?: 'password';
  /** It takes a whole row. */
  wide: boolean;
}

export function inputOf(design: Design, field: Field, value: Value, invalid: boolean = false): Input {
  const target = field.type === 'reference' ? findEntity(design, field.entity) : undefined;
  const options = target
    ? sampleRecords(design, target).map(({ title }) => title)
    : field.type === 'choice'
      ? field.choices
      : undefined;
  return {
    field,
    value: invalid ? null : value,
    options,
    prefix: field.type === 'money' ? currencySign(field) : undefined,
    missing: `${options ? 'Choose' : 'Enter'} the ${uncapitalise(field.name)}`,
    invalid,
    wide: ['long-text', 'image', 'yes-no'].includes(field.type),
  };
}

/** The inputs of a block's entity. The first is always required, and is the one at fault in the error state. */
export function formInputs({ design, block, state, entity, record }: Surround, isEdit: boolean): Input[] {
  const isFilled = isEdit || state === 'loading' || state === 'error';
  const fields = entity.fields.filter(({ id }, index) => !index || (block.fields?.includes(id) ?? true));
  return fields.map((field, index) => {
    const value = isFilled ? (record.values[field.id] ?? null) : null;
    return index
      ? inputOf(design, field, value)
      : { ...inputOf(design, { ...field, required: true }, value, state === 'error'), wide: true };
  });
}

function inputWire({ field, value, options, invalid, missing }: Input): Wire {
  const rule = field.required ? `Required: left empty, it says "${missing}".` : 'Optional.';
  const note = {
    control: field.name,
    does: `Takes ${options ? `one of ${options.length} choices` : FIELD_TYPE_LABELS[field.type]}. ${rule}`,
  };
  if (field.type === 'yes-no') return text(`[${value ? 'x' : ' '}] ${field.name}`, undefined, note);
  const shown = field.type === 'image' ? 'Choose a file' : formatValue(field, value);
  return stack(
    { kind: 'input', label: field.name, value: shown, select: Boolean(options), note },
    invalid && text(`! ${missing}`, 'error'),
  );
}

export const inputsWire = (inputs: readonly Input[]): Wire =>
  stack(
    columns(22, inputs.filter(({ wide }) => !wide).map(inputWire)),
    ...inputs.filter(({ wide }) => wide).map(inputWire),
  );
