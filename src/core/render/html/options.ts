import type { LookName } from '../../system/looks.ts';
import type { VoiceGuide } from '../../system/voices.ts';
import type { TokenTable } from '../../tokens/table.ts';

export const DEPTHS = ['visual-only', 'click-through', 'realistic', 'data-fed'] as const;
export type Depth = (typeof DEPTHS)[number];

/** Everything besides the design that decides what the pages are. */
export interface RenderOptions {
  depth: Depth;
  target: string;
  look: LookName;
  voice: VoiceGuide;
  tokens: TokenTable;
  /** The design system's stylesheets. */
  imports: string[];
  /** From the prototype's folder to the design system's. */
  systemPath: string;
}
