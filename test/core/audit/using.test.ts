import { beforeAll, describe, expect, it } from 'vitest';
import { isGraphqlQuery } from '../../../src/core/audit/gather/use/guard.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { qa } from './qa.ts';
import { html, serve } from './site.ts';

beforeAll(preferEmbeddedBrowser);

/** Uses one page. `sent` lists the requests that reached /api. */
async function use(body, { files = {}, head, ...options } = {}) {
  const sent = [];
  const api = (response, request) => {
    sent.push(`${request.method} ${request.url}`);
    response.writeHead(200, { 'content-type': 'application/json' }).end('{}');
  };
  const site = await serve({ a: html(`${body}<p id="out" role="status"></p>`, head), api, ...files });
  const result = await qa(site.url, {
    pages: ['/a'],
    interact: true,
    categories: ['console', 'links', 'functional'],
    ...options,
  });
  return { ...result, sent, asked: site.asked, page: result.pages[0] };
}
const A11Y = { categories: ['accessibility'] };
const post = (name, more = '') => `fetch('/api?${name}', { method: 'POST' ${more} })`;

describe('on a live site', () => {
  const WRITERS = `<script>${post('load')}; addEventListener('pagehide', () => window.kept && navigator.sendBeacon('/api?leaving'))</script>
    <button onclick="${post('save')}.then((r) => r.json()).then(() => out.textContent = 'Saved', () => oops())">Save</button>
    <button onclick="setTimeout(() => ${post('later')}, 1500); out.textContent = 'Soon'; window.kept = true">Schedule</button>
    <button onclick="${post('keep', ', keepalive: true')}">Like</button>
    <button onclick="const x = new XMLHttpRequest(); x.open('PUT', '/api?sync', false); x.send()">Sync</button>
    <button onclick="${post('query', `, body: JSON.stringify({ query: 'query { tools { id } }' })`)}">Refresh</button>
    <button onclick="${post('mutation', `, body: JSON.stringify({ query: 'mutation { lend { id } }' })`)}">Lend</button>
    <button onclick="fetch('/api?get')">Delete all tools</button>
    <button onclick="fetch('/api?bye')">Sign out</button> <a href="/api?action=delete">Bin</a> <a href="/api?link" data-method="post">Archive</a>
    <form method="post" action="/api?form" target="_blank"><label>Note <input name="note"></label><button>Send</button></form>`;

  it('holds back what its actions would change, and does not blame the site for that', async () => {
    const { sent, found, page } = await use(WRITERS);
    expect([...new Set(sent)].sort()).toEqual(['POST /api?load', 'POST /api?query']);
    expect(found).toEqual([]);
    expect(page.held).toContainEqual({ method: 'PUT', url: '/api', action: 'Clicking "Sync"' });
  });

  it('lets writes through when told to, but still nothing that deletes or signs out', async () => {
    const { sent } = await use(WRITERS, { allowWrites: true });
    expect(sent).toEqual(
      expect.arrayContaining(['POST /api?save', 'PUT /api?sync', 'POST /api?mutation', 'POST /api?form']),
    );
    expect(sent.filter((it) => it.startsWith('GET'))).toEqual([]);
  });

  it.each([
    [{ query: '{ me { id } }' }, true],
    [[{ query: '# mutation\nquery A($id: ID) { mutation(id: $id) }' }], true],
    [{ query: 'query A { a } mutation B { b }', operationName: 'B' }, false],
    [{ query: 'drill' }, false],
    [{ extensions: { persistedQuery: {} } }, false],
    [[], false],
  ])('takes %j for a GraphQL query: %s', (body, isQuery) =>
    expect(isGraphqlQuery(JSON.stringify(body), 'application/json')).toBe(isQuery),
  );
});

