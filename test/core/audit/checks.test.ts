import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { pageResultSchema } from '../../../src/core/audit/result.ts';
import { dependencyFile } from '../../../src/core/workspace/installation.ts';
import { auditor, DESKTOP, html, PHONE, redirect, serve } from './site.ts';

const audit = auditor();
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"/>';
const style = (css) => `<style>${css}</style>`;

it('gives a sound page 100, under a strict content security policy too', async () => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; img-src data:">`;
  const { results, ...summary } = await audit({ 'a.html': html('', policy) }, { viewports: [PHONE, DESKTOP] });
  expect(summary).toMatchObject({ found: [], healthScore: 100, partial: false, pages: [{ url: '/a.html' }] });
  expect(pageResultSchema.parse(JSON.parse(JSON.stringify(results[0])))).toEqual(results[0]);
  expect(results[0].metrics).toMatchObject([{ viewport: 'phone', requests: 1 }, { viewport: 'desktop' }]);
});

it("keeps the page's policy in force for the page's own scripts", async () => {
  const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">`;
  const { issues } = await audit({ 'a.html': html('<script>throw new Error("ran")</script>', policy) });
  expect(issues).toMatchObject([{ rule: 'console-error', detail: expect.stringContaining('Content Security Policy') }]);
});

it('reports each error and failed request once, the same on any port', async () => {
  const files = {
    'a.html': html(`<img id="gone" src="gone.png" alt="Drill"><script src="gone.js"></script>
      <script>console.warn('fine'); console.error('No cart at', location.href); Promise.reject(new Error('late'))</script>
      <script>fetch('data.json?t=' + Date.now()); cart.total</script>`),
  };
  const { issues, results } = await audit(files);
  expect(issues.map(({ rule, detail }) => `${rule}: ${detail}`)).toEqual([
    'exception: Error: late',
    'exception: ReferenceError: cart is not defined',
    'failed-request: /gone.js answers 404.',
    'console-error: No cart at /a.html',
    'failed-request: /data.json answers 404.',
    'broken-image: /gone.png is missing, or is not a picture.',
  ]);
  expect((await audit(files)).results[0].findings).toEqual(results[0].findings);
});

it('stops and reports requests to another origin, and leaves its links alone', async () => {
  const other = await serve({});
  let connections = 0;
  other.server.on('connection', () => connections++);
  const { found } = await audit({
    'a.html': html(`<img src="${other.url}a.png" alt="Drill"><script src="moved.js"></script>
      <script>new WebSocket('${other.url.replace('http', 'ws')}')</script>
      <p>See <a href="${other.url}">them</a>, <a href="away">them again</a> or <a href="mailto:a@example.com">write</a>.</p>`),
    'moved.js': redirect(`${other.url}a.js`),
    away: redirect(other.url),
  });
  expect(found).toEqual(['external-request']);
  expect(connections).toBe(0);
});

it('follows links from where a page really is, each once', async () => {
  const links = `<p>Read <a id="b" href="./b">b</a>, <a id="faq" href="../faq">faq</a>, <a id="loop" href="/loop">loop</a>,
    <a href="/guide#fees">fees</a>, <a id="lost" href="/guide#lost">lost</a>, <a href="#made">made</a>, <a href="#">top</a>.</p>
    <script>document.querySelector('h1').id = 'made'</script>`;
  const { issues, site } = await audit(
    {
      'old/a': redirect('/new/'),
      'new/': html(links),
      loop: redirect('/loop'),
      guide: html('<h2 id="fees">Fees</h2>'),
    },
    { pages: ['old/a'], viewports: [PHONE, DESKTOP] },
  );
  expect(issues.map(({ detail }) => detail)).toEqual([
    'The link goes to /new/b, which answers 404.',
    'The link goes to /faq, which answers 404.',
    'The link goes to /loop, which redirects for ever.',
    '/guide has no element with the id "lost".',
  ]);
  expect(site.asked.filter((path) => path === 'guide')).toHaveLength(1);
});

it('waits for a lazy image far down the page', async () => {
  const { found } = await audit({
    'a.html': html(`<div style="height: 9000px"></div>
      <img loading="lazy" src="late.svg" alt="Drill"><img id="gone" loading="lazy" src="gone.svg" alt="Saw">`),
    'late.svg': (response) => setTimeout(() => response.setHeader('content-type', 'image/svg+xml').end(PICTURE), 700),
  });
  expect(found).toEqual(['broken-image #gone']);
});

it('names what overflows, and at which widths', async () => {
  const { found, issues } = await audit(
    {
      'a.html': html(`<div id="wide" style="width: 600px"><p>Inside it</p></div><p id="word">${'w'.repeat(60)}</p>
        <div style="overflow-x: auto" tabindex="0"><p style="width: 3000px">In its own scroller</p></div>`),
    },
    { viewports: [PHONE, { name: 'small', width: 412, height: 800 }, DESKTOP] },
  );
  expect(found).toEqual(['overflow #wide', 'overflow #word']);
  expect(issues[0].occurrences[0].widths).toEqual([375, 412]);
});

