import { uniqueSlug } from '../../text/words.ts';
import { DIRECTIONS, inDirection } from '../directions.ts';
import { type Design, MAX_BLOCKS } from '../schema.ts';
import { type Edited, needed, refuse, replaced, screenOf, withScreen } from './edit.ts';

/** With no path, the generated mark is used again. */
export function setLogo({ logo: _logo, ...design }: Design, { path }: { path?: string }): Edited {
  return {
    design: { ...design, ...(path && { logo: path }) } as Design,
    summary: path ? 'Put your logo in' : 'Took your logo out',
  };
}

export function setPictures({ pictures: _pictures, ...design }: Design, { paths }: { paths: string[] }): Edited {
  const summary = paths.length ? 'Put your pictures in' : 'Took your pictures out';
  return { design: { ...design, ...(paths.length > 0 && { pictures: paths }) } as Design, summary };
}

/** `extension` is the id of an approved colour extension. */
export function accentBlock(design: Design, edit: { screen: string; block: string; extension: string }): Edited {
  const screen = screenOf(design, edit.screen);
  const block = needed(
    screen.blocks.find(({ id }) => id === edit.block),
    `block "${edit.block}" on ${screen.title}`,
  );
  const blocks = replaced(screen.blocks, { ...block, accent: edit.extension });
  return {
    design: withScreen(design, { ...screen, blocks }),
    summary: `Gave a block on ${screen.title} its own colour`,
  };
}

/** Marks the place of a component that the design system has only on paper. */
export function addProposal(design: Design, edit: { screen: string; title: string; purpose: string }): Edited {
  const screen = screenOf(design, edit.screen);
  if (screen.blocks.length >= MAX_BLOCKS)
    throw refuse(`${screen.title} already has ${MAX_BLOCKS} blocks.`, 'Remove one first.');
  const id = uniqueSlug(
    'proposal',
    screen.blocks.map((block) => block.id),
  );
  const blocks = [...screen.blocks, { id, type: 'proposal', text: { title: edit.title, body: edit.purpose } }];
  return {
    design: withScreen(design, { ...screen, blocks }),
    summary: `Marked a place for ${edit.title} on ${screen.title}`,
  };
}

export function takeDirection(design: Design, edit: { direction: string }): Edited {
  const direction = needed(
    DIRECTIONS.find(({ name }) => name === edit.direction),
    `direction "${edit.direction}"`,
  );
  return { design: inDirection(design, direction), summary: `Took the direction "${direction.label}"` };
}
