import { blockKind } from '../blocks/index.ts';
import { entityIdOf, findScreen, isAboutOne, transitionOf } from '../lookup.ts';
import type { Block, Design, Screen } from '../schema.ts';
import { relink, type WantedLink } from '../starters/plan.ts';
import { type Edited, needed, screenOf } from './edit.ts';

/** Where the main control of a new block most likely leads. */
export function likelyLinks(design: Design, screen: Screen, { id, type, entity }: Block): WantedLink[] {
  const { mainControl, needsEntity } = blockKind(type);
  // A page header is complete without a button.
  if (!mainControl || type === 'page-header') return [];
  const start = { from: screen.id, control: `${id}.${mainControl}` };
  const about = design.screens.filter((other) => other.id !== screen.id && entityIdOf(other) === entity);
  const success = (target: Screen): string => `${target.id}:success`;
  if (mainControl === 'open') return [{ ...start, to: about.filter(isAboutOne).map((target) => target.id) }];
  if (mainControl === 'submit' && needsEntity) {
    return [{ ...start, to: [...about.filter(({ inMenu }) => inMenu), screen].map(success), effect: 'create' }];
  }
  // Any other button only shows that it was pressed, until the user says where it leads.
  return [{ ...start, to: [success(screen)] }];
}

/** Makes a control lead to a screen. With no screen to lead to, the control goes. `control` is `block.control`. */
export function link(design: Design, edit: { screen: string; control: string; to?: string }): Edited {
  const screen = screenOf(design, edit.screen);
  const [blockId = '', control = ''] = edit.control.split('.');
  const block = screen.blocks.find(({ id }) => id === blockId);
  needed(block && blockKind(block.type).controls?.[control], `control "${edit.control}" on ${screen.title}`);
  const old = transitionOf(design, screen.id, blockId, control);
  const without = { ...design, transitions: design.transitions.filter((it) => it !== old) };
  if (!edit.to) return { design: without, summary: `Took a link off ${screen.title}` };
  const target = needed(findScreen(design, edit.to), `screen "${edit.to}"`);
  const state = old?.effect || old?.feedback ? 'success' : 'default';
  const fromState = block?.type === 'empty-state' ? 'empty' : undefined;
  const wanted: WantedLink = {
    from: screen.id,
    control: edit.control,
    to: [`${target.id}:${state}`],
    fromState,
    effect: old?.effect,
    feedback: old?.feedback,
  };
  return {
    design: relink(without, [wanted]),
    summary: `Linked ${screen.title} to ${target.title}`,
  };
}
