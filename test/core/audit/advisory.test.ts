import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { READERS } from '../../../src/core/audit/gather/readers.ts';
import { openTab } from '../../../src/core/audit/gather/tab.ts';
import { ADVISORY_RULES } from '../../../src/core/audit/rules/advisory.ts';
import { fillerText } from '../../../src/core/audit/rules/content/filler-text.ts';
import { launchBrowser } from '../../../src/core/browser/launch.ts';
import { serve } from './site.ts';

let running = null;
let tab = null;
beforeAll(async () => {
  running = await launchBrowser();
  tab = await openTab({ browser: running.browser, deadlineMs: 60_000, signal: new AbortController().signal });
});
afterAll(() => running.close());

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="60"/>';
const PROSE =
  'Members can borrow any of the tools for a week, and we will remind you when it is time to bring it back. ';

/** Every fault of every rule, and the same as `selector cause` lines, with the criterion where one is cited. */
async function review(body, { lang = 'en', title = 'Tool library' } = {}) {
  const page = `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>${title}</title><h1>Tools</h1>${body}`;
  const { url } = await serve({ 'a.html': page, 'p.svg': PICTURE });
  await tab.load(`${url}a.html`, { name: 'desktop', width: 1280, height: 800 }, 60_000);
  const facts = {};
  for (const [name, reader] of Object.entries(READERS)) facts[name] = await tab.run(reader);
  const faults = [...ADVISORY_RULES, fillerText].flatMap((rule) => rule.check(facts));
  const found = faults.map(({ selector, cause, wcag = [] }) => [selector, cause, ...wcag].join(' '));
  return { faults, found: found.sort() };
}

/** An element that must be reported says how, in `data-is`. Nothing else may be. */
async function expectMarked(body, options) {
  const marks = [];
  const page = body.replace(/data-is="([^"]+)"/g, (_, how) => {
    const id = `case-${marks.length}`;
    marks.push(`#${id} ${how}`);
    return `id="${id}"`;
  });
  expect((await review(page, options)).found).toEqual(marks.sort());
}

describe('links', () => {
  it('reports wording that does not help', () =>
    expectMarked(`
      <p>For the fees, <a data-is="click here" href="/fees">Click here!</a></p>
      <p>We opened in May. <a data-is="read more" href="/news">Read more</a></p>
      <p>You can <a href="/loans">learn more</a> about loans.</p>
      <div><a href="/saws">Read more<span style="position: absolute; left: -999px"> about saws</span></a></div>
      <div><a href="/drills" aria-label="More about drills">More</a> <a hidden href="/x">here</a></div>
      <p>The end<a data-is="symbol" href="/end">.</a> <a href="/2">2</a> <a href="/next" aria-label="Next">»</a></p>
      <ul><li><a href="/2020">Report</a><li><a data-is="same-text" href="/2021">Report</a></ul>
      <ul><li>Drill <a href="/drill">Edit</a><li>Saw <a href="/saw">Edit</a></ul>
      <p><a href="/saw"><img src="p.svg" alt="A hand saw"></a> <a data-is="adjacent" href="/saw">Saws</a></p>
      <p><a data-is="title-repeats" href="/help" title="Help">Help</a> <a href="/faq" title="Questions">FAQ</a></p>`));

  it('reports what a link does unannounced', () =>
    expectMarked(`
      <p><a data-is="goes-nowhere" href="javascript:void(0)">Save</a>, <a data-is="goes-nowhere" href="#">Share</a>
      <p><a href="#">Back to top</a>, <a href="#" role="button">Menu</a>
      <p><a data-is="new-window" href="/map" target="_blank">Map</a>
      <p><a href="/bus" target="_blank">Buses (opens in a new tab)</a>
      <p><a data-is="download" href="/rules.pdf?v=2">Rules</a>
      <p><a href="/fees.pdf">Fees</a> (PDF, 20 kB), <a href="/all.zip">all.zip</a>, <a href="https://example.zip">Shop</a>
      <p>Before you borrow a tool, read <a data-is="disguised" href="/terms" style="all: unset">the terms</a>.
      <p><a data-is="recording" href="/talk.mp3">The talk</a>`));
});

