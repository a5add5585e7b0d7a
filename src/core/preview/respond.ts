import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { lookup } from 'mrmime';
import { fillTemplate, readTemplate } from '../workspace/templates.ts';
import { type Folders, locate } from './locate.ts';
import { EVENTS_PATH, type Reloader, SCRIPT_PATH } from './reload.ts';

// Any other name means that a website has pointed its own domain at this computer, to read the preview.
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;
// A prototype's form may post to the next page.
const METHODS = ['GET', 'HEAD', 'POST'];

export function send(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  const headers = { 'Content-Type': type.startsWith('text/') ? `${type}; charset=utf-8` : type };
  response.writeHead(status, { ...headers, 'Content-Length': Buffer.byteLength(body) }).end(body);
}

/** Safari plays no video from a server that ignores ranges. */
function sendRange(response: ServerResponse, type: string, bytes: Buffer, range: string = ''): void {
  const [, from, to] = range.match(/^bytes=(\d+)-(\d*)$/) ?? [];
  const part = from ? bytes.subarray(Number(from), to ? Number(to) + 1 : undefined) : undefined;
  if (part?.length)
    response.setHeader('Content-Range', `bytes ${from}-${Number(from) + part.length - 1}/${bytes.length}`);
  send(response, part?.length ? 206 : 200, type, part?.length ? part : bytes);
}

export async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  folders: Folders,
  reloader: Reloader | undefined,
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

  // Taken before the file is read, so that a change in between still reloads the page.
  const script = reloader?.scriptTag() ?? '';
  const found = await locate(pathname, folders);
  if (!found && pathname === '/favicon.ico') return response.writeHead(204).end();
  if (!found) return send(response, 404, 'text/html', fillTemplate('preview/not-found.html', { pathname }) + script);
  if (found.isFolder) return response.writeHead(302, { Location: `${pathname.replace(/^\/+/, '/')}/${search}` }).end();

  const bytes = await readFile(found.path);
  const type = lookup(found.path) ?? 'application/octet-stream';
  if (type !== 'text/html') return sendRange(response, type, bytes, request.headers.range);
  // Browsers move what follows </html> into the body, so the page itself is left as it is. UTF-16 cannot take it.
  return send(response, 200, type, bytes.includes(0) ? bytes : Buffer.concat([bytes, Buffer.from(script)]));
}
