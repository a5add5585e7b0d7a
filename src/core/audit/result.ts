import * as z from 'zod';
import { CATEGORIES, SEVERITIES } from './categories.ts';

export const findingSchema = z.object({
  rule: z.string(),
  category: z.enum(CATEGORIES),
  severity: z.enum(SEVERITIES),
  title: z.string(),
  detail: z.string(),
  /** Findings with the same cause are one issue, whichever pages show them. */
  cause: z.string(),
  wcag: z.array(z.string()),
  /** The page or file that has the fault, from the site's root: `/pages/tools.html`. */
  url: z.string(),
  selector: z.string().optional(),
  /** For a fault found in a file's text. */
  line: z.number().optional(),
  /** For a layout fault: the narrowest and the widest viewport that showed it. */
  widths: z.tuple([z.number(), z.number()]).optional(),
  /** What to do, once the page is open, to see it. */
  steps: z.array(z.string()).optional(),
  /** A picture with the element marked, and for an action one from before it. One finding of each cause has them. */
  screenshot: z.string().optional(),
  before: z.string().optional(),
});
export type Finding = z.infer<typeof findingSchema>;

const checkSchema = z.object({
  rule: z.string(),
  category: z.enum(CATEGORIES),
  /** True only when it finished at every viewport. */
  ran: z.boolean(),
  error: z.string().optional(),
});
export type Check = z.infer<typeof checkSchema>;

export const metricsSchema = z.object({
  loadMs: z.number(),
  /** Null when the page painted no text or image. */
  lcpMs: z.number().nullable(),
  cls: z.number(),
  requests: z.number(),
});
export type Metrics = z.infer<typeof metricsSchema>;

const renderedSchema = z.object({
  /** As the browser computes them, such as `rgb(0, 0, 0)` or `oklch(0.5 0.1 250)`. */
  colors: z.array(z.object({ value: z.string(), selector: z.string() })),
  fonts: z.array(z.object({ family: z.string(), loaded: z.boolean(), selector: z.string() })),
});
export type Rendered = z.infer<typeof renderedSchema>;

/** One page over all viewports. It names no origin, and only `metrics` differs between runs, so it can be cached. */
export const pageResultSchema = z.object({
  path: z.string(),
  label: z.string(),
  /** The id of the scenario that it was opened in. */
  scenario: z.string().optional(),
  status: z.enum(['audited', 'failed']),
  findings: z.array(findingSchema),
  checks: z.array(checkSchema),
  metrics: z.array(metricsSchema.extend({ viewport: z.string() })),
  /** In the light scheme. Null when it could not be read. */
  rendered: renderedSchema.nullable(),
  /** `passed`: it was clicked at one viewport or more, and arrived every time. */
  transitions: z.array(z.object({ id: z.string(), passed: z.boolean(), clickedAt: z.array(z.string()) })),
});
export type PageResult = z.infer<typeof pageResultSchema>;

/** A planned page's address in findings and summaries. */
export const pageUrl = ({
  path,
  scenario,
  url,
}: {
  path: string;
  scenario?: string | { id: string };
  url?: string;
}): string => url ?? `/${path}${scenario ? `?scenario=${typeof scenario === 'string' ? scenario : scenario.id}` : ''}`;
