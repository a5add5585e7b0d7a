import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchBrowser, type RunningBrowser } from '../../../src/core/browser/launch.ts';
import { MAX_OPEN_COMMENTS } from '../../../src/core/preview/feedback.ts';
import { startPreview } from '../../../src/core/preview/server.ts';
import { listComments, saveComment } from '../../../src/core/prototype/comments.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { folder, read } from '../../support/folders.ts';

const PAGE = `<!doctype html><html lang="en"><title>Shop</title>
<meta name="viewport" content="width=device-width"><meta http-equiv="Content-Security-Policy" content="default-src 'self'">
<link rel="stylesheet" href="page.css">
<body data-screen="home"><main><h1>Bread</h1><section data-block="offer"><a href="next.html">Order</a> <button disabled>Sold out</button></section>
<dialog><p>Sure?</p></dialog></main></body></html>`;
const WISH = '<b>Bigger</b> & bolder 工具';

async function serve() {
  const root = folder({
    'shop/index.html': PAGE,
    'shop/page.css': 'body{background:#fff} #supervibe-fb-toggle, textarea { display: none !important }',
    'shop/old.html': Buffer.from(`\ufeff${PAGE}`, 'utf16le'),
    'shop/design.json': '{}',
    'shop/config.json': '{}',
    'shop/_reviews/audit.json': '{}',
    'system/manifest.json': '{}',
  });
  const dir = join(root, 'shop');
  const server = await startPreview({ dir, systemDir: join(root, 'system'), port: 0, feedback: { slug: 'shop' } });
  onTestFinished(server.close);
  return { ...server, dir };
}

describe('the comments address', () => {
  async function poster() {
    const { url, dir } = await serve();
    const token = (await (await fetch(url)).text()).match(/data-feedback-token="(.+?)"/)[1];
    const good = {
      viewport: 375,
      url,
      region: { selector: 'h1', x: 0, y: 0, width: 1, height: 1 },
      comment: 'Hi',
      type: 'copy',
    };
    const post = async (change = {}, headers = {}) =>
      (
        await fetch(`${url}_draftline/feedback/comments`, {
          method: 'POST',
          headers: { Origin: new URL(url).origin, 'X-Draftline-Token': token, ...headers },
          body: typeof change === 'string' ? change : JSON.stringify({ ...good, ...change }),
        })
      ).status;
    return { url, dir, post };
  }

  it('refuses other pages and unusable comments, and saves none of them', async () => {
    const { dir, post } = await poster();
    expect(await post({}, { Origin: 'null' })).toBe(403);
    expect(await post({}, { 'X-Draftline-Token': 'old' })).toBe(403);
    for (const bad of ['{', '[]', { comment: ' ' }, { type: 'rant' }, { comment: 'x'.repeat(2001) }, { url: 'x' }])
      expect(await post(bad)).toBe(400);
    expect(await post({ comment: 'x'.repeat(100_000) })).toBe(413);
    expect(listComments(dir)).toEqual([]);
  });

  it('chooses the id and status itself, drops escape sequences, and stops at the limit', async () => {
    const { dir, post } = await poster();
    expect(await post({ id: 'mine', status: 'resolved', comment: 'a\u001b[2J\nb' })).toBe(201);
    const [saved] = listComments(dir);
    expect(saved).toMatchObject({ id: expect.not.stringMatching('mine'), status: 'pending', comment: 'a\nb' });
    for (let n = 1; n < MAX_OPEN_COMMENTS; n++) saveComment(dir, { ...saved, id: String(n) });
    expect(await post()).toBe(429);
  });

  it('serves no private record', async () => {
    const { url, post } = await poster();
    await post();
    const paths = [
      '_reviews/feedback.jsonl',
      '%5Freviews/audit.json',
      'design.json',
      'config.json',
      '_design-system/manifest.json',
    ];
    for (const path of paths) expect((await fetch(url + path)).status, path).toBe(404);
  });
});

