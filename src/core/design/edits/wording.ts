import { blocksOf } from '../scene.ts';
import type { Design } from '../schema.ts';
import { type Edited, needed, refuse, replaced, screenOf, withScreen } from './edit.ts';

export function renameProduct(design: Design, { name }: { name: string }): Edited {
  if (!name) throw refuse('A product needs a name.', 'Type one.');
  return { design: { ...design, name }, summary: `Renamed the product to "${name}"` };
}

/** `wording` is an id from `wordingList`. */
export function reword(design: Design, edit: { screen: string; wording: string; text: string }): Edited {
  const screen = screenOf(design, edit.screen);
  const summary = edit.text ? `Reworded a text on ${screen.title} to "${edit.text}"` : `Hid a text on ${screen.title}`;
  if (edit.wording === 'title') {
    if (!edit.text) throw refuse('A screen needs a title.', 'Type one.');
    return {
      design: withScreen(design, { ...screen, title: edit.text }),
      summary: `Renamed ${screen.title} to "${edit.text}"`,
    };
  }
  const [blockId, key = ''] = edit.wording.split('.');
  const block = needed(
    blocksOf(screen).find(({ id }) => id === blockId),
    `block "${blockId}" on ${screen.title}`,
  );
  const text = { ...block.text, [key]: edit.text };
  // The toast and the empty state may be there only because a state needs them. Their wording is then the screen's.
  const changed = screen.blocks.includes(block)
    ? { ...screen, blocks: replaced(screen.blocks, { ...block, text }) }
    : { ...screen, stateText: { ...screen.stateText, [block.id]: text } };
  return { design: withScreen(design, changed), summary };
}
