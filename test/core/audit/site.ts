import { once } from 'node:events';
import { createServer } from 'node:http';
import { lookup } from 'mrmime';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { auditPages } from '../../../src/core/audit/audit.ts';
import { summarise } from '../../../src/core/audit/summary.ts';
import { launchBrowser } from '../../../src/core/browser/launch.ts';

export const PHONE = { name: 'phone', width: 375, height: 812 };
export const DESKTOP = { name: 'desktop', width: 1440, height: 900 };

/** A page with no faults but those in `body` and `head`. */
export const html = (body = '', head = '') => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Tools</title>
<link rel="icon" href="data:,">${head}<main><h1>Tools</h1><p>Go back to <a href="/home.html">the start</a>.</p>${body}</main>`;

export const redirect = (location) => (response) => response.writeHead(302, { location }).end();

/** Serves text, or lets a function answer, by path. `asked` lists every request. */
export async function serve(files) {
  const routes = { 'home.html': html(), ...files };
  const asked = [];
  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url.slice(1).split('?')[0]);
    asked.push(path);
    const route = routes[path];
    if (typeof route === 'function') return route(response, request);
    response.writeHead(route === undefined ? 404 : 200, { 'content-type': lookup(path) ?? 'text/html' });
    response.end(route ?? 'Not found');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, asked, server };
}

export const planFor = (baseUrl, pages, more = {}) => ({
  baseUrl,
  pages: pages.map((page) => ({
    label: 'Tools',
    transitions: [],
    inert: false,
    ...(page.path ? page : { path: page }),
  })),
  viewports: [PHONE],
  minTargetSize: 24,
  ...more,
});

/** Starts one browser for the test file, and gives a function that audits a site with it. */
export function auditor() {
  let running = null;
  beforeAll(async () => {
    running = await launchBrowser();
  });
  afterAll(() => running.close());
  return async (files, { pages = ['a.html'], signal, onPage, ...more } = {}) => {
    const site = await serve(files);
    const results = await auditPages(planFor(site.url, pages, more), { browser: running.browser, signal, onPage });
    const summary = summarise(results);
    const found = summary.issues.flatMap(({ rule, occurrences }) =>
      occurrences.map(({ selector }) => [rule, selector].filter(Boolean).join(' ')),
    );
    return { ...summary, site, results, found: found.sort() };
  };
}
