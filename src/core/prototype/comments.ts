import { appendFileSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import * as z from 'zod';
import { readText } from '../workspace/read.ts';
import { pathInside } from '../workspace/write.ts';

/** Outside what an approval is bound to, and outside what makes the preview reload. */
export const COMMENTS_FILE = '_reviews/feedback.jsonl';
export const COMMENT_TYPES = ['visual', 'layout', 'copy', 'motion', 'a11y'] as const;
const STATUSES = ['pending', 'in_progress', 'resolved', 'rejected'] as const;

const commentSchema = z.looseObject({
  id: z.string(),
  timestamp: z.string(),
  prototypeSlug: z.string().optional(),
  viewport: z.union([z.string(), z.number()]).optional(),
  url: z.string().optional(),
  region: z.looseObject({ selector: z.string() }).optional(),
  comment: z.string(),
  type: z.enum(COMMENT_TYPES).catch('visual'),
  status: z.enum(STATUSES).catch('pending'),
  /** The ids of the screen and the block that were clicked, where the page has them. */
  screen: z.string().optional(),
  block: z.string().optional(),
});

export type Comment = z.infer<typeof commentSchema>;

function parseLine(text: string): Comment[] {
  try {
    return [commentSchema.parse(JSON.parse(text))];
  } catch {
    // A line that was cut short, or mangled by hand, must not hide the others.
    return [];
  }
}

/** Oldest first. The file is only ever appended to, so of several lines with one id the last counts. */
export function listComments(dir: string): Comment[] {
  const lines = readText(pathInside(dir, COMMENTS_FILE))?.split('\n').filter(Boolean) ?? [];
  return [...new Map(lines.flatMap(parseLine).map((comment) => [comment.id, comment])).values()];
}

export const openComments = (dir: string): Comment[] =>
  listComments(dir).filter(({ status }) => status === 'pending' || status === 'in_progress');

export function saveComment(dir: string, comment: Comment): void {
  const file = pathInside(dir, COMMENTS_FILE);
  const before = readText(file) ?? '';
  mkdirSync(dirname(file), { recursive: true });
  appendFileSync(file, `${before && !before.endsWith('\n') ? '\n' : ''}${JSON.stringify(comment)}\n`);
}

export function setCommentStatus(dir: string, id: string, status: Comment['status']): void {
  const comment = listComments(dir).find((it) => it.id === id);
  if (comment && comment.status !== status) saveComment(dir, { ...comment, status });
}