describe('controls', () => {
  it('tells a dead control from one whose effect is hard to see, even beside a clock', async () => {
    const { found } =
      await use(`<p id="clock"></p><script>setInterval(() => clock.textContent = performance.now(), 100)</script>
      <div><div><button id="dead">Export</button></div></div><div><div><a id="nowhere" href="#">Careers</a></div></div>
      <button onclick="print()">Print</button><button onclick="navigator.clipboard.writeText('a').catch(() => {})">Copy</button>
      <button onclick="setTimeout(() => out.textContent = 'Late', 1500)">Wait</button><button onclick="alert('Hi')">Greet</button>
      <canvas id="c"></canvas><button onclick="c.getContext('2d').fillRect(0, 0, 50, 50); c.getContext('2d').clearRect(9, 9, 9, 9)">Draw</button>
      <div><label>Task <input id="task"></label><button onclick="if (task.value) out.textContent = 'Added'">Add</button></div>
      <div><button onclick="if (window.n) out.textContent = 'Back'">Earlier</button><button onclick="window.n = 1; out.textContent = 'On'">Later</button></div>
      <button onclick="history.back()">Go back</button><button onclick="fetch('/api/events', { method: 'POST' })">Add event</button>
      <div><div><button id="counted" onclick="navigator.sendBeacon('/analytics', 'share')">Share</button></div></div>
      <button class="active" onclick="">Week</button><button disabled>Off</button>`);
    expect(found).toEqual(['dead-control #counted', 'dead-control #dead', 'dead-control #nowhere']);
  });

  it('reports what an action breaks, once, and not what happens only the first time', async () => {
    let asked = 0;
    const { found } = await use(
      `<button id="fails" onclick="fetch('/gone').then((r) => r.ok || console.error('No report'))">Report</button>
      <button id="leaves" onclick="location = '/lost'">Plans</button><button id="logs" onclick="console.error('No map')">Map</button>
      <button id="rejects" onclick="Promise.reject(new Error('No stock'))">Stock</button><button onclick="fetch('/flaky')">Flaky</button>
      <button id="spins" onclick="out.textContent = 'Loading…'">Quote</button>`,
      { files: { flaky: (response) => response.writeHead(asked++ ? 200 : 500).end() } },
    );
    expect(found).toEqual([
      'action-fails #fails',
      'action-fails #leaves',
      'action-logs #logs',
      'action-throws #rejects',
      'endless-spinner #spins',
    ]);
    expect(asked).toBe(2);
  });

  it('reaches controls inside a dialog, on a phone, in a shadow root and under a cookie notice', async () => {
    const { found, issues } = await use(
      `<button onclick="d.showModal()">Edit</button><dialog id="d"><button id="inner" onclick="one()">Apply</button></dialog>
      <button id="menu" onclick="two()">Menu</button><x-box></x-box>
      <script>document.querySelector('x-box').attachShadow({ mode: 'open' }).innerHTML = '<button onclick="three()">Go</button>'</script>
      <div id="notice" style="position: fixed; inset: 0; background: #fff">We use cookies. <button onclick="notice.remove()">Reject</button></div>`,
      { head: '<style>@media (min-width: 600px) { #menu { display: none } }</style>' },
    );
    expect(found).toEqual([
      'action-throws #inner',
      'action-throws #menu',
      'action-throws x-box >>> button:nth-child(1)',
    ]);
    expect(issues.map(({ occurrences }) => occurrences[0].steps.join(' '))).toEqual([
      'Click "Edit". Click "Apply".',
      'Make the window 375 px wide. Click "Menu".',
      'Click "Go".',
    ]);
  });

  it('tries a control that repeats across pages once, and the same-looking button of another page too', async () => {
    const page = (script) =>
      html(`<button id="go">Go</button><script>go.onclick = () => { ${script} }</script>`).replace(
        '<main>',
        `<header><button onclick="fetch('/api?header')">Theme</button></header><main>`,
      );
    const { sent, issues } = await use('', {
      files: { a: page('document.title = 1'), b: page('oops()') },
      pages: ['/a', '/b'],
    });
    expect(sent).toEqual(['GET /api?header']);
    expect(issues).toMatchObject([{ rule: 'action-throws', occurrences: [{ url: '/b' }] }]);
  });

  it('audits a view that only a click leads to', async () => {
    const script = `history.pushState({}, '', '/inner'); out.textContent = 'Lorem ipsum dolor'`;
    const site = await serve({ '': html(`<button onclick="${script}">Open</button><p id="out"></p>`) });
    const { listed, issues } = await qa(site.url, { interact: true, categories: ['content', 'functional'] });
    expect(listed).toEqual(['/', '/home.html', '/inner']);
    expect(issues.map(({ rule, occurrences }) => `${rule} ${occurrences[0].url}`)).toEqual([
      'stale-view /',
      'filler-text /inner',
    ]);
  });
});

