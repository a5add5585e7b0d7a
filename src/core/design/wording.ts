import { VOICE_GUIDES, type VoiceGuide } from '../system/voices.ts';
import { blockKind } from './blocks/index.ts';
import { wordsOf } from './field-types.ts';
import { blocksOf, surround, wordingOf } from './scene.ts';
import type { Block, Design, Screen } from './schema.ts';

/** One piece of text that the user can change. */
export interface Wording {
  /** `title`, or `<block id>.<key>`. */
  id: string;
  where: string;
  text: string;
}

/** A block's wording by key, the labels of its unlinked controls too. */
export const allWording = (design: Design, screen: Screen, block: Block, voice: VoiceGuide): Record<string, string> =>
  wordingOf(surround(design, screen, 'default', block, voice));

/** The wording of a screen, without the labels of controls that lead nowhere and so are not shown. */
export function wordingList(design: Design, screen: Screen, voice: VoiceGuide = VOICE_GUIDES.plain): Wording[] {
  const ofBlocks = blocksOf(screen).flatMap((block) => {
    const kind = blockKind(block.type);
    const at = surround(design, screen, 'default', block, voice);
    const unlinked = Object.entries(kind.controls ?? {}).flatMap(([control, key]) => (at.link(control) ? [] : [key]));
    return Object.entries(wordingOf(at))
      .filter(([key]) => !unlinked.includes(key))
      .map(([key, text]) => ({
        id: `${block.id}.${key}`,
        where: `${kind.label}: ${wordsOf(key.replace(/\d+/, ' $& '))}`,
        text,
      }));
  });
  return [{ id: 'title', where: 'Screen title', text: screen.title }, ...ofBlocks];
}
