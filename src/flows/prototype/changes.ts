import { blockKind } from '../../core/design/blocks/index.ts';
import { addableKinds } from '../../core/design/edits/blocks.ts';
import { refuse } from '../../core/design/edits/edit.ts';
import { applyEdit, type Edit } from '../../core/design/edits/index.ts';
import { addableScreens } from '../../core/design/edits/screens.ts';
import { fieldListSchema, formatField, type TypedField } from '../../core/design/entities.ts';
import { FIELD_TYPE_LABELS } from '../../core/design/field-types.ts';
import type { Block, Design, Entity, Field, Screen } from '../../core/design/schema.ts';
import { wordingList } from '../../core/design/wording.ts';
import { Problem } from '../../core/problem.ts';
import type { VoiceGuide } from '../../core/system/voices.ts';
import { uncapitalise } from '../../core/text/words.ts';
import type { Choice } from '../engine/steps.ts';

/** What a change is picked from. */
export interface Scope {
  design: Design;
  screen: Screen;
  voice: VoiceGuide;
}

/** Something that can be changed. Its edit is a function when it needs typed text. */
export interface Item extends Choice {
  edit: Edit | ((text: string) => Edit);
  /** The text as it is now. */
  initial?: string;
}

export interface Action extends Choice {
  /** Asks for the item. Absent when there is only ever one. */
  prompt?: string;
  typed?: { prompt: string; hint: string };
  items(scope: Scope): Item[];
}

export interface Area extends Choice {
  /** The user picks a screen first. */
  onScreen?: boolean;
  actions: Action[];
}

function oneField(text: string): TypedField {
  const { data: [field, ...others] = [], error } = fieldListSchema.safeParse(text);
  if (field && !others.length) return field;
  throw refuse(error?.issues[0]?.message ?? 'That is more than one field.', 'Give one field.');
}

type FieldAt = { entity: string; field: string };

const eachField =
  (edit: (at: FieldAt, field: Field) => Item['edit']) =>
  ({ design }: Scope): Item[] =>
    design.entities.flatMap((entity) =>
      entity.fields.map((field) => ({
        value: design.entities.length > 1 ? `${entity.id}.${field.id}` : field.id,
        label: design.entities.length > 1 ? `${entity.name}: ${field.name}` : field.name,
        hint: `Holds ${field.choices?.join(' / ') ?? FIELD_TYPE_LABELS[field.type]}. ${field.required ? 'Required' : 'Optional'}.`,
        initial: formatField(field),
        edit: edit({ entity: entity.id, field: field.id }, field),
      })),
    );

const eachBlock =
  (edit: (at: { screen: string; block: string }) => Edit) =>
  ({ screen }: Scope): Item[] =>
    screen.blocks.map(({ id, type }: Block) => ({
      value: id,
      label: blockKind(type).label,
      hint: blockKind(type).summary,
      edit: edit({ screen: screen.id, block: id }),
    }));

const eachScreen =
  (edit: (screen: Screen) => Edit) =>
  ({ design }: Scope): Item[] =>
    design.screens.map((screen) => ({ value: screen.id, label: screen.title, hint: screen.job, edit: edit(screen) }));

const FIELD_HINT =
  'A name, with any choices in brackets or a type after a colon: Size (Small / Large), Weight: number.';
const newField = ({ id, name }: Entity): Item => ({
  value: id,
  label: name,
  edit: (text) => ({ type: 'add-field', entity: id, typed: oneField(text) }),
});

const moves = (noun: string, items: (direction: 'up' | 'down') => Action['items']): Action[] =>
  (['up', 'down'] as const).map((direction) => ({
    value: `move-${direction}`,
    label: `Move one ${direction === 'up' ? 'earlier' : 'later'}`,
    prompt: `Which ${noun} should move?`,
    items: items(direction),
  }));

const wording: Action = {
  value: 'reword',
  label: 'Reword',
  prompt: 'Which words?',
  typed: { prompt: 'What should it say?', hint: 'Leave a subtitle or a note empty to hide it.' },
  items: ({ design, screen, voice }) =>
    wordingList(design, screen, voice).map(({ id, where, text: now }) => ({
      value: id,
      label: now || `(${uncapitalise(where)})`,
      hint: where,
      initial: now,
      edit: (text) => ({ type: 'reword', screen: screen.id, wording: id, text }),
    })),
};

