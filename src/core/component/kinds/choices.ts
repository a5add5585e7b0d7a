import { type Definition, DISABLED, ONE_VARIANT, POINTER_STATES, PRESSED } from './definition.ts';
import { DESCRIBED, INVALID, NOTES } from './fields.ts';

const states = { ...POINTER_STATES, active: PRESSED, disabled: DISABLED, selected: 'It is checked.' };

const tick = {
  sheets: ['input', 'standalone/field', 'standalone/check'],
  sizes: { sm: { from: 'field-sm', about: 'In filters and tables' }, md: { about: 'Most forms' } },
  states: { ...states, error: INVALID },
  needs: ['selected'],
  target: 'control',
  boundary: 'control',
  stage: 'field',
} satisfies Partial<Definition>;

const option = { from: 'check', about: 'A label element around the control and its words' };
const control = { from: 'check-control', about: 'The native input' };

export const checkbox: Definition = {
  ...tick,
  kind: 'checkbox',
  label: 'Checkbox',
  purpose: 'A yes or a no, which counts once the form is sent.',
  aliases: ['check box', 'tick box'],
  parts: {
    root: { from: 'field', about: 'Holds the option and its notes' },
    option,
    control,
    label: { about: 'What ticking it means' },
    ...NOTES,
  },
  variants: ONE_VARIANT,
  aria: [
    'It is a native checkbox inside its label, so that the words can be pressed too.',
    'When only some of a group are ticked, its indeterminate property is set.',
    DESCRIBED,
  ],
  keyboard: { Tab: 'Moves the focus to it.', Space: 'Ticks or unticks it.' },
  responsive: 'Long labels wrap beside the box.',
};

export const radioGroup: Definition = {
  ...tick,
  kind: 'radio-group',
  label: 'Radio group',
  purpose: 'Picks one of a few options, all in view.',
  aliases: ['radio', 'radios', 'radio button'],
  sheets: [...tick.sheets, 'standalone/radio-group'],
  parts: {
    root: { from: 'field', about: 'A fieldset' },
    label: { from: 'field-label', about: 'The legend, which asks the question' },
    options: { from: 'radio-options', about: 'Holds the options' },
    option,
    control,
    ...NOTES,
  },
  variants: {
    stacked: { about: 'One option under another' },
    inline: { from: 'radio-inline', about: 'Two or three short options in a row' },
  },
  aria: [
    'It is a fieldset with role="radiogroup", named by its legend. Its native radio buttons share one name.',
    DESCRIBED,
  ],
  keyboard: {
    Tab: 'Moves the focus to the checked option, or else the first.',
    'Arrow keys': 'Checks the next or previous option.',
    Space: 'Checks the option that has the focus.',
  },
  responsive: 'Long labels wrap beside their buttons.',
};

export const toggle: Definition = {
  kind: 'switch',
  label: 'Switch',
  purpose: 'Turns something on or off at once.',
  aliases: ['toggle'],
  sheets: ['switch', 'standalone/switch'],
  parts: {
    root: { from: 'switch-row', about: 'A label element around the control and its words' },
    control: { from: 'switch', about: 'The track and its thumb' },
    label: { about: 'What it turns on' },
  },
  variants: ONE_VARIANT,
  sizes: { sm: { from: 'switch-sm', about: 'In tables and menus' }, md: { about: 'Most places' } },
  states: { ...states, loading: 'The root has data-loading="true" while the change is saved.', selected: 'It is on.' },
  needs: ['selected'],
  target: 'control',
  boundary: 'control',
  aria: [
    'It is a native checkbox with role="switch", inside its label.',
    'The label stays the same whether it is on or off.',
  ],
  keyboard: { Tab: 'Moves the focus to it.', Space: 'Turns it on or off.' },
  responsive: 'The track keeps its size, and long labels wrap beside it.',
  stage: 'field',
};
