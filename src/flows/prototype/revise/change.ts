import { applyEdit, type Edit } from '../../../core/design/edits/index.ts';
import type { Design, Screen } from '../../../core/design/schema.ts';
import { Problem } from '../../../core/problem.ts';
import type { VoiceGuide } from '../../../core/system/voices.ts';
import type { Choice } from '../../engine/steps.ts';

/** What a change is picked from. */
export interface Scope {
  design: Design;
  screen: Screen;
  voice: VoiceGuide;
}

/** Something that can be changed. Its edit is a function when it needs typed text, or a screen to lead to. */
export interface Item extends Choice {
  edit: Edit | ((answer: string) => Edit);
  /** The text as it is now. */
  initial?: string;
  /** The block that it belongs to. */
  block?: string;
}

export interface Action extends Choice {
  /** Asks for the item. Absent when there is only ever one. */
  prompt?: string;
  typed?: { prompt: string; hint: string };
  /** It asks which screen the item should lead to. */
  leads?: boolean;
  items(scope: Scope): Item[];
}

export interface Area extends Choice {
  /** The user picks a screen first. */
  onScreen?: boolean;
  actions: Action[];
}

/** The value of "leads nowhere". No screen has it, since an id never holds two dashes in a row. */
export const NOWHERE = 'no--link';

export const moves = (noun: string, items: (direction: 'up' | 'down') => Action['items']): Action[] =>
  (['up', 'down'] as const).map((direction) => ({
    value: `move-${direction}`,
    label: `Move one ${direction === 'up' ? 'earlier' : 'later'}`,
    prompt: `Which ${noun} should move?`,
    items: items(direction),
  }));

const verdicts = new WeakMap<Design, Map<string, boolean>>();

/** Remembered, because every key press asks it again of every item. */
function isPossible(design: Design, { edit }: Item): boolean {
  if (typeof edit === 'function') return true;
  const known = verdicts.get(design) ?? new Map<string, boolean>();
  const key = JSON.stringify(edit);
  verdicts.set(design, known);
  try {
    if (!known.has(key)) known.set(key, applyEdit(design, edit) !== undefined);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    known.set(key, false);
  }
  return known.get(key) === true;
}

/** Only what would work is offered. */
export const itemsOf = (action: Action, scope: Scope): Item[] =>
  action.items(scope).filter((item) => isPossible(scope.design, item));
export const actionsOf = ({ actions }: Area, scope: Scope): Action[] =>
  actions.filter((action) => action.items(scope).some((item) => isPossible(scope.design, item)));
