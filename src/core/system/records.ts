import { join } from 'node:path';
import * as z from 'zod';
import { readJson, toJson } from '../workspace/json.ts';
import { writeFile } from '../workspace/write.ts';
import { SECTION_NAMES, type SectionName, type SectionStatus, toSectionName } from './sections.ts';

const MANIFEST = 'manifest.json';
const FLOW_STATE = 'design-flow-state.json';

const claimSchema = z.looseObject({
  status: z.string().nullish(),
  sections: z.record(z.string(), z.union([z.string(), z.looseObject({ status: z.string().nullish() })])).nullish(),
  approved_sections: z.array(z.string()).nullish(),
  approvedSections: z.array(z.string()).nullish(),
  approved_by: z.string().nullish(),
});
type Claim = z.infer<typeof claimSchema>;

const manifestSchema = claimSchema.extend({ tokensState: z.string().nullish() });
const flowStateSchema = z.looseObject({ design_system: claimSchema.nullish(), designSystem: claimSchema.nullish() });
const approvalSchema = z.looseObject({ contentHash: z.string().optional() });

export type Manifest = z.infer<typeof manifestSchema>;

export const readManifest = (dir: string): Manifest | undefined => readJson(join(dir, MANIFEST), manifestSchema);
export const writeManifest = (dir: string, manifest: Manifest): void => writeFile(dir, MANIFEST, toJson(manifest));
const readFlowState = (dir: string) => readJson(join(dir, FLOW_STATE), flowStateSchema);

const approvalFile = (section: SectionName): string => `.approvals/${section}.json`;

export const readSectionApproval = (dir: string, section: SectionName) =>
  readJson(join(dir, approvalFile(section)), approvalSchema, { key: 'schemaVersion', newest: 1 });

export function updateSectionApproval(dir: string, section: SectionName, changes: object): void {
  const approval = { schemaVersion: 1, section, ...readSectionApproval(dir, section), ...changes };
  writeFile(dir, approvalFile(section), toJson({ ...approval, updatedAt: new Date().toISOString() }));
}

function toStatus(text: string | null | undefined): SectionStatus {
  const spelling = text?.trim().toLowerCase().replaceAll('-', '_');
  return (['approved', 'candidate', 'needs_revision'] as const).find((status) => status === spelling) ?? 'draft';
}

export type Statuses = Record<SectionName, SectionStatus>;

/** What the records say, before it is checked against the content. */
export function readClaim(dir: string): { status: SectionStatus; sections: Statuses; approvedBy: string | undefined } {
  const flowState = readFlowState(dir);
  const claim: Claim = (flowState ? (flowState.design_system ?? flowState.designSystem) : readManifest(dir)) ?? {};
  const listed = [...(claim.approved_sections ?? []), ...(claim.approvedSections ?? [])].map(toSectionName);
  const statusOf = (section: SectionName): SectionStatus => {
    const [, entry] = Object.entries(claim.sections ?? {}).find(([name]) => toSectionName(name) === section) ?? [];
    return listed.includes(section) ? 'approved' : toStatus(typeof entry === 'string' ? entry : entry?.status);
  };
  return {
    status: toStatus(claim.status),
    sections: Object.fromEntries(SECTION_NAMES.map((section) => [section, statusOf(section)])) as Statuses,
    approvedBy: claim.approved_by ?? undefined,
  };
}

function updatedClaim<T extends Claim>(old: T, sections: Statuses, approver: string | undefined): T {
  const approved = SECTION_NAMES.filter((section) => sections[section] === 'approved');
  const isApproved = approved.length === SECTION_NAMES.length;
  const unapproved = Object.values(sections).includes('needs_revision') ? 'needs_revision' : 'candidate';
  const entries = Object.entries(old.sections ?? {});
  const entryFor = (section: SectionName): string | object => {
    const [, entry] = entries.find(([name]) => toSectionName(name) === section) ?? [];
    return typeof entry === 'object' ? { ...entry, status: sections[section] } : sections[section];
  };
  return {
    ...old,
    status: isApproved ? 'approved' : unapproved,
    approved_at: isApproved ? (approver ? new Date().toISOString() : old.approved_at) : null,
    approved_by: isApproved ? (approver ?? old.approved_by) : null,
    approved_sections: approved,
    approvedSections: old.approvedSections && approved,
    sections: {
      ...Object.fromEntries(entries.filter(([name]) => !toSectionName(name))),
      ...Object.fromEntries(SECTION_NAMES.map((section) => [section, entryFor(section)])),
    },
  };
}

/** Keeps the manifest and the flow state in step. The flow state is last, because it is what opens the gate. */
export function writeStatuses(dir: string, sections: Statuses, approver?: string): void {
  const fresh: Manifest = {
    version: '1.0.0',
    status: 'draft',
    tokensState: 'candidate',
    visualApprovalPrototype: null,
    extensions: [],
  };
  const manifest = updatedClaim({ ...fresh, ...readManifest(dir) }, sections, approver);
  writeManifest(dir, manifest.status === 'approved' ? manifest : { ...manifest, tokensState: 'candidate' });
  const flowState = readFlowState(dir) ?? {};
  const key = flowState.designSystem && !flowState.design_system ? 'designSystem' : 'design_system';
  writeFile(dir, FLOW_STATE, toJson({ ...flowState, [key]: updatedClaim(flowState[key] ?? {}, sections, approver) }));
}