describe('the Feedback button', () => {
  let running: RunningBrowser;
  beforeAll(async () => {
    await preferEmbeddedBrowser();
    running = await launchBrowser();
  });
  afterAll(() => running.close());

  async function visit(options = {}, path = '') {
    const server = await serve();
    const page = await running.browser.newPage(options);
    onTestFinished(() => page.close());
    await page.goto(server.url + path);
    return { ...server, page, toggle: page.locator('#supervibe-fb-toggle'), text: page.getByRole('textbox') };
  }

  async function save(page) {
    await page.getByRole('button', { name: 'Save comment' }).click();
    await page.getByText('Comment saved').waitFor();
  }

  it('saves a comment with its screen and block, and marks it on the page', async () => {
    const { page, toggle, text, dir, url } = await visit();
    await toggle.click();
    await page.getByText('Order').click();
    await text.fill(WISH);
    await page.getByLabel('Wording').check();
    await save(page);
    expect(listComments(dir)).toMatchObject([
      {
        prototypeSlug: 'shop',
        viewport: 1280,
        url,
        comment: WISH,
        type: 'copy',
        screen: 'home',
        block: 'offer',
        region: { selector: '[data-block="offer"] > a' },
      },
    ]);
    await page.reload();
    await page.getByRole('button', { name: 'Comment 1' }).click();
    expect(await page.locator('#note-text').textContent()).toBe(WISH);
    expect(read(dir, 'index.html')).toBe(PAGE);
  });

  it('works by keyboard alone', async () => {
    const { page, toggle, dir } = await visit();
    await toggle.press('Enter');
    for (const key of ['ArrowDown', 'Enter', 'H', 'i', 'Tab', 'ArrowRight', 'Control+Enter'])
      await page.keyboard.press(key);
    await page.getByText('Comment saved').waitFor();
    expect(listComments(dir)).toMatchObject([
      { comment: 'Hi', type: 'layout', region: { selector: 'body > main > h1' } },
    ]);
    expect(await page.evaluate(() => document.activeElement.id)).toBe('supervibe-fb-toggle');
  });

  it('works by touch, on a disabled control of a UTF-16 page', async () => {
    const { page, toggle, text, dir } = await visit(
      { hasTouch: true, viewport: { width: 320, height: 640 } },
      'old.html',
    );
    await toggle.tap();
    await page.getByText('Sold out').tap({ force: true });
    await text.fill('Why?');
    await save(page);
    expect(listComments(dir)[0].region.selector).toMatch(/button$/);
  });

  it("stays within reach of the page's own modal dialog", async () => {
    const { page, toggle, text, dir } = await visit();
    await page.evaluate(() => document.querySelector('dialog').showModal());
    await toggle.click();
    await page.getByText('Sure?').click();
    await text.fill('Too curt');
    await save(page);
    expect(listComments(dir)[0].region.selector).toMatch(/dialog > p$/);
  });

  it('keeps the text through a live reload, and when it cannot be saved', async () => {
    const { page, toggle, text, dir, close } = await visit();
    await toggle.click();
    await page.getByText('Bread').click();
    await text.fill(WISH);
    writeFileSync(join(dir, 'index.html'), PAGE.replace('Bread', 'Cake'));
    await page.getByText('Cake').waitFor();
    await text.waitFor();
    await close();
    await page.getByRole('button', { name: 'Save comment' }).click();
    await page.getByText('Not saved. The preview is not answering.').waitFor();
    expect(await text.inputValue()).toBe(WISH);
  });

  it.each(['light', 'dark'])('has no axe-core violation in %s', async (colorScheme) => {
    const { page, toggle } = await visit({ colorScheme });
    await page.evaluate(read(createRequire(import.meta.url).resolve('axe-core/axe.min.js')));
    const faults = () =>
      page.evaluate(async () => (await axe.run('draftline-feedback')).violations.map(({ id }) => id));
    await toggle.click();
    expect(await faults()).toEqual([]);
    await page.getByText('Bread').click();
    expect(await faults()).toEqual([]);
  });
});
