import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { text } from 'node:stream/consumers';
import { picture } from './picture.ts';

type Reply = { status?: number; type?: string; body?: string | Buffer; location?: string };

const FIXTURES = new URL('./fixtures/', import.meta.url);
const FILES = new Set(readdirSync(FIXTURES).filter((name) => !name.startsWith('_')));
const TYPES: Record<string, string> = { '.css': 'text/css', '.js': 'text/javascript', '.vtt': 'text/vtt' };
const WIDTHS = [32, 480, 640, 960, 3200];

const DELAYS: Record<string, number> = {
  '/images/shopfront-live.png?w=960': 2600,
  '/images/archive.png?w=640': 700,
  '/api/orders/all': 3300,
  '/api/slots?scan=all': 1200,
};

const DATA: Record<string, unknown> = {
  '/api/stock': { count: 4 },
  '/api/delivery': { ok: true, day: 'Thursday' },
  '/api/slots': { day: 'Tuesday' },
  '/api/orders/all': { count: 3 },
  '/api/orders/recent': { count: 3 },
  '/api/comments': { comments: ['Good advice', 'Studs saved me'] },
  '/api/likes': { count: 12 },
  '/graphql': { data: { viewer: { name: 'Sam' } } },
};

const FIXED: Record<string, Reply> = {
  '/api/v1/stock': { status: 500, type: 'application/json', body: '{"error":"no such table"}' },
  '/account/invoices': { status: 500, body: 'Internal Server Error' },
  '/hire/groups': { status: 302, location: '/hire/groups/' },
  '/hire/groups/': { status: 302, location: '/hire/groups' },
  '/logout': { status: 302, location: '/' },
  '/account/addresses/2/delete': { status: 302, location: '/account' },
  '/files/geometry.csv': { type: 'text/csv', body: 'size,reach,stack\n52,372,560\n56,384,598\n' },
  '/puncture.webm': { type: 'video/webm', body: readFileSync(new URL('puncture.webm', FIXTURES)) },
};

/** Fixtures hold both sites: `«faulty¦mended»` marks each place where they differ. */
function source(name: string, mended: boolean) {
  return readFileSync(new URL(name, FIXTURES), 'utf8').replace(/«([^¦]*)¦([^»]*)»/g, mended ? '$2' : '$1');
}

/** A page is its `<html>` tag, its part of the head, then `<main>` onwards. One with a doctype stands alone. */
function page(name: string, mended: boolean): Reply {
  const own = source(name, mended);
  const [, html, head = '', main] = own.match(/^(<html.*?>)(.*?)(<main.*)$/s) ?? [];
  const shared = (part: string) => (head.includes('content="bare"') ? '' : source(part, mended));
  const parts: Record<string, string | undefined> = {
    html,
    head,
    main,
    header: shared('_header.html'),
    footer: shared('_footer.html'),
  };
  const body = html ? source('_layout.html', mended).replace(/^@(\w+)$/gm, (_, part) => parts[part] ?? '') : own;
  return { type: 'text/html; charset=utf-8', body };
}

function read({ pathname: path, searchParams }: URL, mended: boolean): Reply {
  if (FIXED[path]) return FIXED[path];
  if (DATA[path]) return { type: 'application/json', body: JSON.stringify(DATA[path]) };
  const width = Number(searchParams.get('w'));
  if (path.startsWith('/images/') && WIDTHS.includes(width)) return { type: 'image/png', body: picture(path, width) };
  if (path === '/messages/sent') return page('_done.html', mended);
  const name = path.startsWith('/guides/') ? 'guides' : path.slice(1).replaceAll('/', '-') || 'index';
  if (FILES.has(`${name}.html`)) return page(`${name}.html`, mended);
  const type = TYPES[extname(name)];
  if (type && FILES.has(name)) return { type, body: source(name, mended) };
  return { status: 404, body: 'Not found' };
}

function write(path: string, body: string): Reply {
  if (path.startsWith('/api/')) return { type: 'application/json', body: '{"ok":true}' };
  if (path !== '/messages') return { status: 404, body: 'Not found' };
  if (body.includes('authenticity_token=')) return { status: 303, location: '/messages/sent' };
  return { status: 422, body: 'ActionController::InvalidAuthenticityToken' };
}

/** Serves the bicycle shop with its planted faults, or its mended twin. `url` has no trailing slash. */
export async function servePlanted({ mended }: { mended: boolean }) {
  // Drawn first, so that drawing never makes a request slow.
  for (const width of [480, 640, 960]) for (const name of ['a', 'ab', 'abc']) picture(name, width);
  if (!mended) picture('/images/commuter.png', 3200);

  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    const url = new URL(request.url ?? '/', 'http://127.0.0.1');
    requests.push(`${request.method} ${url.pathname}`);
    const sent = await text(request).catch(() => '');
    const reads = request.method === 'GET' || request.method === 'HEAD' || url.pathname === '/graphql';
    const reply = reads ? read(url, mended) : write(url.pathname, sent);
    const { status = 200, type = 'text/plain', body = '', location } = reply;
    const headers = { 'Content-Type': type, 'Content-Length': Buffer.byteLength(body), ...(location && { location }) };
    const answer = () => response.writeHead(status, headers).end(body);
    const delay = DELAYS[url.pathname + url.search];
    if (delay) setTimeout(answer, delay).unref();
    else answer();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close: () =>
      new Promise<void>((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
