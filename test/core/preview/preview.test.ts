import { once } from 'node:events';
import { symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { launchBrowser } from '../../../src/core/browser/launch.ts';
import { showsInPages } from '../../../src/core/preview/reload.ts';
import { startPreview } from '../../../src/core/preview/server.ts';
import { folder } from '../../support/folders.ts';

const PAGE = '<!doctype html><link rel="stylesheet" href="../_design-system/tokens.css"><h1>工具</h1>';

function project() {
  // The project itself may lie in a hidden folder.
  const root = join(
    folder({
      '.work/tools/index.html': PAGE,
      '.work/tools/pages/index.html': PAGE,
      '.work/tools/.approval.json': 'private',
      '.work/tools/_reviews/a11y.md': '',
      '.work/_design-system/tokens.css': 'h1 { order: 1 }',
      '.work/_design-system/.approvals/palette.json': 'private',
      '.work/notes.txt': 'private',
    }),
    '.work',
  );
  return { root, dir: join(root, 'tools'), systemDir: join(root, '_design-system') };
}

async function preview(options = {}) {
  const folders = project();
  const started = await startPreview({ ...folders, port: 0, ...options });
  onTestFinished(started.close);
  // Not fetch, which tidies the path and sets the host itself.
  const ask = async (path, headers) => {
    const [response] = await once(get(started.url, { path, headers }), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
  return { ...started, ...folders, ask };
}

describe('serving', () => {
  it('serves both folders as they are, uncached, when live reload is off', async () => {
    const { ask, url } = await preview({ liveReload: false });
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await ask('/?a=1')).toMatchObject({ status: 200, body: PAGE, headers: { 'cache-control': 'no-store' } });
    expect((await ask('/_design-system/tokens.css')).headers['content-type']).toBe('text/css; charset=utf-8');
    expect(await ask('/_design-system/tokens.css', { range: 'bytes=0-1' })).toMatchObject({ status: 206, body: 'h1' });
    expect(await ask('/pages?a=1')).toMatchObject({ status: 302, headers: { location: '/pages/?a=1' } });
    expect((await ask('/favicon.ico')).status).toBe(204);
    expect(await ask('/gone.html')).toMatchObject({ status: 404, body: expect.stringContaining('/gone.html') });
  });

  it('serves no hidden file and nothing outside its folders', async () => {
    const { ask, root, dir } = await preview();
    symlinkSync(join(root, 'notes.txt'), join(dir, 'linked.txt'));
    symlinkSync(root, join(dir, 'up'));
    symlinkSync(join(dir, '.approval.json'), join(dir, 'shown.json'));
    const hidden = ['/.approval.json', '/%2eapproval.json', '/_design-system/.approvals/palette.json', '/shown.json'];
    const outside = [
      '/../notes.txt',
      '/..%2fnotes.txt',
      '/_design-system/..%5cnotes.txt',
      '/linked.txt',
      '/up/notes.txt',
    ];
    for (const path of [...hidden, ...outside, '/%', '/%00', '//']) {
      expect([path, (await ask(path)).status]).toEqual([path, path === '//' ? 200 : 404]);
    }
  });

  it('answers only to the names of this computer', async () => {
    const { ask } = await preview();
    expect((await ask('/', { host: 'localhost.example.com' })).status).toBe(403);
    expect((await ask('/', { host: 'localhost:8080' })).status).toBe(200);
  });

  it('moves on from a port that is taken', async () => {
    const port = Number(new URL((await preview()).url).port);
    expect(Number(new URL((await preview({ port })).url).port)).toBeGreaterThan(port);
  });

  it('stops when idle, and can be closed twice', async () => {
    const { closed, close } = await preview({ idleMs: 50 });
    await expect(closed).resolves.toBeUndefined();
    await expect(close()).resolves.toBeUndefined();
  });
});

describe('live reload', () => {
  it('reloads more tabs than the browser has connections, after the listening one is closed too', async () => {
    const { url, dir, systemDir, close } = await preview();
    const running = await launchBrowser();
    onTestFinished(running.close);
    const context = await running.browser.newContext();
    for (let n = 0; n < 8; n++) await (await context.newPage()).goto(url);
    const allShow = (read, expected) =>
      expect
        .poll(() => Promise.all(context.pages().map((tab) => tab.locator('h1').evaluate(read))), { timeout: 60_000 })
        .toEqual(context.pages().map(() => expected));

    writeFileSync(join(dir, 'index.html'), PAGE.replace('工具', 'Loans'));
    await allShow((heading) => heading.textContent, 'Loans');
    for (const tab of context.pages().slice(0, 7)) await tab.close();
    writeFileSync(join(systemDir, 'tokens.css'), 'h1 { order: 2 }');
    await allShow((heading) => getComputedStyle(heading).order, '2');
    await close();
  });

  it('ignores reviews and hidden files', () => {
    expect(['pages/a.html', '_reviews/a11y.md', '.approval.json'].map((way) => showsInPages(join(way)))).toEqual([
      true,
      false,
      false,
    ]);
  });
});