it('reports small targets, but not those that are larger than they look', async () => {
  const css = `div, label { display: block; min-height: 48px; position: relative } #row::after { content: ''; position: absolute; inset: 0 }
    #skip { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); color: #111; background: #000 }`;
  const body = `<a id="skip" href="#">Skip</a><div><button id="tiny">x</button></div><div><a id="lone" href="#">Alone</a></div>
    <div><a id="row" href="#">Drill</a></div><label><input type="checkbox"> Remind me</label><div><button disabled>No</button></div>
    <div><input id="bare" type="checkbox" aria-label="Pick"></div><p>A <em><a href="#">link</a></em> in a sentence.</p>`;
  const { found } = await audit({ 'a.html': html(body, style(css)) }, { minTargetSize: 44 });
  expect(found).toEqual(['small-target #bare', 'small-target #lone', 'small-target #tiny']);
});

it('runs axe, and checks contrast in the dark scheme too', async () => {
  const css = `:root { color-scheme: light dark } #pale { color: #bbb } #ink { color: #333 }
    p { transition: color 60s } @media (prefers-color-scheme: dark) { #fine { color: #eee } } `;
  const body = '<p id="pale">Pale</p><p id="ink">Ink</p><p id="fine">Fine</p><img id="mute" src="a.svg">';
  const { found, issues } = await audit({ 'a.html': html(body, style(css)), 'a.svg': PICTURE });
  expect(found).toEqual(['axe-color-contrast #pale', 'axe-image-alt #mute', 'dark-contrast #ink']);
  expect(issues.map(({ severity, wcag }) => `${severity} ${wcag}`)).toEqual([
    'high 1.1.1',
    'medium 1.4.3',
    'medium 1.4.3',
  ]);
});

it('reports motion that goes on, and filler that can be seen', async () => {
  const css = `@keyframes spin { to { rotate: 1turn } } @keyframes appear { from { opacity: 0.1 } } i { display: inline-block }
    #spins, #stops { animation: spin 1s infinite } #brief { animation: appear 4s }
    @media (prefers-reduced-motion) { #stops { animation: none } }`;
  const body = `<i id="spins">a</i><i id="stops">b</i><p id="brief">Hello</p>
    <p id="filler">Item 1</p><p hidden>TODO</p><code>undefined</code>`;
  const { found } = await audit({ 'a.html': html(body, style(css)) });
  expect(found).toEqual(['filler-text #filler', 'reduced-motion #spins']);
});

it('reports a dead end, unless the page is inert', async () => {
  const stuck = html().replace('/home.html', '#');
  const pages = ['a.html', { path: 'b.html', inert: true }];
  const { issues } = await audit({ 'a.html': stuck, 'b.html': stuck }, { pages });
  expect(issues).toMatchObject([{ rule: 'dead-end', occurrences: [{ url: '/a.html' }] }]);
});

it('reports a page that jumps as it loads', async () => {
  const { found } = await audit({
    'a.html': html(`<div id="ad"></div><div style="height: 500px; background: #eee">Tools</div>
      <script>fetch('ad').then(() => { ad.style.height = '400px' })</script>`),
    ad: (response) => setTimeout(() => response.end(), 1500),
  });
  expect(found).toEqual(['layout-shift']);
});

it('lists the colours and typefaces that are really painted', async () => {
  const font = readFileSync(dependencyFile('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'));
  const css = `@font-face { font-family: "Own Face"; src: url(own.woff2) } body { font-family: "Own Face", serif }
    main { color: #010101; border: 0 solid #020202 } h1, p, a { color: oklch(0.2 0.05 250) }
    #box { border-left: 2px solid #030303; background: #fefefe; font-family: No Such Face, serif }
    @media (prefers-color-scheme: dark) { #box { border-color: #040404 } }`;
  const body = `<p id="box">Box</p><p hidden style="color: #050505">Hidden</p>
    <svg aria-hidden="true"><path d="M0 0h9" fill="none" stroke="#060606"/></svg>`;
  const { results } = await audit({ 'a.html': html(body, style(css)), 'own.woff2': font });
  expect(results[0].rendered).toEqual({
    colors: [
      { value: 'oklch(0.2 0.05 250)', selector: 'h1' },
      { value: 'rgb(254, 254, 254)', selector: '#box' },
      { value: 'rgb(3, 3, 3)', selector: '#box' },
      { value: 'rgb(6, 6, 6)', selector: 'path' },
    ],
    fonts: [
      { family: 'Own Face', loaded: true, selector: 'h1' },
      { family: 'No Such Face', loaded: false, selector: '#box' },
    ],
  });
});
