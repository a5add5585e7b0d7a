import { VOICE_GUIDES, type VoiceGuide } from '../system/voices.ts';
import { feedbackOf } from './blocks/feedback.ts';
import { blockKind } from './blocks/index.ts';
import type { BlockKind, Link, Surround } from './blocks/kind.ts';
import { builtPlace, entityIdOf, findEntity, findScreen, NO_ENTITY, transitionOf } from './lookup.ts';
import { type SampleRecord, sampleRecords } from './sample/records.ts';
import { type Block, type Design, type Entity, type Screen, type ScreenState, STATES } from './schema.ts';

/** A block with everything that it shows worked out. */
export interface Staged {
  kind: BlockKind;
  block: Block;
  entity: Entity;
  content: { text: Record<string, string> };
  /** The links that it asked for. */
  links: Link[];
  /** Drawn as its skeleton. */
  loading: boolean;
}

/** What one page shows. Every renderer draws from this, so they cannot disagree. */
export interface Scene {
  design: Design;
  screen: Screen;
  state: ScreenState;
  blocks: Staged[];
}

const loadsData = ({ type }: Block): boolean => Boolean(blockKind(type).loads);

/** The states that a screen's blocks can show. */
export function possibleStates({ blocks }: Pick<Screen, 'blocks'>): ScreenState[] {
  const own = blocks.flatMap(({ type }) => blockKind(type).states ?? []);
  const isDialog = blocks.some(({ type }) => blockKind(type).region === 'overlay');
  const loaded = blocks.some(loadsData) && !isDialog ? ['empty', 'loading', 'error'] : [];
  return STATES.filter((state) => ['default', ...own, ...loaded, ...(isDialog ? [] : ['success'])].includes(state));
}

/** The screen's own blocks, and those that its states need even when they were not added. */
export function blocksOf(screen: Screen): Block[] {
  const needs = (type: string, states: ScreenState[]): Block[] =>
    states.some((state) => screen.states.includes(state)) && !screen.blocks.some((block) => block.type === type)
      ? [{ id: type, type, text: screen.stateText?.[type] }]
      : [];
  const canBeEmpty = possibleStates(screen).includes('empty');
  return [
    ...screen.blocks,
    ...(canBeEmpty ? needs('empty-state', ['empty', 'error']) : []),
    ...needs('toast', ['success']),
  ];
}

export function surround(
  design: Design,
  screen: Screen,
  state: ScreenState,
  block: Block,
  voice: VoiceGuide,
): Surround {
  const entity = findEntity(design, block.entity ?? entityIdOf(screen)) ?? design.entities[0] ?? NO_ENTITY;
  const records = sampleRecords(design, entity);
  const link = (control: string): Link | undefined => {
    const transition = transitionOf(design, screen.id, block.id, control);
    const target = transition && findScreen(design, transition.to.screen);
    return (
      target && {
        ...builtPlace(design, transition.to),
        title: target.title,
        transition,
        feedback: feedbackOf(design, transition, voice),
      }
    );
  };
  return { design, screen, state, block, voice, entity, records, record: records[0] as SampleRecord, link };
}

export const wordingOf = (at: Surround): Record<string, string> => ({
  ...blockKind(at.block.type).wording(at),
  ...at.block.text,
});

function stage(at: Surround): Staged {
  const kind = blockKind(at.block.type);
  const links: Link[] = [];
  const link = (control: string): Link | undefined => {
    const found = at.link(control);
    if (found) links.push(found);
    return found;
  };
  const text = wordingOf(at);
  const content = { ...kind.content({ ...at, link }, text), text };
  return {
    kind,
    block: at.block,
    entity: at.entity,
    content,
    links,
    loading: at.state === 'loading' && Boolean(kind.loads),
  };
}

export function sceneOf(
  design: Design,
  screen: Screen,
  state: ScreenState,
  voice: VoiceGuide = VOICE_GUIDES.plain,
): Scene {
  const all = blocksOf(screen);
  const isDialog = all.some(({ type }) => blockKind(type).region === 'overlay');
  // Behind a dialog the page stays at rest: the state belongs to the dialog.
  const stateOf = ({ type }: Block): ScreenState =>
    isDialog && blockKind(type).region !== 'overlay' ? 'default' : state;
  const hasNoData = !isDialog && (state === 'empty' || state === 'error') && all.some(loadsData);
  const standIn = all.find(({ type }) => type === 'empty-state');
  const firstLoaded = all.find(loadsData);
  const shown = all.flatMap((block) => {
    if (block.type === 'toast') return state === 'success' ? [block] : [];
    if (block === standIn) return firstLoaded ? [] : [block];
    if (!hasNoData || !loadsData(block)) return [block];
    return block === firstLoaded && standIn ? [standIn] : [];
  });
  return {
    design,
    screen,
    state,
    blocks: shown.map((block) => stage(surround(design, screen, stateOf(block), block, voice))),
  };
}
