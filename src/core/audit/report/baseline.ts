import * as z from 'zod';
import { Problem } from '../../problem.ts';
import { checkSaved, readSaved } from './saved.ts';

const word = z.string().trim().toLowerCase();
const score = z.number().min(0).max(100).nullable();

const baselineIssueSchema = z.object({
  id: z.string().optional(),
  title: z.string(),
  detail: z.string().optional(),
  // Free text, since gstack's baselines are written by a model.
  severity: word,
  category: word,
  fingerprint: word.optional(),
  rule: z.string().optional(),
  /** The paths of the pages that showed it. */
  pages: z.array(z.string()).optional(),
  /** It took a click or a key press to show. */
  afterAction: z.boolean().optional(),
});
export type BaselineIssue = z.infer<typeof baselineIssueSchema>;

const baselineSchema = z.object({
  date: z.string().optional(),
  url: z.string().optional(),
  healthScore: score,
  issues: z.array(baselineIssueSchema),
  categoryScores: z.record(word, score).optional(),
  /** The keys from here on are Draftline's own. */
  version: z.union([z.number(), z.string()]).optional(),
  site: z.string().optional(),
  startedAt: z.string().optional(),
  partial: z.boolean().optional(),
  /** The name of the folder that holds this run's own copy. */
  report: z.string().optional(),
});
export type Baseline = z.infer<typeof baselineSchema>;

export function readBaseline(path: string): Baseline {
  const next = 'Name the baseline.json of an earlier audit, or run once without a baseline to make one.';
  const value = readSaved(path);
  if (value === undefined) throw new Problem('input', 'no-baseline', `There is no baseline at ${path}.`, next);
  return checkSaved(value, baselineSchema, path, 'a baseline', next);
}
