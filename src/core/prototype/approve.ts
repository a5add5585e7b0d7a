import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDesign } from '../design/file.ts';
import { Problem } from '../problem.ts';
import { committedVersion } from '../project/git.ts';
import { finaliseTokens } from '../system/approve.ts';
import { passGate } from '../system/gate.ts';
import { tokenFiles } from '../system/read.ts';
import { writeGenerated } from '../workspace/generated.ts';
import { toJson } from '../workspace/json.ts';
import { prototypeFolder, type Workspace } from '../workspace/workspace.ts';
import { writeFile } from '../workspace/write.ts';
import { listAlternatives } from './alternatives/records.ts';
import { sourceHash } from './build.ts';
import { classify } from './capability/mode.ts';
import { checkDependencies } from './capability/plan.ts';
import { unlistedRefusal } from './capability/refusal.ts';
import { readCode } from './code.ts';
import { readSetup, writeApprovalStatus } from './config.ts';
import { currentHashes } from './content.ts';
import { MARKER_FILE, readMarker } from './marker.ts';
import { approvalBlocked, readReview } from './review/review.ts';
import { type Scope, viewportsIn } from './scope.ts';

/** A copy of the tokens and fonts as they were approved. */
const SNAPSHOT_FOLDER = '.approved-tokens';

export interface ApprovalRequest {
  approver: string;
  /** Why it is approved although the review found something that blocks it. */
  override?: string;
  previewUrl?: string;
  scope?: Scope;
}

/** Approves exactly what was last reviewed, or refuses. */
export async function approvePrototype(
  workspace: Workspace,
  slug: string,
  { approver, override, previewUrl, scope = 'full' }: ApprovalRequest,
): Promise<void> {
  const dir = prototypeFolder(workspace, slug);
  passGate(workspace);
  const committed = await committedVersion(workspace.system);
  const hashes = currentHashes(workspace, dir);
  const review = readReview(dir);
  if (review?.contentHash !== hashes.contentHash || review.tokensHash !== hashes.tokensHash) {
    throw new Problem(
      'gate',
      'review-out-of-date',
      'The prototype has changed since it was last checked.',
      'Run draftline resume to check it again.',
    );
  }
  // The plan is not part of what a review is bound to, so it is read again.
  const code = readCode(dir);
  const dependencies = checkDependencies(dir, code);
  const refusal = unlistedRefusal(dependencies);
  if (refusal) throw refusal;
  if (review.blockers.length && !override?.trim()) throw approvalBlocked(review);

  const widths = viewportsIn(scope, readSetup(dir).viewports).map(({ width }) => width);
  if (!widths.length) {
    throw new Problem(
      'input',
      'bad-scope',
      `None of its screen sizes falls under ${scope}.`,
      'Approve all of it, or add such a size.',
    );
  }
  const parked = listAlternatives(dir)
    .filter(({ status }) => status !== 'active')
    .map(({ name, gains, rejectedReason }) => ({ name, summary: gains, rejectedReason }));
  const snapshot = tokenFiles(workspace.system).map(
    (path) => [path, readFileSync(join(workspace.system, path))] as const,
  );
  writeGenerated(join(dir, SNAPSHOT_FOLDER), Object.fromEntries(snapshot), { replace: snapshot.map(([path]) => path) });
  const marker = {
    version: 1,
    alternatives: [],
    ...readMarker(dir),
    ...(parked.length > 0 && { alternatives: parked }),
    status: 'approved',
    approvedAt: new Date().toISOString(),
    approvedBy: approver,
    viewports: widths,
    designSystemVersion: committed ?? hashes.tokensHash,
    previewUrl: previewUrl ?? null,
    feedbackRounds: readDesign(dir)?.revisions.length ?? 0,
    approvalScope: scope,
    capabilityMode: classify(code, dependencies).mode,
    healthScore: review.healthScore,
    rubricScore: review.rubricScore,
    override: review.blockers.length ? { reason: override, blockers: review.blockers } : undefined,
    ...hashes,
    sourceHash: sourceHash(workspace, dir),
  };
  writeFile(dir, MARKER_FILE, toJson(marker));
  finaliseTokens(workspace, slug);
  writeApprovalStatus(dir, 'approved');
}
