import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { lookup } from 'mrmime';
import { fillTemplate, readTemplate } from '../workspace/templates.ts';
import { behave } from './behaviour.ts';
import { FEEDBACK_PATH, type Feedback } from './feedback.ts';
import { type Folders, locate } from './locate.ts';
import { EVENTS_PATH, type Reloader, SCRIPT_PATH } from './reload.ts';
import { send } from './send.ts';

// Any other name means that a website has pointed its own domain at this computer, to read the preview.
export const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
// A prototype's form may post to the next page.
const METHODS = ['GET', 'HEAD', 'POST'];

/** Safari plays no video from a server that ignores ranges. */
function sendRange(response: ServerResponse, type: string, bytes: Buffer, range: string = ''): void {
  const [, from, to] = range.match(/^bytes=(\d+)-(\d*)$/) ?? [];
  const part = from ? bytes.subarray(Number(from), to ? Number(to) + 1 : undefined) : undefined;
  if (part?.length)
    response.setHeader('Content-Range', `bytes ${from}-${Number(from) + part.length - 1}/${bytes.length}`);
  send(response, part?.length ? 206 : 200, type, part?.length ? part : bytes);
}

/** A page that starts with a UTF-16 byte-order mark is read as UTF-16 to its end. */
function encodedLike([first, second]: Buffer, text: string): Buffer {
  if (first === 0xff && second === 0xfe) return Buffer.from(text, 'utf16le');
  return first === 0xfe && second === 0xff ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text);
}

export async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  folders: Folders,
  reloader: Reloader | undefined,
  feedback: Feedback | undefined,
): Promise<unknown> {
  response.setHeader('Cache-Control', 'no-store');
  if (!OWN_HOST.test(request.headers.host ?? '')) {
    return send(response, 403, 'text/plain', 'This preview answers only to localhost and 127.0.0.1.');
  }
  if (!METHODS.includes(request.method ?? '')) return response.writeHead(405, { Allow: METHODS.join(', ') }).end();
  const { pathname, search } = new URL(`http://localhost/${request.url?.replace(/^[\\/]+/, '')}`);
  if (reloader && pathname === EVENTS_PATH) return reloader.subscribe(response);
  if (reloader && pathname === SCRIPT_PATH) {
    return send(response, 200, 'text/javascript', readTemplate('preview/reload.js'));
  }
  if (feedback && pathname.startsWith(FEEDBACK_PATH)) return feedback.respond(request, response, pathname);

  // Taken before the file is read, so that a change in between still reloads the page.
  const script = (reloader?.scriptTag() ?? '') + (feedback?.scriptTag ?? '');
  const found = await locate(pathname, folders);
  if (!found && pathname === '/favicon.ico') return response.writeHead(204).end();
  if (!found) return send(response, 404, 'text/html', fillTemplate('preview/not-found.html', { pathname }) + script);
  if (found.isFolder) return response.writeHead(302, { Location: `${pathname.replace(/^\/+/, '/')}/${search}` }).end();

  const bytes = await readFile(found.path);
  const type = lookup(found.path) ?? 'application/octet-stream';
  const mocked = await behave(response, folders.dir, { pathname, search }, type);
  if (mocked) return send(response, mocked, type, bytes);
  if (type !== 'text/html') return sendRange(response, type, bytes, request.headers.range);
  // Browsers move what follows </html> into the body, so the page itself is left as it is.
  return send(response, 200, type, Buffer.concat([bytes, encodedLike(bytes, script)]));
}