it('reports text alternatives and names that do not help', () =>
  expectMarked(`
    <img data-is="file-name 1.1.1" src="p.svg" alt="IMG_2041.JPG"><img data-is="stand-in 1.1.1" src="p.svg" alt="Image">
    <img data-is="vague" src="p.svg" alt="logo"><img data-is="long" src="p.svg" alt="${PROSE.repeat(3)}">
    <img data-is="contradicts" src="p.svg" alt="" title="A saw"><img data-is="spacer 1.1.1" src="p.svg" alt="spacer">
    <figure><img data-is="repeats" src="p.svg" alt="Our shed"><figcaption>Our shed.</figcaption></figure>
    <img src="p.svg" alt=""><img src="p.svg" alt="Node.js"><img src="p.svg" alt="Photo of a drill">
    <iframe data-is="frame" title="iframe"></iframe>
    <iframe title="Map" srcdoc="North"></iframe><iframe data-is="same-frame" title="Map" srcdoc="South"></iframe>
    <button data-is="button">Click me</button><button data-is="button">×</button><button aria-label="Close">×</button>
    <p><abbr data-is="abbreviation">PPE</abbr>, <abbr title="Do it yourself">DIY</abbr>, <abbr>DIY</abbr></p>`));

it.each([
  ['React App', ['title page 2.4.2']],
  ['Untitled Document', ['title page 2.4.2']],
  ['Document scanners', []],
])('judges the page title %s', async (title, found) => expect((await review('', { title })).found).toEqual(found));

describe('forms', () => {
  it('reports labels that do not help', () =>
    expectMarked(`
      <form><label data-is="orphan 1.3.1" for="gone">Town</label></form>
      <form><label data-is="empty" for="a">&nbsp;</label><input id="a"></form>
      <form><label>Field 1 <input data-is="vague 2.4.6"></label></form>
      <form><label>Name <input></label><label>Name <input data-is="same-text"></label></form>
      <form><input data-is="placeholder" placeholder="Email"><input data-is="unseen" aria-label="Phone"></form>
      <form role="search"><input aria-label="Search" placeholder="Search"><button>Go</button></form>
      <form><label>Street <input placeholder="1 High Street"></label></form>`));

  it('reports a label that is far away, or one of several', async () => {
    const { found } = await review(`
      <p><label for="far">Remind me</label><input id="far" type="checkbox" style="margin-left: 400px">
      <p><label for="near">Call me</label><input id="near" type="checkbox">
      <p><label for="two">Day</label><label for="two">Month</label><input id="two">`);
    expect(found).toEqual(['#far far', '#two several']);
  });

  it('reports hints and errors that are not tied to their field', () =>
    expectMarked(`<form><p>Fields marked * are required.</p>
      <div><label>Code <input data-is="hint"></label><span class="form-hint">It is on your card</span></div>
      <div><label>Date <input data-is="error 1.3.1"></label><p class="error-message">Enter a date</p></div>
      <div><label>Town <input data-is="colour-only" class="is-invalid"></label></div>
      <div><label>Pin <input aria-describedby="pin"></label><span id="pin" class="hint">Must be 4 digits</span></div>
      <div><label>Age <input class="ng-invalid"></label><p class="error" hidden>Enter your age</p></div></form>`));

  it('reports options and fieldsets that are not grouped well', () =>
    expectMarked(`
      <label><input data-is="ungrouped" type="radio" name="a">Yes</label><label><input type="radio" name="a">No</label>
      <div><p>Which days?</p><label><input data-is="ungrouped" type="checkbox" name="mon">Monday</label>
        <label><input type="checkbox" name="tue">Tuesday</label></div>
      <div><label><input type="checkbox" name="terms">I agree</label><label><input type="checkbox">Write to me</label></div>
      <fieldset><legend>Size</legend><label><input type="radio" name="b">S</label><label><input type="radio" name="b">M</label></fieldset>
      <fieldset data-is="no-legend"><legend></legend><label>Street <input></label></fieldset>
      <fieldset data-is="no-fields"><legend>Note</legend>Closed today</fieldset>
      <legend data-is="stray-legend">Address</legend>`));
});

