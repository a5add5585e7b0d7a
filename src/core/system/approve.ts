import { Problem } from '../problem.ts';
import { listOf } from '../text/words.ts';
import { hashValue } from '../workspace/hash.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type DesignSystem, readSystem, sectionHashes } from './read.ts';
import { readManifest, updateSectionApproval, writeManifest, writeStatuses } from './records.ts';
import { missingCategories, type SectionName } from './sections.ts';

export interface SectionApproval {
  sections: readonly SectionName[];
  approver: string;
  /** The hash of the tokens that the approver was shown. */
  seen?: string;
}

function refuseUnfit({ tokens }: DesignSystem, { sections, seen }: SectionApproval): void {
  if (seen !== undefined && seen !== hashValue(tokens)) {
    const next = 'Run draftline resume to look at them again.';
    throw new Problem('gate', 'changed-since-shown', 'The tokens were edited after they were shown.', next);
  }
  const gaps = sections.flatMap((section) => missingCategories(tokens, section));
  if (gaps.length) {
    const next = 'Add them to tokens.css, or let draftline system make a new design system.';
    throw new Problem('gate', 'tokens-incomplete', `The design system has no tokens for ${listOf(gaps)}.`, next);
  }
}

export function approveSections(workspace: Workspace, approval: SectionApproval): DesignSystem {
  const system = readSystem(workspace);
  refuseUnfit(system, approval);
  const hashes = sectionHashes(workspace.system, system.tokens);
  const waiting = approval.sections.filter((section) => system.sections[section] !== 'approved');
  if (system.gate.open) return system;
  for (const section of waiting) {
    updateSectionApproval(workspace.system, section, {
      status: 'approved',
      source: 'user',
      rationale: 'Approved as proposed.',
      approved_at: new Date().toISOString(),
      approved_by: approval.approver,
      contentHash: hashes[section],
    });
  }
  const approved = Object.fromEntries(waiting.map((section) => [section, 'approved']));
  writeStatuses(workspace.system, { ...system.sections, ...approved }, approval.approver);
  return readSystem(workspace);
}

/** Tokens are final once a prototype has been approved on them. */
export function finaliseTokens({ system: dir }: Workspace, slug: string): void {
  writeManifest(dir, { ...readManifest(dir), tokensState: 'final', visualApprovalPrototype: slug });
}
