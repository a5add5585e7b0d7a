import { join } from 'node:path';
import * as z from 'zod';
import { asProblem } from '../problem.ts';
import { TARGET_NAMES } from '../prototype/targets.ts';
import { type TokenTable, tokenValue } from '../tokens/table.ts';
import { readJson, toJson, VERSION_1 } from '../workspace/json.ts';
import { listFolder } from '../workspace/read.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { pathInside } from '../workspace/write.ts';
import { BREAKPOINT_NAMES, STATES } from './brief.ts';
import { DEFINITIONS } from './kinds/index.ts';
import { NAME } from './names.ts';
import { KINDS } from './plan.ts';

export const RECORD_FILE = 'component.json';
export const SPEC_FILE = 'spec.md';
export const PAGE_FILE = 'matrix.html';

/** It cannot end its declaration, open a comment or a string that it does not close, or load anything. */
export function isPlainValue(value: string): boolean {
  let rest = value.replace(/"[\p{L}\p{N} .-]*"|'[\p{L}\p{N} .-]*'/gu, 'text');
  if (!/^[\p{L}\p{N} _#%.,()/*+-]+$/u.test(rest) || /\/\*|\*\/|url\(/i.test(rest)) return false;
  while (/\([^()]*\)/.test(rest)) rest = rest.replace(/\([^()]*\)/, '');
  return !/[()]/.test(rest);
}

const name = z.string().regex(NAME);
const token = z.string().regex(/^--[\w-]+$/);
const value = z.string().refine(isPlainValue, 'not a plain CSS value');
const states = z.array(z.enum(STATES));

const gapSchema = z.object({ token, use: z.string(), proposed: value, value, dark: value.optional() });
/** A value that the component needs and the design system has no token for. */
export type Gap = z.infer<typeof gapSchema>;

const decisionsSchema = z.object({
  name,
  kind: z.enum(KINDS),
  where: z.string(),
  platform: z.enum(TARGET_NAMES),
  change: z.object({ isNew: z.boolean(), note: z.string(), differences: z.array(z.string()) }),
  variants: z.array(z.object({ name, like: name })).min(1),
  sizes: z.array(name).min(1),
  matrix: z.array(z.object({ variant: name, size: name, states, breakpoints: z.array(z.enum(BREAKPOINT_NAMES)) })),
  restyles: z.array(z.object({ token, variant: name.optional(), to: value })),
  gaps: z.array(gapSchema),
  /** The spec that it was made from: the states of each variant that this lacked, and what else there is to say. */
  source: z.object({ file: z.string(), filled: z.record(name, states), notes: z.array(z.string()) }).optional(),
});
/** Everything that was answered about a component. */
export type Decisions = z.infer<typeof decisionsSchema>;

const recordSchema = decisionsSchema
  .extend({ version: z.literal(1), tokens: z.record(token, z.string().nullable()) })
  .loose()
  .refine(
    ({ kind, variants, sizes }) =>
      variants.every(({ like }) => Object.hasOwn(DEFINITIONS[kind].variants, like)) &&
      sizes.every((size) => Object.hasOwn(DEFINITIONS[kind].sizes, size)),
    'it names a size, or a variant to look like, that its kind does not have',
  );
export type ComponentRecord = z.infer<typeof recordSchema>;

export const componentFolder = ({ root, components }: Workspace, component: string): string =>
  pathInside(root, join(components, component));

export const readRecord = (path: string): ComponentRecord | undefined => readJson(path, recordSchema, VERSION_1);

/** Keys come in the order of the schema, and those that it does not know come last. */
export const recordText = (record: ComponentRecord): string => toJson(recordSchema.parse(record));

/** What a token comes to in both themes, kept to tell later whether a spec still holds. */
export function fingerprint(tokens: TokenTable, token: string): string | null {
  const values = [tokenValue(tokens, token), tokenValue(tokens, token, 'dark')];
  return token in tokens.light ? [...new Set(values)].join(' | ') : null;
}

export interface ComponentStatus {
  name: string;
  kind?: string;
  /** The tokens that it depends on, and those of them whose value is no longer the one in its spec. */
  tokens: string[];
  changedTokens: string[];
  gaps: number;
  problem?: string;
}

/** Without `tokens`, none counts as changed. */
export function listComponents(workspace: Workspace, tokens?: TokenTable): ComponentStatus[] {
  return listFolder(workspace.components).flatMap(({ name, isFolder }): ComponentStatus[] => {
    try {
      const record = isFolder && NAME.test(name) && readRecord(join(workspace.components, name, RECORD_FILE));
      if (!record) return [];
      const used = Object.keys(record.tokens);
      const changedTokens = used.filter((it) => tokens && fingerprint(tokens, it) !== record.tokens[it]);
      return [{ name, kind: record.kind, tokens: used, changedTokens, gaps: record.gaps.length }];
    } catch (error) {
      return [{ name, tokens: [], changedTokens: [], gaps: 0, problem: asProblem(error).message }];
    }
  });
}
