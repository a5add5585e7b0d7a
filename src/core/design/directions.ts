import { blockKind } from './blocks/index.ts';
import { entityIdOf, findEntity, isMenu, isPublic } from './lookup.ts';
import { groupField } from './sample/figures.ts';
import { type Block, type Design, MAX_BLOCKS, type Screen, type Style } from './schema.ts';
import { familyOf } from './surfaces.ts';

/** Another way to arrange the same screens, within the same design system. */
export interface Direction {
  name: string;
  label: string;
  gains: string;
  givesUp: string;
  /** The well-known kind of product that it takes after. */
  after: string;
  styles: Style[];
  menu: 'side' | 'top';
  browse: string;
  form: 'form' | 'steps-form';
  /** Key figures go above each list. */
  figures?: boolean;
}

/** In order of preference. Those that differ too little from the design in hand are passed over. */
export const DIRECTIONS: readonly Direction[] = [
  {
    name: 'at-a-glance',
    label: 'At a glance',
    gains: 'More on one screen, and quick comparison.',
    givesUp: 'A gentle first impression, and any pictures in lists.',
    after: 'Issue trackers and back-office tools',
    styles: ['tight', 'quiet'],
    menu: 'side',
    browse: 'table',
    form: 'form',
    figures: true,
  },
  {
    name: 'showcase',
    label: 'Showcase',
    gains: 'A strong sense of the brand, and things known by sight.',
    givesUp: 'Fewer fit on a screen, so there is more scrolling.',
    after: 'Catalogues and magazines',
    styles: ['airy', 'branded', 'loud'],
    menu: 'top',
    browse: 'card-grid',
    form: 'form',
  },
  {
    name: 'step-by-step',
    label: 'Step by step',
    gains: 'One thing at a time, which suits newcomers.',
    givesUp: 'Speed for people who use it all day.',
    after: 'Public-service websites',
    styles: ['airy', 'centred', 'quiet'],
    menu: 'top',
    browse: 'list',
    form: 'steps-form',
  },
  {
    name: 'by-stage',
    label: 'By stage',
    gains: 'It shows at once where things pile up.',
    givesUp: 'Sorting, and comparing one with the next.',
    after: 'Kanban boards',
    styles: ['tight', 'branded', 'centred'],
    menu: 'side',
    browse: 'board',
    form: 'steps-form',
  },
];

function withMenu(design: Design, screen: Screen, { menu }: Direction): Block[] {
  const rest = screen.blocks.filter((block) => !isMenu(block));
  // A phone and an extension have one right place for a menu, and a menu with a button must stay on top.
  const isFixed =
    ['phone', 'extension'].includes(familyOf(design.target) ?? '') ||
    isPublic(screen) ||
    screen.blocks.some((it) => isMenu(it) && it.text?.action);
  if (isFixed || rest.length === screen.blocks.length) return screen.blocks;
  const type = menu === 'side' ? 'side-nav' : 'top-nav';
  return [{ id: type, type }, ...screen.blocks.filter((block) => block.type === 'bottom-nav'), ...rest];
}

function reshaped(design: Design, screen: Screen, direction: Direction): Screen {
  const entity = findEntity(design, entityIdOf(screen));
  const isMainList = ({ type, variant, width }: Block): boolean =>
    blockKind(type).mainControl === 'open' && !variant && !width;
  const browse = direction.browse === 'board' && !(entity && groupField(entity)) ? 'list' : direction.browse;
  const blocks = withMenu(design, screen, direction).map((block): Block => {
    if (block === screen.blocks.find(isMainList)) return { ...block, type: browse };
    // The wording of the two kinds of form has the same keys, apart from the names of the steps.
    return ['form', 'steps-form'].includes(block.type) && !block.variant ? { ...block, type: direction.form } : block;
  });
  const list = blocks.findIndex(isMainList);
  const hasRoom = blocks.length < MAX_BLOCKS && !blocks.some(({ id }) => id === 'stat-tiles');
  const wantsFigures = direction.figures && list >= 0 && hasRoom && screen.inMenu && !isPublic(screen);
  return {
    ...screen,
    blocks: wantsFigures
      ? blocks.toSpliced(list, 0, { id: 'stat-tiles', type: 'stat-tiles', entity: blocks[list]?.entity })
      : blocks,
  };
}

/** Blocks keep their ids, so every link and every piece of the user's wording carries over. */
export const inDirection = (design: Design, direction: Direction): Design => ({
  ...design,
  styles: direction.styles,
  screens: design.screens.map((screen) => reshaped(design, screen, direction)),
});
