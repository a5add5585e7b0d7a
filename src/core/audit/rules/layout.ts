import type { Rule } from '../rule.ts';
import { enlargedText } from './accessibility/enlarged-text.ts';
import { breakpointGap } from './visual/breakpoint-gap.ts';
import { clippedText } from './visual/clipped-text.ts';
import { collision } from './visual/collision.ts';
import { containerOverflow } from './visual/container-overflow.ts';
import { coveredControl } from './visual/covered-control.ts';
import { distortedImage } from './visual/distorted-image.ts';
import { viewportOverflow } from './visual/viewport-overflow.ts';
import { wrappedItem } from './visual/wrapped-item.ts';

/** What shows only at some widths, or with larger text. */
export const LAYOUT_RULES: readonly Rule[] = [
  viewportOverflow,
  containerOverflow,
  clippedText,
  collision,
  coveredControl,
  distortedImage,
  wrappedItem,
  breakpointGap,
  enlargedText,
];
