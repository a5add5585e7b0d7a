import { appendFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import { isRiskyLink, looksLikeSignIn } from '../../../src/core/audit/crawl/caution.ts';
import { serveFolder } from '../../../src/core/audit/crawl/folder.ts';
import { patternOf } from '../../../src/core/audit/crawl/patterns.ts';
import { parseSitemap } from '../../../src/core/audit/crawl/sitemap.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { folder } from '../../support/folders.ts';
import { qa } from './qa.ts';
import { html, redirect, serve } from './site.ts';

beforeAll(preferEmbeddedBrowser);
const LINKS = { categories: ['links', 'console', 'functional'] };
const linksTo = (...paths) =>
  html(paths.map((path, index) => `<p><a id="to${index}" href="${path}">Page ${index}</a></p>`).join(''));
const status = (code, headers) => (response) => response.writeHead(code, headers).end('No');

describe('reaching pages', () => {
  it('follows links from where a page really is, then the sitemap, and keeps to the origin', async () => {
    const other = await serve({});
    const site = await serve({
      '': linksTo('/old/a', '/help/start', other.url, '/guide.pdf', '/index.html?utm_source=mail'),
      'index.html': html(),
      'old/a': redirect('/new/'),
      'new/': linksTo('./b'),
      'help/start': linksTo('../faq'),
      'guide.pdf': '%PDF',
      orphan: html(),
      'sitemap.xml': '<urlset><url><loc>https://shop.example/orphan</loc></url></urlset>',
    });
    const { listed, issues } = await qa(site.url, LINKS);
    expect(listed).toEqual(['/', '/home.html', '/new/', '/help/start', '/orphan']);
    expect(issues.map(({ detail }) => detail)).toEqual([
      'The link goes to /faq, which answers 404.',
      'The link goes to /new/b, which answers 404.',
    ]);
    expect(other.asked).toEqual([]);
  });

  it('checks links to other sites only when online, and believes only "not found"', async () => {
    const other = await serve({ shy: status(403), down: status(503) });
    const site = await serve({ a: linksTo(`${other.url}gone`, `${other.url}shy`, `${other.url}down`) });
    expect((await qa(site.url, { ...LINKS, pages: ['/a'], offline: false })).found).toEqual(['broken-link #to0']);
  });

  it('audits only the pages that are listed, on any origin', async () => {
    const [site, other] = [
      await serve({ pricing: linksTo('/'), '': html() }),
      await serve({ a: html('<script>oops</script>') }),
    ];
    const { listed, issues } = await qa(site.url, { ...LINKS, pages: ['/pricing', `${other.url}a`] });
    expect(listed).toEqual(['/pricing', `${other.url}a`]);
    expect(issues).toMatchObject([{ rule: 'exception', occurrences: [{ url: `${other.url}a` }] }]);
  });

  it('reports a refresh to a missing page, and is not held up by one to itself', async () => {
    const refresh = (content) => html('', `<meta http-equiv="refresh" content="${content}">`);
    const site = await serve({
      '': linksTo('lost', 'again', 'moved'),
      lost: refresh('0; url=gone'),
      again: refresh('0'),
      moved: refresh('0; url=new'),
      new: html(),
    });
    const { listed, issues } = await qa(site.url, LINKS);
    expect(listed).toEqual(['/', '/home.html', '/lost', '/again', '/moved skipped', '/new']);
    expect(issues.map(({ detail }) => detail)).toEqual(['The page moves on to /gone, which answers 404.']);
  });

  it('lists pages behind a sign-in as not audited, however they say so', async () => {
    const site = await serve({
      '': linksTo('account', 'admin', 'app'),
      account: redirect('/login?next=account'),
      admin: status(401),
      app: html('<script>location.replace("/login")</script>'),
      login: html('<form><label>Password <input type="password"></label></form>'),
    });
    const { listed, pages, found } = await qa(site.url, LINKS);
    expect(listed).toEqual(['/', '/home.html', '/login', '/app skipped', '/account skipped', '/admin skipped']);
    expect(pages.filter(({ wall }) => wall).map(({ url }) => url)).toEqual(['/login', '/app', '/account', '/admin']);
    expect(found).toEqual([]);
    expect((await qa(site.url, { ...LINKS, pages: ['/account'] })).listed).toEqual(['/account skipped']);
  });

  it('samples look-alike pages, keeps one that is built differently, and says where it stopped', async () => {
    const items = Array.from({ length: 9 }, (_, n) => `item/${n}`);
    const site = await serve({
      '': linksTo(...items, 'a', 'b'),
      a: html(),
      b: html(),
      ...Object.fromEntries(items.map((it) => [it, html()])),
      'item/8': html('<table></table>'),
    });
    const { listed, notes } = await qa(site.url, { ...LINKS, samples: 2, maxPages: 6 });
    expect(listed).toEqual(['/', '/home.html', '/item/0', '/item/1', '/item/8', '/a']);
    expect(notes).toEqual([
      expect.stringContaining('3 of the 9 look-alike pages at /item/:id'),
      expect.stringContaining('6 pages, with 1 more'),
    ]);
  });

  it('takes the first page and five navigation targets when quick', async () => {
    const names = [...'abcdefg'];
    const site = await serve({
      '': html(`<nav>${names.map((it) => `<a href="${it}">${it}</a>`).join(' ')}</nav>`),
      ...Object.fromEntries(names.map((it) => [it, linksTo('z')])),
      z: html(),
    });
    expect((await qa(site.url, { ...LINKS, reach: 'quick' })).listed).toEqual(['/', '/a', '/b', '/c', '/d', '/e']);
  });

  it('audits every page of a folder, linked or not', async () => {
    const dir = folder({
      'index.html': linksTo('docs'),
      'home.html': html(),
      'docs/index.html': html(),
      '工具 #1.html': html(),
      'node_modules/x.html': '',
    });
    const { listed, folder: name } = await qa(dir, LINKS);
    expect(listed).toEqual(['/index.html', '/home.html', '/docs/', `/${encodeURIComponent('工具 #1')}.html`]);
    expect(dir.endsWith(name)).toBe(true);
  });

  it('looks for an anchor in the live page before calling it missing', async () => {
    const site = await serve({
      a: linksTo('b#made', 'b#lost'),
      b: html('<script>document.querySelector("h1").setAttribute("i" + "d", "made")</script>'),
    });
    expect((await qa(site.url, { ...LINKS, pages: ['/a'] })).found).toEqual(['broken-anchor #to1']);
  });
});

describe("on somebody else's server", () => {
  it('obeys robots.txt, keeps to few connections, and waits when told to', async () => {
    let [open, most, refusedAt, retriedAt] = [0, 0, 0, 0];
    const file = (response) => {
      most = Math.max(most, ++open);
      setTimeout(() => response.end(String(open--)), 120);
    };
    const files = Array.from({ length: 8 }, (_, n) => `file${n}.txt`);
    const site = await serve({
      '': linksTo('private/a', 'busy', ...files),
      'robots.txt': 'User-agent: *\r\nDisallow: /private/\r\n',
      busy(response) {
        if (refusedAt) retriedAt ||= Date.now();
        refusedAt ||= Date.now();
        response.writeHead(retriedAt ? 200 : 429, { 'retry-after': '1', 'content-type': 'text/html' }).end(html());
      },
      ...Object.fromEntries(files.map((name) => [name, file])),
    });
    const { listed, found, notes } = await qa(site.url, { ...LINKS, isRemote: true });
    expect(listed).toEqual(['/', '/home.html', '/busy', '/private/a skipped']);
    expect(site.asked).not.toContain('private/a');
    expect(most).toBeLessThanOrEqual(2);
    expect(retriedAt - refusedAt).toBeGreaterThan(950);
    expect([found, notes]).toEqual([[], [expect.stringContaining('429')]]);
  });
});

describe('when things go wrong', () => {
  it('names the cause when the server is down', async () => {
    const { url, server } = await serve({});
    await new Promise((closed) => server.close(closed));
    for (const options of [{}, { pages: ['/a'] }])
      await expect(qa(url, options)).rejects.toThrow(/nothing is listening there/);
  });

  it('loses only the page that hangs', async () => {
    const site = await serve({ '': linksTo('spins', 'fine'), spins: html('<script>for (;;);</script>'), fine: html() });
    const { listed, issues } = await qa(site.url, { ...LINKS, deadlineMs: 8000 });
    expect(listed).toEqual(['/', '/home.html', '/spins failed', '/fine']);
    expect(issues).toMatchObject([{ rule: 'page-load', occurrences: [{ screenshot: expect.any(String) }] }]);
  });

  it('carries on where it was stopped, and ends as an unbroken audit does', async () => {
    const names = [...'abcdef'];
    const page = (name) => html(`<script src="${name}.js"></script>`);
    const site = await serve({ '': linksTo(...names), ...Object.fromEntries(names.map((it) => [it, page(it)])) });
    const [workDir, stop] = [folder(), new AbortController()];
    const onProgress = ({ done }) => done >= 4 && stop.abort(new Error('Left'));
    await expect(qa(site.url, { ...LINKS, workDir, signal: stop.signal, onProgress })).rejects.toThrow('Left');
    appendFileSync(join(workDir, 'pages.jsonl'), '{"record":{"url":"/f","sta');
    site.asked.length = 0;
    const resumed = await qa(site.url, { ...LINKS, workDir });
    expect(site.asked.filter((it) => it.endsWith('.js')).length).toBeLessThan(names.length);
    const whole = await qa(site.url, LINKS);
    expect([resumed.listed, resumed.issues]).toEqual([whole.listed, whole.issues]);
  });
});

it('serves nothing hidden, and nothing that a link leads out to', async () => {
  const dir = folder({ 'index.html': 'café', '.env': 'KEY=1' });
  symlinkSync(join(folder({ 'key.css': 'secret' }), 'key.css'), join(dir, 'out.css'));
  const { origin, close } = await serveFolder(dir);
  const answers = await Promise.all(
    ['/', '/.env', '/out.css', '/%2e%2e/x.css', '/%00.css'].map((path) => fetch(origin + path)),
  );
  close();
  expect(answers.map((it) => it.status)).toEqual([200, 404, 404, 404, 404]);
  expect(answers[0].headers.get('content-type')).toBe('text/html; charset=utf-8');
});

it.each([
  ['/products/42', '/products/:id'],
  ['/orders/3f2504e0-4f89-11d3-9a0c-0305e82c3301/edit', '/orders/:id/edit'],
  ['/#/user/7', '/#/user/:id'],
  ['/post-12.html', '/post-:id.html'],
  ['/list?sort=name&page=2', '/list?page=*&sort=*'],
  ['/blog/winter-tyres/', '/blog/*'],
  ['/about', undefined],
  ['/#/cart', undefined],
])('takes %s for one of %s', (path, name) => expect(patternOf(path)?.name).toBe(name));

it.each([
  ['/logout', 'Leave', true],
  ['/users/sign_out', '', true],
  ['/bye', 'Log out', true],
  ['/posts/3/delete', 'Bin', true],
  ['/delete-account.php', '', true],
  ['/cart?action=remove&id=2', '×', true],
  ['/x/9', 'Cancel my subscription', true],
  ['/docs/sql-delete.html', 'DELETE', false],
  ['/blog/how-to-remove-rust', 'How to remove rust', false],
  ['/catalog/outdoor', 'Catalog outdoor', false],
  ['/delivery', 'Delivery', false],
  ['/cancellation-policy', 'Cancellation policy', false],
  ['/removals', 'Removals', false],
])('leaves %s ("%s") alone: %s', (path, name, isRisky) =>
  expect(isRiskyLink({ url: `http://a.test${path}`, name })).toBe(isRisky),
);

it('tells a sign-in address from one that merely mentions it', () => {
  const urls = ['/users/sign_in', '/#/login', '/wp-login.php', '/authors', '/search?q=login'];
  expect(urls.map((path) => looksLikeSignIn(`http://a.test${path}`))).toEqual([true, true, true, false, false]);
});

it('reads a sitemap however it is saved', () => {
  const xml =
    '<?xml version="1.0"?>\r\n<urlset><url><loc> http://a.test/?a=1&amp;b=2 </loc><image:image><image:loc>x</image:loc></image:image></url><url><loc><![CDATA[http://a.test/b]]></loc></url><url><lo';
  const forms = [
    Buffer.from(xml),
    Buffer.from(`\ufeff\n${xml}`),
    Buffer.from(`\ufeff${xml}`, 'utf16le'),
    gzipSync(xml),
    Buffer.from('http://a.test/?a=1&b=2\r\nhttp://a.test/b\r\n'),
  ];
  for (const bytes of forms) expect(parseSitemap(bytes).pages).toEqual(['http://a.test/?a=1&b=2', 'http://a.test/b']);
});
