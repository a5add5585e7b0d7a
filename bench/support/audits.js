import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lookup } from 'mrmime';
import { inCheckout } from '../../scripts/checkout.js';
import { inherited } from './terminal.js';

const BROWSERS = ['/usr/bin/chromium', '/usr/bin/chromium-browser', '/usr/bin/google-chrome'];

/** A full Chromium, since pa11y-ci cannot drive the embedded one. */
export function sharedBrowser() {
  const browser = process.env.DRAFTLINE_BROWSER ?? BROWSERS.find(existsSync);
  if (!browser) throw new Error('This benchmark needs Chrome or Chromium. Install one, or set DRAFTLINE_BROWSER.');
  return browser;
}

/** `read` gives a path's content, or rejects. */
export async function serve(read) {
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname).replace(/\/$/, '/index.html');
    const body = await Promise.resolve(read(path)).catch(() => undefined);
    response
      .writeHead(body ? 200 : 404, { 'content-type': lookup(path) ?? 'text/html', 'cache-control': 'max-age=600' })
      .end(body || undefined);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

export const serveFiles = (root) => serve((path) => readFile(join(root, path)));

/** The proportional memory of a process and all below it, in MB, so that what they share counts once. Linux only. */
function treeMegabytes(pid) {
  try {
    const own = Number(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8').match(/^Pss:\s+(\d+)/m)[1]) / 1024;
    const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ').filter(Boolean),
    );
    return children.reduce((sum, child) => sum + treeMegabytes(child), own);
  } catch {
    return 0;
  }
}

/** Runs Node in an empty folder, from start to exit. */
export async function timed(args, { watchesMemory = false } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'draftline-bench-'));
  const env = { ...inherited, DRAFTLINE_BROWSER: sharedBrowser(), DRAFTLINE_HOME: cwd, BROWSER: 'none' };
  // A file, since pa11y-ci exits before a pipe has taken all its output.
  const printed = openSync(join(cwd, 'output'), 'w');
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', printed, 'ignore'] });
  closeSync(printed);
  let megabytes = 0;
  const watch =
    watchesMemory &&
    setInterval(() => {
      megabytes = Math.max(megabytes, treeMegabytes(child.pid));
    }, 1000);
  await once(child, 'close');
  clearInterval(watch);
  const ms = performance.now() - start;
  const output = readFileSync(join(cwd, 'output'), 'utf8');
  rmSync(cwd, { recursive: true, force: true });
  return { ms, megabytes, output };
}

/** Throws unless every page was audited in every category, so that a failure cannot pass for speed. */
export async function timedAudit(args, pages, options) {
  const run = await timed([inCheckout('bin', 'draftline.js'), 'qa', ...args, '--offline', '--json'], options);
  const { result, error } = JSON.parse(run.output);
  const audited = result?.pages.filter(({ status }) => status === 'audited').length;
  if (audited !== pages || Object.values(result.categoryScores).includes(null)) {
    throw new Error(`Draftline audited ${audited} of ${pages} pages, or left a category out. ${error?.message ?? ''}`);
  }
  return run;
}
