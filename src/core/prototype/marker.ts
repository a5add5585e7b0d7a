import { join } from 'node:path';
import * as z from 'zod';
import { readJson, VERSION_1 } from '../workspace/json.ts';
import type { Hashes } from './content.ts';
import { SCOPES, type Scope } from './scope.ts';

export const MARKER_FILE = '.approval.json';

const markerSchema = z.looseObject({
  status: z.string(),
  approvedAt: z.string().optional(),
  approvedBy: z.string().optional(),
  approvalScope: z.enum(SCOPES).catch('full'),
  contentHash: z.string().optional(),
  tokensHash: z.string().optional(),
  override: z.looseObject({ reason: z.string() }).optional().catch(undefined),
  /** What the pages were built from. */
  sourceHash: z.string().optional(),
});
export type Marker = z.infer<typeof markerSchema>;

export const readMarker = (dir: string): Marker | undefined =>
  readJson(join(dir, MARKER_FILE), markerSchema, VERSION_1);

export interface Approval {
  /** `stale`: it was approved, and its content has changed since. */
  approval: 'draft' | 'approved' | 'stale';
  /** False for a marker from another tool, which has no hash to check. */
  verified: boolean;
  /** The design system's tokens or fonts differ from those that it was approved with. */
  tokensChanged: boolean;
  approvedBy?: string;
  approvedAt?: string;
  scope?: Scope;
  /** Why it was approved although the review found something that blocks it. */
  override?: string;
}

export function checkApproval(dir: string, now: Hashes): Approval {
  const marker = readMarker(dir);
  if (marker?.status.toLowerCase() !== 'approved') return { approval: 'draft', verified: false, tokensChanged: false };
  const { contentHash, tokensHash = now.tokensHash, approvedBy, approvedAt } = marker;
  return {
    approval: contentHash && contentHash !== now.contentHash ? 'stale' : 'approved',
    verified: contentHash === now.contentHash,
    tokensChanged: tokensHash !== now.tokensHash,
    approvedBy,
    approvedAt,
    scope: marker.approvalScope,
    override: marker.override?.reason,
  };
}
