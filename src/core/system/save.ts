import { type Files, findClashes, writeGenerated } from '../workspace/generated.ts';
import { toJson } from '../workspace/json.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { writeFile } from '../workspace/write.ts';
import { deriveTokens } from './derive.ts';
import { systemFiles } from './files.ts';
import { type DesignSystem, readSystem, SETTINGS_FILE, sectionHashes } from './read.ts';
import { updateSectionApproval, writeStatuses } from './records.ts';
import { SECTION_NAMES } from './sections.ts';
import type { SystemSettings } from './settings.ts';
import { renderStyleboard, STYLEBOARD } from './styleboard.ts';

const filesFor = (workspace: Workspace, settings: SystemSettings | undefined): Files =>
  settings ? systemFiles(settings, deriveTokens(settings), workspace) : {};

/** The user's own edits that saving these settings would have to replace. */
export const findSystemClashes = (workspace: Workspace, settings: SystemSettings | undefined): string[] =>
  findClashes(workspace.system, filesFor(workspace, settings));

/**
 * Writes the design system and withdraws the approval of every section that this changes. Edited files stay
 * unless they are in `replace`. Without settings, the tokens are someone else's and only the styleboard is made.
 */
export function saveSystem(
  workspace: Workspace,
  settings: SystemSettings | undefined,
  replace: readonly string[] = [],
): DesignSystem {
  const dir = workspace.system;
  const before = readSystem(workspace);
  const hashesBefore = sectionHashes(dir, before.tokens);
  const files = filesFor(workspace, settings);
  if (settings) writeFile(dir, SETTINGS_FILE, toJson(settings));
  // The styleboard shows the tokens that are really there, so it can only be drawn once they are written.
  writeGenerated(dir, files, { replace, keep: [STYLEBOARD] });
  const { tokens } = readSystem(workspace);
  writeGenerated(dir, { ...files, [STYLEBOARD]: renderStyleboard(settings, tokens) });

  const hashes = sectionHashes(dir, tokens);
  const sections = { ...before.sections };
  for (const section of SECTION_NAMES) {
    const isChanged = hashes[section] !== hashesBefore[section] || before.changed.includes(section);
    if (sections[section] === 'draft') sections[section] = 'candidate';
    else if (isChanged && sections[section] !== 'candidate') {
      sections[section] = 'needs_revision';
      const withdrawn = { status: 'needs_revision', rationale: 'Changed after it was approved.' };
      updateSectionApproval(dir, section, { ...withdrawn, approved_at: null, approved_by: null });
    }
  }
  if (SECTION_NAMES.some((section) => sections[section] !== 'approved')) writeStatuses(dir, sections);
  return readSystem(workspace);
}
