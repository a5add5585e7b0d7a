import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchBrowser, type RunningBrowser } from '../../../src/core/browser/launch.ts';
import { currentHashes } from '../../../src/core/prototype/content.ts';
import { shareDestination } from '../../../src/core/prototype/share/destination.ts';
import { type Shared, sharePrototype } from '../../../src/core/prototype/share/share.ts';
import * as draftline from '../../../src/index.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { folder, read } from '../../support/folders.ts';
import { withSystem } from '../../support/projects.ts';

const NAME = '</script><b>"R&D"</b>';
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';

let running: RunningBrowser;
beforeAll(async () => {
  await preferEmbeddedBrowser();
  running = await launchBrowser();
});
afterAll(() => running.close());

async function open(file, options = {}) {
  const page = await running.browser.newPage({ offline: true, ...options });
  onTestFinished(() => page.close());
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.goto(pathToFileURL(file).href);
  return { page, errors, frame: page.frameLocator('iframe') };
}

describe('a generated prototype in one file', () => {
  let file: string;
  beforeAll(async () => {
    const workspace = draftline.openWorkspace(
      await withSystem({}, folder({ 'design/prototypes/tools/config.json': '{"interaction":"realistic"}' })),
    );
    const dir = draftline.prototypeFolder(workspace, 'tools');
    const entity = draftline.makeEntity('tool', draftline.fieldListSchema.parse('Name'));
    draftline.writeDesign(dir, draftline.startDesign({ name: NAME, starter: 'records', entity, target: 'web' }));
    draftline.buildPrototype(workspace, 'tools');
    const before = currentHashes(workspace, dir);
    file = shareDestination(workspace, 'tools');
    expect(await sharePrototype(workspace, 'tools', file)).toMatchObject({ notEmbedded: [] });
    expect(currentHashes(workspace, dir)).toEqual(before);
  });

  it('follows links, goes back, and lists what the reviewer added', async () => {
    const { page, frame, errors } = await open(file);
    await frame.getByText(NAME).first().waitFor();
    await frame.getByRole('link', { name: 'Add tool' }).click();
    await frame.getByLabel('Name').fill('Aardvark <i>saw');
    await frame.locator('[type="submit"]').click();
    await frame.getByRole('link', { name: 'Aardvark <i>saw' }).click();
    await frame.getByRole('heading', { name: 'Aardvark <i>saw' }).waitFor();
    await page.goBack();
    await frame.getByRole('link', { name: 'Aardvark <i>saw' }).waitFor();
    const fonts = await frame
      .locator('body')
      .evaluate(async () => [...(await document.fonts.ready)].map(({ status }) => status));
    expect(fonts).toContain('loaded');
    expect(errors).toEqual([]);
  });

  it('shows the first screen with scripts off', async () => {
    const { page } = await open(file, { javaScriptEnabled: false });
    expect(await page.getByRole('heading', { name: 'Tools' }).isVisible()).toBe(true);
    expect(await page.title()).toContain(NAME);
  });

  it('holds the Latin font once, and no other', () => {
    expect(read(file).match(/d09GMg/g)).toHaveLength(1);
  });
});

describe('a hand-written prototype in one file', () => {
  const FILES = {
    'index.html': `<!doctype html><meta http-equiv="Content-Security-Policy" content="default-src 'self'">
      <link rel="stylesheet" href="css/a.css"><h1>Home</h1><img alt="" srcset="assets/2.svg 0.5x, my%20logo.svg 1x">
      <a href="design.json">a</a><a href=".approval.json">b</a><a href="_reviews/feedback.jsonl">c</a><img src="gone.png">
      <a href="#end">Down</a><form action="more/"><input name="q" value="rye"><button>Find</button></form>
      <button onclick="location.href = 'more/index.html?q=oat'">Oats</button><p id="end" style="margin-top: 200vh">End</p>`,
    'css/a.css': '@import "b.css" screen; h1::after { content: "</style>" }',
    'css/b.css': '@import url(a.css); h1 { color: rgb(1, 2, 3); background: url(../my%20logo.svg) }',
    'my logo.svg': PICTURE,
    'assets/2.svg': PICTURE,
    'more/index.html': '<script type="module" src="../js/main.js"></script><h1></h1><img alt="">',
    'js/main.js': `import { load } from './load.js';
      document.querySelector('img').src = '../assets/' + 2 + '.svg';
      document.querySelector('h1').textContent = new URLSearchParams(location.search).get('q') + (await load());`,
    'js/load.js': `export async function load() {
      const response = await fetch('../mocks/api-fixtures/' + 'error.json?scenario=error');
      return ' ' + response.status + ' ' + (await response.json()).say;
    }`,
    'mocks/api-fixtures/error.json': '{"say":"é"}',
    'mocks/mock-scenarios.json': '{"scenarios":[{"id":"error","httpStatus":500,"latencyMs":0}]}',
    'design.json': '"SECRET"',
    '.approval.json': '"SECRET"',
    '_reviews/feedback.jsonl': '"SECRET"',
  };
  let file: string;
  let shared: Shared;
  beforeAll(async () => {
    const root = folder(
      Object.fromEntries(Object.entries(FILES).map(([path, text]) => [`design/prototypes/own/${path}`, text])),
    );
    file = join(folder(), 'own.html');
    shared = await sharePrototype(draftline.openWorkspace(root), 'own', file);
  });

  it('names what it leaves out, private records among them', () => {
    expect(shared.notEmbedded.map(({ address }) => address)).toEqual([
      'design.json',
      '.approval.json',
      '_reviews/feedback.jsonl',
      'gone.png',
    ]);
    expect(read(file)).not.toMatch(new RegExp(`SECRET|${btoa('"SECRET"')}`));
  });

  it('runs its styles, pictures, forms, modules and requests', async () => {
    const { page, frame, errors } = await open(file);
    const width = () =>
      frame
        .locator('img')
        .first()
        .evaluate((img) => img.decode().then(() => img.naturalWidth));
    expect(await frame.locator('h1').evaluate((it) => getComputedStyle(it).color)).toBe('rgb(1, 2, 3)');
    expect(await width()).toBe(7);
    await frame.getByText('Find').click();
    await frame.getByText('rye 500 é').waitFor();
    expect(await width()).toBe(7);
    await page.goBack();
    await frame.getByText('Down').click();
    await frame.locator('#end:target').waitFor();
    await frame.getByText('Oats').click();
    await frame.getByText('oat 500 é').waitFor();
    await page.reload();
    await frame.getByText('oat 500 é').waitFor();
    expect(errors).toEqual([]);
  });
});