describe('structure', () => {
  it('reports structure that is only drawn', () =>
    expectMarked(`
      <p data-is="fake-heading 1.3.1"><b>Opening hours</b></p><p>${PROSE}</p>
      <p><b data-is="fake-heading 1.3.1">Loans</b><br>${PROSE.repeat(2)}</p>
      <p><b>Never lend a tool on.</b></p><p>${PROSE}</p>
      <div style="font-size: 32px">1,204</div><p>${PROSE}</p>
      <p data-is="fake-list 1.3.1">* Saws<br>* Drills<br>* Ladders</p>
      <div><p data-is="fake-list 1.3.1">1. Choose</p><p>2. Book</p><p>3. Collect</p></div>
      <p>The Shed<br>1 High Street<br>Leeds</p><p data-is="spacing">&nbsp;</p><p id="status"></p>
      <div data-is="spacing">Above<br> <br> <br>Below</div>`));

  it('reports a long page with no headings', async () => {
    const body = `<script>document.querySelector('h1').remove()</script>${`<p>${PROSE}</p>`.repeat(40)}`;
    expect((await review(body)).found).toEqual(['body no-headings']);
  });

  it('reports tables that are hard to follow', () => {
    const rows = '<tr><td>Saw<td>2<td>Shed<tr><td>Drill<td>5<td>Van';
    const head = '<tr><th>Tool<th>Count<th>Place';
    const named = '<caption>Stock</caption>';
    return expectMarked(`
      <table data-is="no-caption">${head}${rows}</table>
      <table>${named}${head}${rows}<tr><td rowspan="2">Axe<td colspan="2">None<tr><td>1<td>Van</table>
      <table data-is="headers">${rows}</table>
      <table data-is="headers 1.3.1"><tr><td><b>Tool</b><td><b>Count</b><td><b>Place</b>${rows}</table>
      <table data-is="only-headers 1.3.1">${named}${head}${head}</table>
      <table data-is="no-scope">${named}<tr><th colspan="2">What<th>Where${head}${rows}</table>
      <table data-is="uneven">${named}${head}${rows}<td>Extra</table>
      <table>${named}${head}<tr><td>Kit<td>1<td><table data-is="nested">${named}${head}${rows}</table></table>
      <table data-is="layout"><tr><td><nav>Menu</nav><td><h2>News</h2></table>
      <table data-is="layout-with-headers 1.3.1" role="presentation">${head}</table>
      <table role="presentation">${rows}</table><h2>Stock</h2><table>${head}${rows}</table>`);
  });

  it('reports faulty markup', () =>
    expectMarked(`
      <center data-is="obsolete">Welcome</center><p data-is="obsolete" align="right">Hello</p>
      <a href="/book"><button data-is="nesting">Book</button></a>
      <div data-is="unfocusable 2.1.1" role="button">Save</div><div role="button" tabindex="0">Send</div>
      <div role="button" aria-disabled="true">Undo</div>`));

  it('cites a criterion for a repeated id only when something points to it', async () => {
    const { found } = await review(`<p id="a">One</p><div id="a">Two</div>
      <button aria-describedby="b">Save</button><b id="b">Now</b><i id="b">Later</i>`);
    expect(found).toEqual(['div id', 'i id 1.3.1']);
  });

  it('reports meaning that only CSS carries', () =>
    expectMarked(`<style>.sold::after { content: " Sold out" } .next::after { content: "→" }
      .tip::after { content: "Copied"; opacity: 0 } .box { height: 60px; background: url(p.svg) no-repeat }</style>
      <p data-is="words" class="sold">Saw</p><p class="next tip">Drill</p><p class="next">Axe</p>
      <div data-is="picture" class="box"></div><div class="box" role="img" aria-label="A saw"></div>
      <div style="display: flex; flex-direction: column-reverse">
        <p>Then collect the tool.</p><p data-is="order">First book the tool.</p></div>`));
});

