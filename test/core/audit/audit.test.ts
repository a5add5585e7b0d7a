import { expect, it, onTestFinished } from 'vitest';
import { auditPages } from '../../../src/core/audit/audit.ts';
import { launchBrowser } from '../../../src/core/browser/launch.ts';
import { auditor, html, planFor, serve } from './site.ts';

const audit = auditor();

it('loses only the pages that hang or are missing', async () => {
  const reported = [];
  const { pages, issues, partial } = await audit(
    { 'spins.html': html('<script>for (;;);</script>'), 'silent.html': () => undefined, '工具 #1.html': html() },
    {
      pages: ['spins.html', 'silent.html', 'gone.html', '工具 #1.html'],
      deadlineMs: 8000,
      onPage: ({ path }) => reported.push(path),
    },
  );
  expect(pages.map(({ status }) => status)).toEqual(['failed', 'failed', 'failed', 'audited']);
  expect(issues.map(({ detail }) => detail)).toEqual([
    'Tools could not be checked. The server answered 404.',
    'Tools could not be checked. It did not answer in time.',
    'Tools could not be checked. It did not answer in time.',
  ]);
  expect(partial).toBe(true);
  expect(reported).toHaveLength(4);
});

it('holds still a page that moves on by itself, and checks where it was going', async () => {
  const { pages, issues } = await audit(
    {
      'lost.html': html('', '<meta http-equiv="refresh" content="0; url=gone.html">'),
      'again.html': html('', '<meta http-equiv="refresh" content="0">'),
      'script.html': html('', '<script>location.replace("home.html")</script>'),
    },
    { pages: ['lost.html', 'again.html', 'script.html'] },
  );
  expect(pages.map(({ status }) => status)).toEqual(['audited', 'audited', 'audited']);
  expect(issues.map(({ detail }) => detail)).toEqual(['The page moves on to /gone.html, which answers 404.']);
});

it('reports slowness only when it shows again', async () => {
  let asked = 0;
  const { issues } = await audit(
    {
      'once.html': html('<img src="once.svg" alt="Drill">'),
      'always.html': html('<script>fetch("always.json")</script>'),
      'once.svg': (response) => {
        const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
        setTimeout(() => response.setHeader('content-type', 'image/svg+xml').end(picture), asked++ ? 0 : 3200);
      },
      'always.json': () => undefined,
    },
    { pages: ['once.html', 'always.html'] },
  );
  expect(issues.map(({ detail }) => detail)).toEqual(['/always.json takes more than 3 seconds to arrive.']);
});

it('gives no score when the server hangs up', async () => {
  const { healthScore, issues } = await audit({ 'a.html': (response) => response.destroy() });
  expect(healthScore).toBeNull();
  expect(issues[0].detail).toMatch(/could not fetch it \(net::/);
});

it('stops on abort, without waiting for the page or reporting it', async () => {
  const controller = new AbortController();
  const reported = [];
  const options = { signal: controller.signal, deadlineMs: 3_600_000, onPage: (result) => reported.push(result) };
  await expect(audit({ 'a.html': () => controller.abort(new Error('Left')) }, options)).rejects.toThrow('Left');
  expect(reported).toEqual([]);
});

it('says so when the browser goes away', async () => {
  const running = await launchBrowser();
  onTestFinished(running.close);
  const { url } = await serve({ 'a.html': () => running.close() });
  const run = () => auditPages(planFor(url, ['a.html']), { browser: running.browser });
  await expect(run()).rejects.toMatchObject({ code: 'browser-stopped' });
  await expect(run()).rejects.toMatchObject({ code: 'browser-stopped' });
});
