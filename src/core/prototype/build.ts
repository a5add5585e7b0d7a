import { readDesign } from '../design/file.ts';
import type { Design } from '../design/schema.ts';
import { renderPrototype } from '../render/html/index.ts';
import type { RenderOptions } from '../render/html/options.ts';
import { GAPS_FILE } from '../render/html/styles.ts';
import { passGate } from '../system/gate.ts';
import type { Voice } from '../system/options.ts';
import { type DesignSystem, TOKEN_FILES, tokenFiles } from '../system/read.ts';
import { withLookDefaults } from '../system/settings.ts';
import { VOICE_GUIDES } from '../system/voices.ts';
import { type Files, findClashes, writeGenerated } from '../workspace/generated.ts';
import { hashValue } from '../workspace/hash.ts';
import { prototypeFolder, SYSTEM_FOLDER, type Workspace } from '../workspace/workspace.ts';
import { readSetup, writeApprovalStatus } from './config.ts';
import { currentHashes } from './content.ts';
import { writeExtension } from './extension.ts';
import { checkApproval, readMarker } from './marker.ts';

const voiceOf = ({ settings }: DesignSystem): Voice => (settings ? withLookDefaults(settings).voice : 'plain');

export function renderOptions(workspace: Workspace, dir: string): RenderOptions {
  const system = passGate(workspace);
  const { settings, tokens } = system;
  const { target, depth } = readSetup(dir);
  const present = tokenFiles(workspace.system);
  return {
    target,
    depth,
    tokens,
    look: settings?.look ?? 'clean',
    voice: VOICE_GUIDES[voiceOf(system)],
    systemPath: `../${SYSTEM_FOLDER}`,
    imports: TOKEN_FILES.filter((name) => present.includes(name)),
  };
}

/** Changes whenever a rebuild is called for. */
export const sourceHash = (workspace: Workspace, dir: string): string =>
  hashValue([readDesign(dir), renderOptions(workspace, dir)]);

/** Undefined when there is nothing to write. */
function wantedFiles(workspace: Workspace, dir: string, design: Design | undefined): Files | undefined {
  const options = renderOptions(workspace, dir);
  // A newer Draftline may draw the same design a little differently, which must not undo an approval.
  const isSettled =
    checkApproval(dir, currentHashes(workspace, dir)).verified &&
    readMarker(dir)?.sourceHash === sourceHash(workspace, dir);
  return design && !isSettled ? renderPrototype(design, options) : undefined;
}

/** The files with the user's own edits that a build would have to replace. */
export function findBuildClashes(workspace: Workspace, slug: string): string[] {
  const dir = prototypeFolder(workspace, slug);
  return findClashes(dir, wantedFiles(workspace, dir, readDesign(dir)) ?? {});
}

export interface Built {
  /** Absent for a prototype that was written by hand. */
  design?: Design;
  voice: Voice;
  /** Files that were edited by hand, and left as they are. */
  kept: string[];
  /** The design system lacks tokens that the pages need, and stand-ins were written. */
  hasGaps: boolean;
}

/** Brings the pages up to date with `design.json`. Refuses while the token gate is shut. */
export function buildPrototype(workspace: Workspace, slug: string, replace: readonly string[] = []): Built {
  const dir = prototypeFolder(workspace, slug);
  const design = readDesign(dir);
  const files = wantedFiles(workspace, dir, design);
  const kept = files ? writeGenerated(dir, files, { replace }) : [];
  writeExtension(workspace, dir, slug, design);
  if (checkApproval(dir, currentHashes(workspace, dir)).approval === 'stale') writeApprovalStatus(dir, 'draft');
  return { design, voice: voiceOf(passGate(workspace)), kept, hasGaps: files !== undefined && GAPS_FILE in files };
}
