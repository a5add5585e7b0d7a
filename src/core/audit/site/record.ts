import * as z from 'zod';
import { CATEGORIES } from '../categories.ts';
import { findingSchema, metricsSchema } from '../result.ts';

/** A request that an action of the audit's caused, and that was not sent because it could have changed data. */
const heldSchema = z.object({ method: z.string(), url: z.string(), action: z.string() });
export type HeldRequest = z.infer<typeof heldSchema>;

/** Why a page was not shown, and where one signs in, if the site said. */
const wallSchema = z.object({ signInAt: z.string().optional() });

export const pageRecordSchema = z.looseObject({
  /** From the root of the audited origin, with its query and route: `/search?q=a`, `/#/cart`. Absolute on another origin. */
  url: z.string(),
  status: z.enum(['audited', 'skipped', 'failed']),
  /** A sentence, for a page that was skipped or failed. */
  reason: z.string().optional(),
  /** On a skipped page: it lies behind a sign-in. On an audited one: it is a sign-in form and little else. */
  wall: wallSchema.optional(),
  /** The categories whose every rule ran. */
  checked: z.array(z.enum(CATEGORIES)),
  /** Why a rule did not run. */
  crashes: z.array(z.string()),
  findings: z.array(findingSchema),
  metrics: metricsSchema.extend({ blockingMs: z.number() }).optional(),
  framework: z.string().optional(),
  /** How many controls, forms and keyboard walks were tried. */
  actions: z.number(),
  held: z.array(heldSchema),
});
export type PageRecord = z.infer<typeof pageRecordSchema>;

export const scopeSchema = z.looseObject({
  /** `crawl` follows links; `quick` takes the first page and five navigation targets; `list` takes given pages only. */
  reach: z.enum(['crawl', 'quick', 'list']),
  maxPages: z.number(),
  /** How many look-alike pages of one address pattern are audited. 0 takes all. */
  samples: z.number(),
  categories: z.array(z.enum(CATEGORIES)),
  interact: z.boolean(),
  allowWrites: z.boolean(),
  offline: z.boolean(),
  /** `index` counts from 1. */
  shard: z.object({ index: z.number(), of: z.number() }).optional(),
});
export type Scope = z.infer<typeof scopeSchema>;

/** Everything that one audit of a site found, before anything is merged, ignored or scored. */
export const siteAuditSchema = z.looseObject({
  version: z.literal(1),
  /** The first page. A folder is served on a port that differs from run to run. */
  url: z.string(),
  /** The name of the folder, when one was audited. */
  folder: z.string().optional(),
  startedAt: z.string(),
  durationMs: z.number(),
  scope: scopeSchema,
  framework: z.string().nullable(),
  pages: z.array(pageRecordSchema),
  /** Sentences on what was left out: sampled patterns, the page limit, requests that `offline` stopped. */
  notes: z.array(z.string()),
});
export type SiteAudit = z.infer<typeof siteAuditSchema>;

/** A page's or a finding's `url` as an address that a browser can open. */
export const absoluteUrl = (url: string, base: string): string =>
  url.startsWith('/') ? new URL(base).origin + url : url;

/** Such a link is an action rather than a page, so leaving it alone does not make a score partial. */
export const RISKY_REASON = 'Opening it could sign out or change data.';
