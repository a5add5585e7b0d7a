import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { pageRecordSchema } from './record.ts';

const leadSchema = z.object({
  url: z.string(),
  shape: z.string().optional(),
  from: z.object({ url: z.string(), selector: z.string() }).optional(),
  isClickedTo: z.boolean().optional(),
});

/** One visited page: its record, and all that the rest of the audit took from it. */
const entrySchema = z.object({
  record: pageRecordSchema,
  /** Pages that it links to, and pages that its controls led to. */
  leads: z.array(leadSchema),
  lateLeads: z.array(leadSchema),
  /** The signatures of the controls that were tried here, and need not be again. */
  claims: z.array(z.string()),
  /** Linked pages that were not opened. */
  passedOver: z.array(z.object({ url: z.string(), reason: z.string(), wall: pageRecordSchema.shape.wall })),
  /** The causes of findings that need a second look once the other pages are done. */
  slowCauses: z.array(z.string()),
  doubtedAnchors: z.array(z.object({ cause: z.string(), url: z.string(), name: z.string() })),
  /** It is the site's "not found" view, or an empty route, so the links to it are at fault. */
  isMissing: z.boolean().optional(),
  /** It belongs to another shard, and was opened for its links alone. */
  isOthers: z.boolean().optional(),
  isAmendment: z.boolean().optional(),
  notes: z.array(z.string()),
});
export type Entry = z.infer<typeof entrySchema>;

export const entryOf = (record: Pick<Entry['record'], 'url' | 'status'> & Partial<Entry['record']>): Entry => ({
  record: { checked: [], crashes: [], findings: [], actions: 0, held: [], ...record },
  leads: [],
  lateLeads: [],
  claims: [],
  passedOver: [],
  slowCauses: [],
  doubtedAnchors: [],
  notes: [],
});

export interface Journal {
  /** What an earlier go saved for this page, given once. */
  take(url: string): Entry | undefined;
  save(entry: Entry): void;
  /** Saves a page's findings after their second look. The rest of its entry stands. */
  amend(entry: Entry): void;
}

function parsed(line: string): Entry[] {
  try {
    return [entrySchema.parse(JSON.parse(line))];
  } catch {
    // A kill may have cut the last line short. Its page is audited again.
    return [];
  }
}

/** One line for each page, added as it is finished. A later line takes the place of an earlier one. */
export function openJournal(workDir: string): Journal {
  const file = join(workDir, 'pages.jsonl');
  mkdirSync(join(workDir, 'screenshots'), { recursive: true });
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  const saved = new Map<string, Entry>();
  for (const entry of lines.flatMap(parsed)) {
    const earlier = entry.isAmendment ? saved.get(entry.record.url) : undefined;
    saved.set(entry.record.url, earlier ? { ...earlier, record: entry.record, slowCauses: entry.slowCauses } : entry);
  }
  const save = (entry: Entry): void => appendFileSync(file, `\n${JSON.stringify(entry)}\n`);
  return {
    take(url) {
      const entry = saved.get(url);
      saved.delete(url);
      return entry;
    },
    save,
    amend: (entry) => save({ ...entry, isAmendment: true }),
  };
}
