import type { Edit } from '../../../core/design/edits/index.ts';
import { addableScreens } from '../../../core/design/edits/screens.ts';
import type { Screen } from '../../../core/design/schema.ts';
import { wordingList } from '../../../core/design/wording.ts';
import { uncapitalise } from '../../../core/text/words.ts';
import { blockActions, linking } from './block-changes.ts';
import { type Action, type Area, type Item, moves, type Scope } from './change.ts';
import { fieldActions, recordActions } from './field-changes.ts';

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
      block: id.split('.')[0],
      edit: (text) => ({ type: 'reword', screen: screen.id, wording: id, text }),
    })),
};

const eachScreen =
  (edit: (screen: Screen) => Item['edit']) =>
  ({ design }: Scope): Item[] =>
    design.screens.map((screen) => ({
      value: screen.id,
      label: screen.title,
      hint: screen.job,
      initial: screen.title,
      edit: edit(screen),
    }));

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
    value: 'rename',
    label: 'Rename one',
    prompt: 'Which screen?',
    typed: { prompt: 'What should it be called?', hint: 'The menu and the links to it follow.' },
    items: eachScreen(({ id }) => (text) => ({ type: 'reword', screen: id, wording: 'title', text })),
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
    { value: 'name', label: 'Name', initial: design.name, edit: (name): Edit => ({ type: 'rename-product', name }) },
  ],
};

const undo: Action = {
  value: 'undo',
  label: 'Undo',
  items: () => [{ value: 'last', label: 'Last', edit: { type: 'undo' } }],
};

/** The revisions that are picked from lists. A new kind is one more entry. */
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
    hint: 'A block, such as a table, a chart or a form.',
    onScreen: true,
    actions: blockActions,
  },
  { value: 'screen', label: 'A screen', hint: 'Add, rename, remove or reorder whole screens.', actions: screenActions },
  {
    value: 'link',
    label: 'Where a button leads',
    hint: 'Link one screen to another.',
    onScreen: true,
    actions: [linking],
  },
  {
    value: 'records',
    label: 'What it keeps track of',
    hint: 'Add a related kind of record, or name the samples.',
    actions: recordActions,
  },
  { value: 'name', label: 'The product’s name', hint: 'It heads every screen.', actions: [rename] },
  { value: 'undo', label: 'Undo the last change', hint: 'The sketch shows what would come back.', actions: [undo] },
];
