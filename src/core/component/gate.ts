import { Problem } from '../problem.ts';
import { shutGate } from '../system/gate.ts';
import { type DesignSystem, readSystem } from '../system/read.ts';
import { missingCategories, SECTION_NAMES } from '../system/sections.ts';
import { listOf } from '../text/words.ts';
import type { Workspace } from '../workspace/workspace.ts';

export const GATED_WORK = 'A component';

/** An approval from another tool is taken at its word, so the twelve categories are checked here too. */
export function passComponentGate(workspace: Workspace): DesignSystem {
  const system = readSystem(workspace);
  if (!system.gate.open) throw shutGate(system, GATED_WORK);
  const missing = SECTION_NAMES.flatMap((section) => missingCategories(system.tokens, section));
  if (!missing.length) return system;
  const message = `${GATED_WORK} needs all twelve kinds of token, and the design system has none for ${listOf(missing)}.`;
  const next = 'Add them to tokens.css, or run draftline system --from with your tokens to have them proposed.';
  throw new Problem('gate', 'tokens-incomplete', message, next);
}
