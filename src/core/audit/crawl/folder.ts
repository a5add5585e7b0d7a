import { isUtf8 } from 'node:buffer';
import { once } from 'node:events';
import { createReadStream, existsSync, readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream';
import { lookup } from 'mrmime';
import { hasHiddenPart } from '../../preview/locate.ts';
import { OWN_HOST } from '../../preview/respond.ts';
import { Problem } from '../../problem.ts';
import { listFolder } from '../../workspace/read.ts';
import { isInside } from '../../workspace/write.ts';
import { decoded } from '../address.ts';

export interface ServedFolder {
  origin: string;
  name: string;
  /** The address of each page from the root, the first page first. For a single file, that file alone. */
  pages: string[];
  close(): void;
}

const MOST_PAGES = 100_000;
/** A link that leads out of the folder is not followed, except to here, where packaged manuals share their scripts. */
const SYSTEM_SHARE = '/usr/share';
const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
const addressOfFile = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

/** Shallow pages first. */
function pagesIn(root: string): string[] {
  const pages: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    for (const { name, isFolder } of listFolder(join(root, folder))) {
      if (/^(\.|node_modules$|qa-reports?(-|$))/.test(name)) continue;
      if (isFolder) folders.push(`${folder}/${name}`);
      else if (/\.x?html?$/i.test(name)) pages.push(addressOfFile(`${folder}/${name}`));
    }
    if (pages.length > MOST_PAGES) break;
  }
  return pages.sort((a, b) => Number(b === '/index.html') - Number(a === '/index.html'));
}

/** Hosts declare UTF-8 for a page that names no encoding. Without that, its accents would come out garbled here alone. */
function typeOf(file: string): string {
  const type = lookup(file) ?? 'application/octet-stream';
  const bytes = type === 'text/html' ? readFileSync(file) : undefined;
  return bytes && isUtf8(bytes) && !/charset/i.test(bytes.toString('latin1', 0, 1024))
    ? `${type}; charset=utf-8`
    : type;
}

/** Finds files as static hosts do: `/about` may be `about.html`, and an app with one page answers for all its routes. */
function respond({ url = '/', headers }: IncomingMessage, response: ServerResponse, root: string, app?: string): void {
  const { pathname, search } = new URL(`http://localhost/${url.replace(/^[\\/]+/, '')}`);
  const wanted = decoded(pathname);
  const isAllowed = OWN_HOST.test(headers.host ?? '') && !hasHiddenPart(wanted) && !wanted.includes('\0');
  const path = join(root, wanted);
  if (isAllowed && !wanted.endsWith('/') && isFile(join(path, 'index.html'))) {
    response.writeHead(302, { location: `${pathname}/${search}` }).end();
    return;
  }
  const isRoute = app && !/\.\w+$/.test(wanted) && headers.accept?.includes('text/html');
  const candidates = [
    path,
    join(path, 'index.html'),
    join(path, 'index.htm'),
    `${path}.html`,
    ...(isRoute ? [app] : []),
  ];
  const file = isAllowed ? candidates.find(isFile) : undefined;
  if (!file || !(isInside(root, file) || isInside(SYSTEM_SHARE, file))) {
    response.writeHead(pathname === '/favicon.ico' ? 204 : 404, { 'content-type': 'text/plain' }).end();
    return;
  }
  response.writeHead(200, {
    'content-type': typeOf(file),
    'content-length': statSync(file).size,
    'cache-control': 'max-age=600',
  });
  pipeline(createReadStream(file), response, () => undefined);
}

/** Serves a folder of HTML, or the folder of one file, on loopback. */
export async function serveFolder(target: string): Promise<ServedFolder> {
  const next = 'Name a web address, a folder of HTML pages, or one HTML file.';
  if (!existsSync(target)) throw new Problem('input', 'no-such-file', `There is nothing at ${target}.`, next);
  const root = isFile(target) ? dirname(target) : target;
  const pages = isFile(target) ? [addressOfFile(`/${basename(target)}`)] : pagesIn(root);
  if (pages.length === 0) throw new Problem('input', 'no-pages', `${target} holds no HTML page.`, next);
  const isApp = !isFile(target) && pages.filter((page) => page !== '/404.html').join() === '/index.html';
  const app = [join(root, '200.html'), ...(isApp ? [join(root, 'index.html')] : [])].find(isFile);
  const server = createServer((request, response) => {
    try {
      respond(request, response, root, app);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    name: basename(root),
    pages,
    close: () => server.close().closeAllConnections(),
  };
}