const fieldActions: Action[] = [
  {
    value: 'add',
    label: 'Add one',
    prompt: 'Add it to what?',
    typed: { prompt: 'What is the new field called?', hint: FIELD_HINT },
    items: ({ design }) => design.entities.map(newField),
  },
  {
    value: 'change',
    label: 'Rename one, or change what it holds',
    prompt: 'Which field?',
    typed: { prompt: 'What should it be?', hint: FIELD_HINT },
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

const blockActions: Action[] = [
  {
    value: 'add',
    label: 'Add one',
    prompt: 'Which kind of block?',
    items: ({ design, screen }) =>
      addableKinds(design, screen).map(({ type, label, summary }) => ({
        value: type,
        label,
        hint: summary,
        edit: { type: 'add-block', screen: screen.id, blockType: type },
      })),
  },
  {
    value: 'remove',
    label: 'Remove one',
    prompt: 'Which block should go?',
    items: eachBlock((at) => ({ type: 'remove-block', ...at })),
  },
  ...moves('block', (direction) => eachBlock((at) => ({ type: 'move-block', ...at, direction }))),
];

const screenActions: Action[] = [
  {
    value: 'add',
    label: 'Add a ready-made one',
    prompt: 'Which screen?',
    items: ({ design }) =>
      addableScreens(design).map(({ id, title, job }) => ({
        value: id,
        label: title,
        hint: job,
        edit: { type: 'add-ready-screen', screen: id },
      })),
  },
  {
    value: 'add-blank',
    label: 'Add a blank one',
    typed: {
      prompt: 'What is the new screen called?',
      hint: 'It goes in the menu. Add blocks to it in the next round.',
    },
    items: () => [{ value: 'blank', label: 'Blank', edit: (title) => ({ type: 'add-blank-screen', title }) }],
  },
  {
    value: 'remove',
    label: 'Remove one',
    prompt: 'Which screen should go?',
    items: eachScreen(({ id }) => ({ type: 'remove-screen', screen: id })),
  },
  {
    value: 'menu',
    label: 'Put one in the menu, or take it out',
    prompt: 'Which screen?',
    items: eachScreen(({ id, inMenu }) => ({ type: 'show-in-menu', screen: id, inMenu: !inMenu })),
  },
  ...moves('screen', (direction) => eachScreen(({ id }) => ({ type: 'move-screen', screen: id, direction }))),
];

const rename: Action = {
  value: 'rename',
  label: 'Rename',
  typed: { prompt: 'What should it be called?', hint: 'Its folder keeps its name.' },
  items: ({ design }) => [
    { value: 'name', label: 'Name', initial: design.name, edit: (name) => ({ type: 'rename-product', name }) },
  ],
};

/** Every revision that the wizard offers, apart from the state matrix. A new kind is one more entry. */
export const AREAS: Area[] = [
  {
    value: 'wording',
    label: 'Some wording',
    hint: 'A title, a button or a message.',
    onScreen: true,
    actions: [wording],
  },
  { value: 'field', label: 'A field', hint: 'What is recorded, wherever it shows.', actions: fieldActions },
  {
    value: 'block',
    label: 'A part of a screen',
    hint: 'A block, such as a table or a form.',
    onScreen: true,
    actions: blockActions,
  },
  { value: 'screen', label: 'A screen', hint: 'Add, remove or reorder whole screens.', actions: screenActions },
  { value: 'name', label: 'The product’s name', hint: 'It heads every screen.', actions: [rename] },
];

function isPossible(design: Design, { edit }: Item): boolean {
  try {
    return typeof edit === 'function' || applyEdit(design, edit) !== undefined;
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
}

/** Only what would work is offered. */
export const itemsOf = (action: Action, scope: Scope): Item[] =>
  action.items(scope).filter((item) => isPossible(scope.design, item));
export const actionsOf = ({ actions }: Area, scope: Scope): Action[] =>
  actions.filter((action) => action.items(scope).some((item) => isPossible(scope.design, item)));
