import { closeSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import type * as z from 'zod';
import { Problem } from '../../problem.ts';
import { parseJson, refuseNewer, toJson, VERSION_1 } from '../../workspace/json.ts';
import { decodeText, readBytes } from '../../workspace/read.ts';
import type { SiteAudit } from '../site/record.ts';

/** The audit of a large site outgrows the limit on files that people write. This is near the most that Node can parse. */
const MAX_SAVED_MEGABYTES = 400;

/** What an earlier audit saved, unchecked. Undefined when there is no such file. */
export function readSaved(path: string): unknown {
  const bytes = readBytes(path, MAX_SAVED_MEGABYTES);
  return bytes && parseJson(decodeText(bytes, path), path);
}

/** `what` names the kind of file, and `next` says where to find a good one. */
export function checkSaved<T>(value: unknown, schema: z.ZodType<T>, path: string, what: string, next: string): T {
  refuseNewer(value, VERSION_1, path);
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const where = issue?.path.length ? ` at ${issue.path.join('.')}` : '';
  throw new Problem('input', 'broken-file', `${path} is not ${what}. It is wrong${where}: ${issue?.message}.`, next);
}

/** All of the file or none of it, a page at a time, so that a large audit is never in memory twice. */
export function saveAudit(path: string, { pages, ...run }: SiteAudit): void {
  const draft = `${path}.${process.pid}`;
  const file = openSync(draft, 'w');
  try {
    try {
      writeFileSync(file, toJson(run).replace(/\n}\n$/, ',\n  "pages": ['));
      for (const [n, page] of pages.entries()) {
        writeFileSync(file, `${n ? ',' : ''}\n${JSON.stringify(page, null, 2)}`.replaceAll('\n', '\n    '));
      }
      writeFileSync(file, `${pages.length ? '\n  ' : ''}]\n}\n`);
    } finally {
      closeSync(file);
    }
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