describe('language', () => {
  const FRENCH = 'Les membres peuvent emprunter un outil pour une semaine, et nous vous écrivons avant la fin du prêt.';
  const ARABIC = 'يمكن للأعضاء استعارة أي أداة لمدة أسبوع كامل.';

  it('reports passages whose language or direction does not fit', () =>
    expectMarked(`<p>${PROSE}</p><p>${PROSE}</p>
      <p data-is="unmarked 3.1.2">${FRENCH}</p><p lang="fr">${FRENCH}</p><p data-is="part 3.1.2" lang="de">${FRENCH}</p>
      <p data-is="unmarked 3.1.2">Участники могут взять любой инструмент на неделю.</p>
      <p data-is="direction" lang="ar">${ARABIC}</p><p lang="ar" dir="rtl">${ARABIC}</p>
      <p data-is="direction" dir="rtl">${PROSE}</p>
      <p lang="ca">Els membres de la biblioteca poden agafar una eina que no es fa servir.</p>
      <p>Ludwig van der Berg, Maria de la Cruz</p><a href="/ru">Русский</a>`));

  it('reports a whole page once', async () => {
    const { faults } = await review(`<p>${FRENCH}</p><p>${FRENCH}</p>`);
    expect(faults).toMatchObject([{ selector: 'html', wcag: ['3.1.1'], detail: expect.stringContaining('French') }]);
  });
});

it('reports sound and video with no alternative', () =>
  expectMarked(`
    <video data-is="captions 1.2.2" controls></video><video controls><track kind="captions"></video>
    <video autoplay muted loop src="a.webm"></video><audio data-is="no-transcript 1.2.1" controls></audio>
    <video data-is="autoplay 1.4.2" autoplay src="a.webm"><track kind="captions"></video>
    <embed data-is="unnamed-embed" src="p.svg"><embed src="p.svg" title="Plan of the shed">`));

it('reports text that is hard to read', () =>
  expectMarked(`<style>p { width: 400px }</style>
    <p data-is="tiny" style="font-size: 9px">${PROSE}</p><p data-is="tight" style="line-height: 1">${PROSE}</p>
    <p data-is="justified" style="text-align: justify">${PROSE}</p><p data-is="capitals">${PROSE.toUpperCase()}</p>
    <p data-is="italic"><i>${PROSE.repeat(2)}</i></p><p data-is="long-lines" style="width: 3000px">${PROSE.repeat(5)}</p>
    <p>${PROSE.repeat(5)}</p><p><i>Bring it back clean.</i> NO FOOD</p><h2 style="line-height: 1; width: 400px">${PROSE}</h2>`));

describe('content', () => {
  it('reports garbled text, keys and leaks', () =>
    expectMarked(`
      <p data-is="encoding">CafÃ© hours</p><p data-is="encoding">Itâ€™s open</p><p data-is="entity">Nuts &amp;amp; bolts</p>
      <p>SÃO PAULO, Café, “IRMÃ”, R&amp;D; more</p>
      <button data-is="key">checkout.submit_button</button><p>menu.pdf</p><p>mary.jane</p><p>nav.example.com</p>
      <p data-is="template syntax">Hello {{ name }}</p><p data-is="undefined">Welcome back, undefined</p>
      <p>The order of the results may be undefined.</p><p>Add it to your TODO list.</p>
      <p>See our <a href="/plans">TODO</a> list.</p>`));

  it('lets a page about code talk about code', () =>
    expectMarked(`<pre>let total</pre><p>Sorting puts NaN last and undefined after it.</p><p>Write \${name} or &amp;lt; there.</p>
      <p>TODO comments are listed.</p><p data-is="nan">Total: NaN</p>`));
});

it('keeps a few of each kind of fault, under one cause', async () => {
  const { faults } = await review('<font>Old</font>'.repeat(200));
  expect(faults.map(({ cause }) => cause)).toEqual(Array(25).fill('obsolete'));
});

it('reads a page afresh once it has changed', async () => {
  await review(`<p>${PROSE}</p>`);
  await tab.page.evaluate(() =>
    document.body.insertAdjacentHTML('beforeend', '<h2 style="font-size: 8px">Opening hours today</h2>'),
  );
  expect(await tab.run(READERS.typography)).toMatchObject([{ kind: 'tiny', selector: 'h2' }]);
});
