import { join } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import * as z from 'zod';
import { Problem } from '../../problem.ts';
import { readJson, toJson, VERSION_1 } from '../../workspace/json.ts';
import { readText } from '../../workspace/read.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { writeFile } from '../../workspace/write.ts';
import { decoded } from '../address.ts';
import type { Issue, Occurrence } from '../issues.ts';

export const IGNORE_FILE = 'design/qa-ignore.json';
const NO_REASON = 'every entry needs a reason';

const ignoreSchema = z
  .looseObject({
    fingerprint: z.string().trim().toLowerCase().min(1).optional(),
    rule: z.string().trim().toLowerCase().min(1).optional(),
    /** A path from the site's root, in which `*` stands for anything. */
    page: z.string().trim().regex(/^[/*]/, 'a page starts with / or *, as in /blog/*').optional(),
    /** Only for whoever reads the file. */
    title: z.string().optional(),
    reason: z.string(NO_REASON).trim().min(1, NO_REASON),
  })
  .refine(({ fingerprint, rule }) => fingerprint || rule, 'an entry needs a fingerprint or a rule');
export type Ignore = z.infer<typeof ignoreSchema>;

const fileSchema = z.looseObject({ version: z.literal(1).optional(), ignores: z.array(ignoreSchema) });

export const readIgnores = (workspace: Workspace): Ignore[] =>
  readJson(join(workspace.root, IGNORE_FILE), fileSchema, VERSION_1)?.ignores ?? [];

/** Edits the file's text, so that comments and unknown keys stay. Ignoring an issue again changes its reason. */
export function addIgnore(workspace: Workspace, issue: Pick<Issue, 'fingerprint' | 'title'>, reason: string): void {
  const entry = { fingerprint: issue.fingerprint, title: issue.title, reason: reason.trim() };
  if (!entry.reason) {
    const next = 'Say in a few words why it can stay as it is.';
    throw new Problem('input', 'no-reason', 'A finding cannot be ignored without a reason.', next);
  }
  const known = readIgnores(workspace).findIndex((it) => it.fingerprint === entry.fingerprint && !it.page && !it.rule);
  const text = readText(join(workspace.root, IGNORE_FILE)) ?? toJson({ version: 1, ignores: [] });
  const options = { formattingOptions: { insertSpaces: true, tabSize: 2 } };
  const edits =
    known < 0
      ? modify(text, ['ignores', -1], entry, options)
      : modify(text, ['ignores', known, 'reason'], entry.reason, options);
  writeFile(workspace.root, IGNORE_FILE, applyEdits(text, edits));
}

// Not a regular expression, which could take very long over a pattern with many stars.
function fits(pattern: string, text: string): boolean {
  const [first = '', ...parts] = pattern.split('*');
  const last = parts.pop();
  if (last === undefined) return text === first;
  let from = first.length;
  for (const part of parts) {
    const at = text.indexOf(part, from);
    if (at < 0) return false;
    from = at + part.length;
  }
  return text.startsWith(first) && text.slice(from).endsWith(last);
}

const names = ({ fingerprint, rule }: Ignore, issue: Issue): boolean =>
  (!fingerprint || fingerprint === issue.fingerprint) && (!rule || fits(rule, issue.rule));

const covers = ({ page }: Ignore, { url }: Occurrence): boolean =>
  !page || [url, url.replace(/\?.*/s, '')].some((path) => fits(decoded(page), decoded(path)));

/** An issue that also shows on a page outside the patterns still counts. */
export function isIgnored(ignores: readonly Ignore[], issue: Issue): boolean {
  const own = ignores.filter((ignore) => names(ignore, issue));
  return own.length > 0 && issue.occurrences.every((place) => own.some((ignore) => covers(ignore, place)));
}

export interface Sorted {
  /** Without their occurrences on ignored pages. */
  counted: Issue[];
  ignored: (Issue & { reason: string })[];
  unused: Ignore[];
}

export function applyIgnores(ignores: readonly Ignore[], issues: readonly Issue[]): Sorted {
  const used = new Set<Ignore>();
  const counted: Sorted['counted'] = [];
  const ignored: Sorted['ignored'] = [];
  for (const issue of issues) {
    const own = ignores.filter((it) => names(it, issue) && issue.occurrences.some((place) => covers(it, place)));
    for (const ignore of own) used.add(ignore);
    const occurrences = issue.occurrences.filter((place) => !own.some((ignore) => covers(ignore, place)));
    if (occurrences.length) counted.push({ ...issue, occurrences });
    else ignored.push({ ...issue, reason: [...new Set(own.map(({ reason }) => reason))].join('; ') });
  }
  return { counted, ignored, unused: ignores.filter((ignore) => !used.has(ignore)) };
}
