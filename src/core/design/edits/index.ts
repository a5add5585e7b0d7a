import type { Design } from '../schema.ts';
import { addBlock, moveBlock, removeBlock, swapBlock } from './blocks.ts';
import type { Edited } from './edit.ts';
import { addEntity, nameSamples } from './entities.ts';
import { addField, changeField, moveField, removeField, requireField } from './fields.ts';
import { link } from './links.ts';
import { accentBlock, addProposal, setLogo, setPictures, takeDirection } from './looks.ts';
import { addBlankScreen, addReadyScreen, moveScreen, removeScreen, setStates, showInMenu } from './screens.ts';
import { undo, wayBack } from './undo.ts';
import { renameProduct, reword } from './wording.ts';

const EDITS = {
  'rename-product': renameProduct,
  reword,
  'add-field': addField,
  'change-field': changeField,
  'require-field': requireField,
  'remove-field': removeField,
  'move-field': moveField,
  'add-block': addBlock,
  'remove-block': removeBlock,
  'move-block': moveBlock,
  'add-ready-screen': addReadyScreen,
  'add-blank-screen': addBlankScreen,
  'remove-screen': removeScreen,
  'move-screen': moveScreen,
  'show-in-menu': showInMenu,
  'set-states': setStates,
  'add-entity': addEntity,
  'name-samples': nameSamples,
  'swap-block': swapBlock,
  'set-logo': setLogo,
  'set-pictures': setPictures,
  'accent-block': accentBlock,
  'add-proposal': addProposal,
  'take-direction': takeDirection,
  link,
  undo,
};

/** One change to a design, as plain data. */
export type Edit = {
  [Type in keyof typeof EDITS]: { type: Type } & Parameters<(typeof EDITS)[Type]>[1];
}[keyof typeof EDITS];

/** Throws a Problem when the edit does not fit the design. The design passed in is not changed. */
export const applyEdit = (design: Design, edit: Edit): Edited =>
  (EDITS[edit.type] as (design: Design, edit: Edit) => Edited)(design, edit);

/** The design with the edit made, and recorded in its list of revisions. */
export function revise(design: Design, edit: Edit): Design {
  const { design: edited, summary } = applyEdit(design, edit);
  const back = edit.type !== 'undo' && { undo: wayBack(design, edited) };
  return { ...edited, revisions: [...design.revisions, { summary, edit: { ...edit }, ...back }] };
}
