import type { Issue } from '../issues.ts';
import type { CategoryScores } from '../score.ts';
import type { HeldRequest, PageRecord, Scope } from '../site/record.ts';
import type { Comparison } from './compare.ts';
import type { Ignore } from './ignores.ts';

export interface QaPage extends Pick<PageRecord, 'status' | 'reason'> {
  url: string;
  /** From the root of the site. */
  path: string;
}

export interface QaOccurrence {
  url: string;
  path: string;
  selector?: string;
  line?: number;
  widths?: [number, number];
  /** From the project's folder, or absolute when it lies outside. */
  screenshot?: string;
  before?: string;
}

export interface QaIssue extends Omit<Issue, 'occurrences'> {
  /** How to see the first occurrence. */
  steps: string[];
  /** The one with a picture comes first. */
  occurrences: QaOccurrence[];
}

export interface IgnoredIssue extends QaIssue {
  reason: string;
}

export interface QaHeld extends HeldRequest {
  /** The path of the first page that it was held on. */
  page: string;
  times: number;
}

/** Each is a path from the project's folder, or absolute when it lies outside. */
export interface QaFiles {
  markdown: string;
  html: string;
  baseline: string;
  sarif: string;
  junit: string;
  audit: string;
}

/** One audit, ignored, scored and compared. It is plain JSON. */
export interface QaReport {
  url: string;
  /** The host, or the name of the folder that was audited. */
  site: string;
  folder?: string;
  startedAt: string;
  durationMs: number;
  framework: string | null;
  branch: string | null;
  commit: string | null;
  scope: Scope;
  /** Null when no page was audited. */
  healthScore: number | null;
  /** A category or a page went unchecked, so the score does not cover everything. */
  partial: boolean;
  categoryScores: CategoryScores;
  pages: QaPage[];
  /** Worst first. Ids are given before any is ignored, so ignoring one renumbers nothing. */
  issues: QaIssue[];
  ignored: IgnoredIssue[];
  unusedIgnores: Ignore[];
  held: QaHeld[];
  notes: string[];
  /** Null without a baseline. */
  comparison: Comparison | null;
  files: QaFiles;
}
