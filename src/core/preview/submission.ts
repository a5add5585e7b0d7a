import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import * as z from 'zod';
import { Problem } from '../problem.ts';
import { COMMENT_TYPES, type Comment } from '../prototype/comments.ts';
import { printable } from '../text/words.ts';

export const MAX_COMMENT_LENGTH = 2000;
const MAX_BYTES = 32 * 1024;

const oneLine = (most: number) => z.string().max(most).transform(printable);
const pixels = z.number().min(-1e7).max(1e7).transform(Math.round);

const submissionSchema = z.object({
  viewport: z.number().int().positive().max(100_000),
  url: oneLine(2000),
  region: z.object({ selector: oneLine(2000), x: pixels, y: pixels, width: pixels, height: pixels }),
  comment: z
    .string()
    .max(MAX_COMMENT_LENGTH, `it is longer than ${MAX_COMMENT_LENGTH} characters`)
    .transform((text) => text.split(/\r?\n/).map(printable).join('\n').trim())
    .refine(Boolean, 'it is empty'),
  type: z.enum(COMMENT_TYPES),
  screen: oneLine(200).optional(),
  block: oneLine(200).optional(),
});

const unusable = (why: string): Problem =>
  new Problem('input', 'bad-comment', `The comment cannot be used (${why}).`, 'Correct it, then save it again.');

async function readBody(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  // The excess is read and dropped, because a sender that is cut off never sees the reason.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MAX_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BYTES) throw new Problem('input', 'comment-too-large', 'The comment is too large.', 'Shorten it.');
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw unusable('it is not JSON');
  }
}

/** The comment that a page sent. Its id, time, prototype and status are not the page's to choose. */
export async function readSubmission(request: IncomingMessage, prototypeSlug: string): Promise<Comment> {
  const { data, error } = submissionSchema.safeParse(await readBody(request));
  if (!data) throw unusable(error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`)[0] ?? '');
  if (!data.url.startsWith(`${request.headers.origin}/`)) throw unusable('url: it is not a page of this preview');
  return { id: randomUUID(), timestamp: new Date().toISOString(), prototypeSlug, ...data, status: 'pending' };
}