it('sends each form empty, invalid, valid and extreme', async () => {
  const form = (id, fields, script, more = '') =>
    `<form id="${id}" ${more} onsubmit="event.preventDefault(); ${script}">${fields}<button>${id}</button></form>`;
  const email = '<label>Email <input type="email" name="email" required></label>';
  const note = '<label>Note <input name="note"></label>';
  const { found } = await use(
    [
      form('sound', email, "out.textContent = 'Thanks'"),
      form('lax', email, "out.textContent = 'Thanks'", 'novalidate'),
      form('dead', note, ''),
      form('echo', note, 'out.innerHTML = this.note.value'),
      form('fragile', note, 'out.textContent = decodeURIComponent(this.note.value)'),
      `<form method="post" action="/api" novalidate>${email}<button>Checked by the server</button></form>`,
      `<form id="lost" action="/gone">${note}<button>Find</button></form>`,
      `<form action="https://search.example/find">${note}<button>Search the web</button></form>`,
    ].join(''),
  );
  expect(found).toEqual([
    'action-fails #lost',
    'action-throws #fragile',
    'dead-form #dead > button',
    'invalid-accepted #lax',
    'typed-markup #echo',
  ]);
});

describe('by keyboard', () => {
  it('finds what only a mouse can work', async () => {
    const say = 'out.textContent += 1';
    const { found } = await use(
      `<p><span id="half" role="button" tabindex="0" onclick="${say}">Half</span></p>
      <p><span role="button" tabindex="0" onclick="${say}" onkeydown="event.key === 'Enter' && this.click()">Whole</span></p>
      <ul id="list"><li id="row" style="cursor: pointer">Drill</li></ul><script>list.onclick = () => { ${say} }</script>
      <div class="tip"><button onclick="${say}">Fees</button><p>Two pounds a day</p></div>
      <p><button id="more" aria-expanded="false" onclick="rest.hidden = false">More</button></p><p id="rest" hidden>The rest</p>`,
      { ...A11Y, head: '<style>.tip p { display: none } .tip:hover p, .tip:focus-within p { display: block }</style>' },
    );
    expect(found).toEqual(['menu-state #more', 'mouse-only-control #half', 'mouse-only-control #row']);
  });

  it('walks past a long list, a date and a frame, to what is wrong after them', async () => {
    const links = Array.from({ length: 300 }, (_, n) => `<li><a href="/home.html?${n}">Tool ${n}</a></li>`).join('');
    const { found } = await use(
      `<ul>${links}</ul><p><label>Day <input type="date"></label></p><iframe title="Opening hours" srcdoc="<button>Monday</button>"></iframe>
      <p><a id="away" href="/home.html" style="position: absolute; left: -999px">Hidden drawer</a> <a class="ringed" href="/home.html?a">Ringed link</a></p>
      <p><label>Code <textarea onkeydown="event.key === 'Escape' ? this.free = true : event.key === 'Tab' && !this.free && event.preventDefault()"></textarea></label></p>`,
      { ...A11Y, head: '<style>.ringed:focus { outline: none; box-shadow: 0 0 0 3px navy }</style>' },
    );
    expect(found).toEqual(['invisible-focus #away']);
  });

  it('reports focus that leaves the page, or is thrown away', async () => {
    const { found } = await use(
      `<p><label>Town <input id="leaves" onfocus="location = '/home.html'"></label></p><p><a id="drops" href="/home.html?b" onfocus="this.blur()">Prices</a></p>`,
      A11Y,
    );
    expect(found).toEqual(['change-on-focus #leaves', 'focus-dropped #drops']);
  });
});
