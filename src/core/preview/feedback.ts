import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { asProblem, Problem } from '../problem.ts';
import { type Comment, openComments, saveComment } from '../prototype/comments.ts';
import { fillTemplate, readTemplate } from '../workspace/templates.ts';
import { send } from './send.ts';
import { MAX_COMMENT_LENGTH, readSubmission } from './submission.ts';

export const FEEDBACK_PATH = '/_draftline/feedback/';
export const MAX_OPEN_COMMENTS = 200;
const SCRIPTS = ['main.js', 'elements.js', 'form.js', 'picker.js', 'pins.js', 'server.js', 'surface.js'];
const STATUS_CODES: Record<string, number> = {
  'bad-comment': 400,
  'foreign-page': 403,
  'comment-too-large': 413,
  'too-many-comments': 429,
};

export interface FeedbackOptions {
  slug: string;
  onComment?(comment: Comment): void;
}

/** The server's side of the Feedback button. */
export interface Feedback {
  /** What a page needs at its end to show the button. */
  scriptTag: string;
  /** Answers for a path below `FEEDBACK_PATH`. */
  respond(request: IncomingMessage, response: ServerResponse, pathname: string): Promise<void>;
}

function scriptCalled(name: string): string | undefined {
  if (name !== 'parts.js') return SCRIPTS.includes(name) ? readTemplate(`preview/feedback/${name}`) : undefined;
  // As a module, since a page's policy may forbid inline styles and other stylesheets.
  return fillTemplate('preview/feedback/parts.js', {
    markup: fillTemplate('preview/feedback/overlay.html', { maxLength: MAX_COMMENT_LENGTH }),
    styles: readTemplate('preview/feedback/overlay.css'),
    pickingStyles: readTemplate('preview/feedback/picking.css'),
  });
}

export function takeFeedback(dir: string, { slug, onComment }: FeedbackOptions): Feedback {
  const token = randomUUID();

  function requireOwnPage({ method, headers }: IncomingMessage): void {
    // Browsers name no origin when a page reads from its own server.
    const isOwnOrigin = headers.origin === `http://${headers.host}` || (method !== 'POST' && !headers.origin);
    if (isOwnOrigin && headers['x-draftline-token'] === token) return;
    const message = 'This page did not come from the preview that is running now.';
    throw new Problem('input', 'foreign-page', message, 'Reload the page, then save again.');
  }

  async function add(request: IncomingMessage): Promise<void> {
    const comment = await readSubmission(request, slug);
    if (openComments(dir).length >= MAX_OPEN_COMMENTS) {
      const message = `This prototype already has ${MAX_OPEN_COMMENTS} open comments.`;
      throw new Problem('input', 'too-many-comments', message, 'Answer some with Revise, then save again.');
    }
    saveComment(dir, comment);
    onComment?.(comment);
  }

  return {
    scriptTag: fillTemplate('preview/feedback/tag.html', { script: `${FEEDBACK_PATH}main.js`, token, slug }),
    async respond(request, response, pathname) {
      const name = pathname.slice(FEEDBACK_PATH.length);
      const script = scriptCalled(name);
      if (script) return send(response, 200, 'text/javascript', script);
      if (name !== 'comments') return send(response, 404, 'text/plain', 'There is nothing at this address.');
      const answer = (status: number, body: object): void =>
        send(response, status, 'application/json', JSON.stringify(body));
      try {
        requireOwnPage(request);
        if (request.method === 'POST') await add(request);
        answer(request.method === 'POST' ? 201 : 200, { comments: openComments(dir) });
      } catch (error) {
        const { code, message, next } = asProblem(error);
        answer(STATUS_CODES[code] ?? 500, { error: { code, message, next } });
      }
    },
  };
}
