import { capitalise, slugify } from '../../text/words.ts';
import { nounsOf } from '../blocks/kind.ts';
import { findNoun } from '../sample/nouns.ts';
import type { Block, Entity } from '../schema.ts';
import { block, type Plan, screen } from './plan.ts';
import type { Browser, Starter } from './starter.ts';

/** The ids that starters and targets give their own screens. A noun such as "option" must keep clear of them. */
const RESERVED =
  /^(home|about|overview|pricing|shop|cart|checkout|thanks|diary(-entry)?|cancel|welcome|sign-(in|up)|set-up|inbox|account|notifications|preferences|popup|options|pick-a-time|your-details)$/;

export function recordScreenIds({ id, plural }: Entity) {
  const many = slugify(plural, id);
  return {
    list: many === id || RESERVED.test(many) || /-\d+$/.test(id) ? `${id}-list` : many,
    detail: RESERVED.test(id) ? `${id}-details` : id,
    add: `add-${id}`,
    edit: `edit-${id}`,
    remove: `delete-${id}`,
  };
}

const PATTERNS: Record<Browser, (many: string) => [name: string, why: string]> = {
  table: (many) => ['Table with search', `People come to compare ${many}, or to find one among many.`],
  'card-grid': (many) => ['Card grid', `People know ${many} by sight, so the pictures lead.`],
  board: (many) => ['Board', `What matters most about ${many} is the stage that each is at.`],
  list: (many) => ['List with search', `People come to find one of many ${many}, often on a phone.`],
};

/** List, view, add, edit and delete, for one entity. */
export function recordsPlan(
  entity: Entity,
  { shell, browse = 'table' }: { shell: readonly Block[]; browse?: Browser },
): Plan {
  const { one, many } = nounsOf(entity);
  const { list, detail, add, edit, remove } = recordScreenIds(entity);
  const of = { entity: entity.id };
  const recordBlocks = [...shell, block('page-header', { ...of, variant: 'record' }), block('detail', of)];
  return {
    screens: [
      screen({
        id: list,
        title: entity.plural,
        job: `${capitalise(findNoun(entity.name)?.purpose ?? `all your ${many}, in one place`)}.`,
        primaryAction: `Add ${one}`,
        entryPoint: 'The menu',
        pattern: PATTERNS[browse](many),
        inMenu: true,
        blocks: [...shell, block('page-header'), block(browse, of), block('empty-state')],
      }),
      screen({
        id: detail,
        title: `${entity.name} details`,
        job: `See everything about one ${one}.`,
        primaryAction: `Edit ${one}`,
        entryPoint: `A row of ${entity.plural}`,
        pattern: ['Detail page', 'One record has more to it than a row can hold.'],
        blocks: [...recordBlocks, block('timeline', of)],
        states: ['default', 'loading', 'error', 'success'],
      }),
      screen({
        id: add,
        title: `Add ${one}`,
        job: `Record a new ${one}.`,
        primaryAction: `Add ${one}`,
        entryPoint: `The main button of ${entity.plural}`,
        pattern: ['Single-page form', 'There are few enough fields to see them all at once.'],
        blocks: [...shell, block('page-header'), block('form', of)],
        states: ['default', 'loading', 'error'],
      }),
      screen({
        id: edit,
        title: `Edit ${one}`,
        job: `Correct or update a saved ${one}.`,
        primaryAction: 'Save changes',
        entryPoint: `The main button of ${entity.name} details`,
        pattern: ['Single-page form', 'It matches the form that added the record.'],
        blocks: [...shell, block('page-header'), block('form', { ...of, variant: 'edit' })],
        states: ['default', 'error'],
      }),
      screen({
        id: remove,
        title: `Delete ${one}`,
        job: 'Make sure before anything is lost.',
        primaryAction: `Delete ${one}`,
        entryPoint: 'The Delete button',
        pattern: ['Confirmation dialog', 'Deleting cannot be undone.'],
        blocks: [...recordBlocks, block('dialog', { ...of, variant: 'delete' })],
        states: ['default', 'error'],
      }),
    ],
    links: [
      { from: list, control: 'page-header.primary', to: [add] },
      { from: list, control: `${browse}.open`, to: [detail, edit] },
      { from: list, control: 'empty-state.action', to: [add], fromState: 'empty' },
      { from: detail, control: 'page-header.back', to: [list] },
      { from: detail, control: 'page-header.primary', to: [edit] },
      { from: detail, control: 'page-header.danger', to: [remove] },
      { from: add, control: 'page-header.back', to: [list] },
      { from: add, control: 'form.submit', to: [`${list}:success`], effect: 'create' },
      { from: add, control: 'form.cancel', to: [list] },
      { from: edit, control: 'page-header.back', to: [detail, list] },
      { from: edit, control: 'form.submit', to: [`${detail}:success`, `${list}:success`], effect: 'update' },
      { from: edit, control: 'form.cancel', to: [detail, list] },
      { from: edit, control: 'form.danger', to: [remove] },
      { from: remove, control: 'dialog.confirm', to: [`${list}:success`], effect: 'delete' },
      { from: remove, control: 'dialog.cancel', to: [detail, edit, list] },
    ],
  };
}

export const records: Starter = {
  name: 'records',
  label: 'Keeping track of things',
  summary: 'A list to search, with screens to view, add, edit and delete.',
  noun: {
    prompt: 'What does it keep track of?',
    hint: 'One thing, in your own words: booking, recipe, customer, beehive.',
    usual: 'project',
  },
  asksBrowse: true,
  plan: ({ entity, browse }) => recordsPlan(entity, { shell: [block('top-nav')], browse }),
};
