import { type Definition, DISABLED, ICON, POINTER_STATES } from './definition.ts';

export const NOTES = {
  hint: { from: 'field-hint', about: 'Optional help' },
  error: { from: 'field-error', about: 'What is wrong, and how to mend it' },
  icon: ICON,
};
export const INVALID = 'It has aria-invalid="true", and the error shows.';
export const DESCRIBED =
  'The hint and the error are tied to it with aria-describedby. An error also sets aria-invalid="true".';

const field = {
  sheets: ['input', 'standalone/field', 'standalone/input'],
  parts: {
    root: { from: 'field', about: 'Holds the label, the control and its notes' },
    label: { from: 'field-label', about: 'A label that is always visible' },
    required: { from: 'field-required', about: 'The word "Required", inside the label' },
    control: { from: 'input', about: 'The native control' },
    ...NOTES,
  },
  variants: {
    default: { about: 'On a page or a card' },
    filled: { from: 'field-filled', about: 'Tinted, in toolbars and dense forms' },
  },
  sizes: {
    sm: { from: 'field-sm', about: 'In tables and toolbars' },
    md: { about: 'Most forms' },
    lg: { from: 'field-lg', about: 'A form with one or two fields' },
  },
  states: {
    ...POINTER_STATES,
    disabled: DISABLED,
    loading: 'The root has data-loading="true" while something is fetched or checked.',
    error: INVALID,
    empty: 'It has no value, so the placeholder shows.',
  },
  target: 'control',
  boundary: 'control',
  aria: [
    'A label element names the control. A placeholder is never the label.',
    DESCRIBED,
    'While loading, the root has aria-busy="true".',
  ],
  responsive: 'It fills the width that it is given.',
  stage: 'field',
} satisfies Partial<Definition>;

const typedStates = {
  ...field.states,
  'read-only': 'It has the readonly attribute: it can be focused and copied, but not changed.',
};

export const input: Definition = {
  ...field,
  kind: 'input',
  label: 'Input',
  purpose: 'Takes one line of text.',
  aliases: ['text field', 'textfield', 'field', 'search'],
  states: typedStates,
  keyboard: { Tab: 'Moves the focus to it.', Enter: 'Submits its form.' },
};

export const textarea: Definition = {
  ...field,
  kind: 'textarea',
  label: 'Textarea',
  purpose: 'Takes several lines of text.',
  aliases: ['text area', 'comment box'],
  states: typedStates,
  keyboard: { Tab: 'Moves the focus to it, and on again.', Enter: 'Starts a new line.' },
  responsive: 'It fills the width that it is given, and can be dragged taller.',
};

export const select: Definition = {
  ...field,
  kind: 'select',
  label: 'Select',
  purpose: 'Picks one value from a long list.',
  aliases: ['picker', 'combobox', 'listbox'],
  sheets: [...field.sheets, 'standalone/select'],
  parts: { ...field.parts, box: { from: 'input-select', about: 'Holds the select and its arrow' } },
  states: { ...field.states, empty: 'The chosen option is the one with an empty value.' },
  keyboard: {
    Tab: 'Moves the focus to it.',
    Space: 'Opens the list.',
    'Down, Up': 'Moves through the options.',
    'A letter': 'Moves to the next option that starts with it.',
    Escape: 'Closes the list.',
  },
  responsive: 'It fills the width that it is given. Phones show their own picker.',
};
