import { join } from 'node:path';
import * as z from 'zod';
import type { SeoPage } from '../../audit/source/seo.ts';
import type { AuditSummary } from '../../audit/summary.ts';
import { Problem } from '../../problem.ts';
import { count } from '../../text/words.ts';
import { readJson, VERSION_1 } from '../../workspace/json.ts';
import type { Capability } from '../capability/plan.ts';
import { unlistedRefusal } from '../capability/refusal.ts';
import type { Hashes } from '../content.ts';

export const REVIEWS_FOLDER = '_reviews';
export const REVIEW_FILE = 'review.json';
export const RUBRIC_PASS = 9;
export const RUBRIC_MOST = 10;

export interface RubricPart {
  id: string;
  label: string;
  /** From 0 to 2. What could not be measured gets 0. */
  points: number;
  evidence: string;
}

/** One audit of a prototype, bound to the content that it saw. */
export interface Review extends AuditSummary, Hashes {
  version: 1;
  rubric: RubricPart[];
  rubricScore: number;
  /** What stands in the way of approval. */
  blockers: string[];
  viewports: number[];
  transitions: { declared: number; passed: number };
  capability: Capability;
  /** Null unless it is a landing page. */
  seo: SeoPage[] | null;
}

export function findBlockers({ issues, partial }: AuditSummary, rubricScore: number): string[] {
  const serious = issues.filter(({ severity }) => severity === 'critical' || severity === 'high');
  return [
    ...(rubricScore < RUBRIC_PASS
      ? [`The rubric is ${rubricScore} of ${RUBRIC_MOST}, and ${RUBRIC_PASS} passes.`]
      : []),
    ...(partial ? ['Some checks could not run.'] : []),
    ...serious.map(({ id, title }) => `${title} (${id}).`),
  ];
}

export function approvalBlocked({ blockers, capability }: Pick<Review, 'blockers'> & Partial<Review>): Problem {
  const refusal = capability && unlistedRefusal(capability.dependencies);
  if (refusal) return refusal;
  const shown = [
    ...blockers.slice(0, 3),
    ...(blockers.length > 3 ? [`And ${count(blockers.length - 3, 'more finding')}.`] : []),
  ];
  const next = 'Mend what the review lists, or approve anyway with --override "the reason".';
  return new Problem('gate', 'approval-blocked', `The prototype cannot be approved yet. ${shown.join(' ')}`, next);
}

const verdictSchema = z.object({
  contentHash: z.string(),
  tokensHash: z.string(),
  healthScore: z.number().nullable(),
  rubricScore: z.number(),
  blockers: z.array(z.string()),
});

/** The verdict of the last review. */
export const readReview = (dir: string): z.infer<typeof verdictSchema> | undefined =>
  readJson(join(dir, REVIEWS_FOLDER, REVIEW_FILE), verdictSchema, VERSION_1);
