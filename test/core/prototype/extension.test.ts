import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { expect, onTestFinished, test } from 'vitest';
import { installedBrowsers } from '../../../src/core/browser/installed.ts';
import { launchBrowser } from '../../../src/core/browser/launch.ts';
import { startPreview } from '../../../src/core/preview/server.ts';
import { contentFiles, isPage } from '../../../src/core/prototype/content.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { built, starterDesign, withLook } from '../../support/designs.ts';
import { filesIn, folder, read, readJson } from '../../support/folders.ts';
import { edit } from '../../support/projects.ts';

await preferEmbeddedBrowser();

const workspace = withLook();
const design = starterDesign('records', { noun: 'tool', target: 'chrome-extension' });
const dir = built(workspace, design, { depth: 'data-fed' });
const unpacked = join(dir, 'extension');
const manifest = readJson(unpacked, 'manifest.json');
// Chrome's own builds ignore --load-extension.
const full = process.platform !== 'win32' && installedBrowsers().find(({ name }) => name === 'Chromium');

function faultsOn(page) {
  const faults = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', ({ message }) => faults.push(message));
  return faults;
}

test('the folder has the three surfaces, its own tokens and fonts, and no name that Chrome refuses', () => {
  const files = filesIn(unpacked);
  const surfaces = [manifest.action.default_popup, manifest.options_ui.page, manifest.side_panel.default_path];
  expect(surfaces.map((page) => read(unpacked, page).match(/data-surface="(.*?)"/)[1])).toEqual([
    'popup',
    'options',
    'side-panel',
  ]);
  expect(files.filter((path) => /(^|\/)_/.test(path))).toEqual([]);
  expect(files.some((path) => path.startsWith('design-system/fonts/'))).toBe(true);
  expect(read(unpacked, 'styles/system.css')).toContain('url("../design-system/tokens.css")');
});

test('every page loads under the policy, which does stop an inline script', { timeout: 180_000 }, async () => {
  const preview = await startPreview({ dir, systemDir: workspace.system, port: 0 });
  onTestFinished(preview.close);
  const { browser, close } = await launchBrowser();
  onTestFinished(close);
  const page = await browser.newPage();
  const faults = faultsOn(page);
  for (const path of contentFiles(dir).filter(isPage)) {
    const response = await page.goto(preview.url + path);
    expect(response.headers()['content-security-policy']).toBe("script-src 'self'; object-src 'self';");
    await page.locator('html:not([data-fetching])').waitFor();
  }
  expect(faults).toEqual([]);
  await page.goto('about:blank');
  edit(dir, 'index.html', '</body>', '<script>document.title = "Ran"</script></body>');
  await page.goto(preview.url);
  await expect.poll(() => faults.join()).toContain('Content Security Policy');
});

test.skipIf(!full)('Chromium loads it unpacked, and its pages work', { timeout: 180_000 }, async () => {
  const context = await chromium.launchPersistentContext(folder(), {
    executablePath: full.path,
    headless: false,
    ignoreDefaultArgs: ['--disable-extensions'],
    args: ['--headless=new', '--disable-gpu', '--disable-quic', `--load-extension=${unpacked}`],
  });
  onTestFinished(() => context.close());
  // An unpacked extension's id is the hash of its path, written with the letters a to p.
  const hash = createHash('sha256').update(unpacked).digest('hex').slice(0, 32);
  const origin = `chrome-extension://${hash.replace(/./g, (digit) => 'abcdefghijklmnop'[Number.parseInt(digit, 16)])}/`;
  const page = await context.newPage();
  const faults = faultsOn(page);
  for (const path of [manifest.options_ui.page, manifest.side_panel.default_path, manifest.action.default_popup]) {
    await page.goto(origin + path);
    await page.locator('html:not([data-fetching])').waitFor();
  }
  await page.getByText('Cordless drill').waitFor();
  const hasFont = () => document.fonts.ready.then((fonts) => [...fonts].some(({ status }) => status === 'loaded'));
  expect([faults, await page.evaluate(hasFont)]).toEqual([[], true]);
  await page.getByRole('link', { name: 'Open side panel' }).click({ noWaitAfter: true });
  const other = await context.newPage();
  await other.goto(origin + manifest.options_ui.page);
  const panels = () => chrome.runtime.getContexts({ contextTypes: ['SIDE_PANEL'] }).then(({ length }) => length);
  await expect.poll(() => other.evaluate(panels), { timeout: 30_000 }).toBe(1);
});
