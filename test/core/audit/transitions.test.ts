import { expect, it } from 'vitest';
import { auditor, DESKTOP, html, PHONE } from './site.ts';

const audit = auditor();

function auditControls(body, controls, files = {}, more = {}) {
  const transitions = Object.entries(controls).map(([id, leadsTo]) => ({ id, label: id, control: `.${id}`, leadsTo }));
  const pages = [{ path: 'a.html', transitions }];
  return audit({ 'a.html': html(body), 'b.html': html(), ...files }, { pages, minTargetSize: 1, ...more });
}

it('clicks every transition from a clean start, wherever its control shows', async () => {
  const body = `<style>@media (width < 600px) { .wide { display: none } }</style>
    <script>if (localStorage.seen || sessionStorage.seen || document.cookie) console.error('Not clean');
      addEventListener('pagehide', () => { localStorage.seen = sessionStorage.seen = 1 }); document.cookie = 'seen=1'</script>
    <a class="link" hidden href="home.html">Hidden</a><a class="link" href="b.html?id=1#top">Open</a>
    <a class="wide" href="b.html">Wide</a><a class="tab" target="_blank" href="b.html">New tab</a>
    <button class="stay" onclick="this.textContent = 'Done'">Stay</button><div style="height: 2000px"></div>
    <button class="late" onclick="event.isTrusted && confirm('Sure?') && setTimeout(() => { location = 'b.html' }, 300)">Go</button>`;
  const controls = { link: 'b.html', wide: 'b.html', tab: 'b.html', stay: 'a.html', late: 'b.html' };
  const { found, results } = await auditControls(body, controls, {}, { viewports: [PHONE, DESKTOP] });
  expect(found).toEqual([]);
  expect(results[0].transitions).toEqual(
    Object.keys(controls).map((id) => ({
      id,
      passed: true,
      clickedAt: id === 'wide' ? ['desktop'] : ['phone', 'desktop'],
    })),
  );
});

it('fills the required fields of a form with values that they accept', async () => {
  const inputs = [
    ...['text', 'email', 'url', 'tel', 'date', 'time', 'checkbox', 'radio', 'file'].map(
      (type) => `type="${type}" name="${type}"`,
    ),
    'type="number" min="5" step="5"',
    'type="date" max="2001-01-01"',
    'pattern="[0-9]{5}"',
    'name="kept" value="mine"',
  ];
  const fields = [
    ...inputs.map((input) => `<input ${input}`),
    '<select><option value="">Pick<option>Saw</select',
    '<textarea></textarea',
  ]
    .map((field) => `<label style="display: block">Field ${field.replace(/^<\w+/, '$& required')}></label>`)
    .join('');
  let query = '';
  const files = {
    'b.html': (response, request) => {
      query = request.url;
      response.setHeader('content-type', 'text/html').end(html());
    },
  };
  const body = `<form id="f" action="b.html">${fields}</form><button class="save" form="f">Save</button>`;
  const { found } = await auditControls(body, { save: 'b.html' }, files);
  expect(found).toEqual([]);
  expect(query).toContain('kept=mine');
});

it('says why a transition fails', async () => {
  const body = `<a class="wrong" href="home.html">Wrong</a><button class="throws" onclick="cart.add()">Add</button>
    <button class="off" disabled>Off</button><a class="unseen" hidden href="b.html">Unseen</a><a class="gone" href="gone.html">Gone</a>
    <div style="position: relative"><button class="under">Under</button><div id="veil" style="position: absolute; inset: 0"></div></div>`;
  const controls = {
    wrong: 'b.html',
    throws: 'b.html',
    off: 'b.html',
    unseen: 'b.html',
    under: 'b.html',
    gone: 'gone.html',
  };
  const { issues, results } = await auditControls(body, controls);
  expect(issues.map(({ severity, detail }) => `${severity}: ${detail}`)).toEqual([
    'critical: gone leads to /gone.html, which answers 404.',
    'critical: off cannot be clicked: it is disabled.',
    'critical: throws should lead to /b.html, but stays on the same page.',
    'critical: under cannot be clicked: it is covered by #veil.',
    'critical: wrong should lead to /b.html, but leads to /home.html.',
    'high: ReferenceError: cart is not defined',
    'high: unseen is not visible at any screen size.',
  ]);
  expect(results[0].transitions.filter(({ passed }) => passed)).toEqual([]);
});

it('notices a control that leaves when it should stay', async () => {
  const { found } = await auditControls('<a class="stay" href="b.html">Stay</a>', { stay: 'a.html' });
  expect(found).toEqual(['broken-transition .stay']);
});

it('does not blame a page for the faults of the pages that it leads to', async () => {
  const body =
    '<a class="hangs" href="hangs.html">One</a><a class="throws" href="throws.html">Two</a><a class="fine" href="b.html">Three</a>';
  const files = {
    'hangs.html': html('<script>onload = () => setTimeout(() => { for (;;); })</script>'),
    'throws.html': html('<img src="gone.png"><script>cart.add()</script>'),
  };
  const controls = { hangs: 'hangs.html', throws: 'throws.html', fine: 'b.html' };
  const { found, healthScore } = await auditControls(body, controls, files, { deadlineMs: 8000 });
  expect({ found, healthScore }).toEqual({ found: [], healthScore: 100 });
});
