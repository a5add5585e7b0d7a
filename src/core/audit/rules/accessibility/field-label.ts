import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

export const fieldLabel = rule({
  id: 'field-label',
  category: 'accessibility',
  severity: 'low',
  title: 'A label does not help',
  needs: ['labels'],
  check: ({ labels }) =>
    advise(labels, {
      orphan: (id) => ({
        title: 'A label belongs to no field',
        detail: `No field has the id "${id}". Make for= match the id of the field.`,
        wcag: ['1.3.1'],
      }),
      empty: () => ({
        title: 'A label is empty',
        detail: "This field's label has no text. Say in it what to enter.",
      }),
      vague: (name) => ({
        title: 'A label is vague',
        detail: `"${name}" does not say what to enter. Name what the field asks for.`,
        wcag: ['2.4.6'],
      }),
      several: (names) => ({
        title: 'A field has several labels',
        detail: `"${names}" label one field, and some screen readers say only one. Keep a single label.`,
      }),
      'same-text': (name) => ({
        title: 'Different fields have the same label',
        detail: `Two fields of one group are called "${name}". Word them apart, or put each in a fieldset.`,
      }),
      placeholder: (text) => ({
        title: "A placeholder is a field's only visible label",
        detail: `"${text}" disappears as soon as someone types. Add a label that stays.`,
      }),
      unseen: (name) => ({
        title: "A field's label cannot be seen",
        detail: `Only screen readers are told that this field is "${name}". Show its label.`,
      }),
      far: (name) => ({
        title: 'A label is far from its field',
        detail: `With a magnifier, "${name}" and its field are not in view together. Move them closer.`,
      }),
    }),
});
