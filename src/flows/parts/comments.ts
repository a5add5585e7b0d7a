import { blockKind } from '../../core/design/blocks/index.ts';
import { findScreen } from '../../core/design/lookup.ts';
import type { Design } from '../../core/design/schema.ts';
import type { Comment } from '../../core/prototype/comments.ts';
import { hang, type Line, line, span } from '../../core/text/lines.ts';

/** The screen and the block that a comment was left on, in the user's words. */
export function placeOf({ screen: screenId, block: blockId, url }: Comment, design: Design | undefined): string {
  const screen = design && findScreen(design, screenId ?? '');
  const block = screen?.blocks.find(({ id }) => id === blockId);
  return [screen?.title ?? url?.replace(/^\w+:\/\/[^/]+/, '') ?? 'Somewhere', block && blockKind(block.type).label]
    .filter(Boolean)
    .join(' › ');
}

/** Newest first. */
export const commentLines = (comments: readonly Comment[], design: Design | undefined, width: number): Line[] =>
  comments
    .toReversed()
    .flatMap((comment) => [
      [span('✎ ', 'accent'), span(placeOf(comment, design), 'strong'), span(`  ${comment.type}`, 'muted')],
      ...hang(line('  '), comment.comment, width).slice(0, 4),
    ]);
