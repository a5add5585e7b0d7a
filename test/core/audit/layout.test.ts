import { describe, expect, it } from 'vitest';
import { breakpointsIn } from '../../../src/core/audit/gather/layout/breakpoints.ts';
import { planSweep } from '../../../src/core/audit/gather/layout/widths.ts';
import { page, sweeper } from './layout-harness.ts';
import { serve } from './site.ts';

const sweep = sweeper();
const WORDS = 'Borrow a drill for the weekend and bring it back clean. '.repeat(4);
const SQUARE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100"><rect width="100" height="100"/></svg>')}`;

describe('the widths to look at', () => {
  it.each([
    ['(max-width: 767.98px)', [768]],
    ['screen and (min-width: 48em) and (max-width: 60rem)', [768, 961]],
    ['(400px < width <= 700px)', [401, 701]],
    ['(width < 600px)', [600]],
    ['(min-height: 500px), print', []],
  ])('reads %s', (query, edges) => expect(breakpointsIn([query])).toEqual(edges));

  it('keeps the ends and both sides of a breakpoint, however large the page', () => {
    expect(planSweep([900], 50_000, 1280).widths).toEqual(expect.arrayContaining([320, 899, 900, 1920]));
    expect(planSweep([900], 50_000, 1280).widths.length).toBeLessThan(planSweep([900], 50, 1280).widths.length);
  });
});

describe('the sweep', () => {
  it('finds what is wrong at every width', async () => {
    const { found } = await sweep(
      page(
        '.frame { width: 200px; height: 40px; border: 1px solid } .spot { position: absolute; left: 0; top: 0 } section { position: relative }',
        `<section><div id="spills" class="frame">${WORDS.slice(0, 90)}</div></section>
        <section><div id="cuts" class="frame" style="overflow: hidden">${WORDS}</div></section>
        <section><div id="under">Opening hours</div><div class="spot">Closed today</div></section>
        <section><button id="blocked">Save</button><div id="sheet" class="spot" style="width: 200px; height: 40px"></div></section>
        <section><a id="buried" href="#">Terms</a><div id="panel" class="spot" style="width: 200px; height: 40px; background: red"></div></section>
        <section><img id="squashed" src="${SQUARE}" width="200" height="100" alt=""></section>
        <section><div id="host"><template shadowrootmode="open"><p style="width: 40px; overflow: hidden">Unbreakable</p></template></div></section>`,
      ),
    );
    expect(found).toEqual([
      'clipped-text #cuts 320-1920',
      'clipped-text #host >>> p:nth-child(1) 320-1920',
      'collision #under 320-1920',
      'container-overflow #spills 320-1920',
      'covered-control #blocked 320-1920',
      'covered-control #buried 320-1920',
      'distorted-image #squashed 320-1920',
    ]);
  });

  it('finds a control under a tint that takes its click, and not under one that lets it through', async () => {
    const { found } = await sweep(
      page(
        `section { position: relative } section::after { content: ''; position: absolute; inset: 0; background: #fff4 }
        .through::after { pointer-events: none } .raised a { position: relative; z-index: 1 }`,
        `<section class="hero"><a id="tinted" href="#">Shop now</a></section><section class="through"><a href="#">Hire</a></section>
        <section class="raised"><a href="#">Mend</a></section><section class="is-locked"><button>Export</button></section>`,
      ),
    );
    expect(found).toEqual(['covered-control #tinted 320-1920']);
  });

  it('accepts what is meant, and what nobody can see', async () => {
    const { found } = await sweep(
      page(
        `section { position: relative } .cut { width: 200px; overflow: hidden } .over { position: absolute; left: 0; top: 0 }
        .track { display: flex } .track > * { flex: 0 0 100% } .card { width: 200px; padding: 16px; border: 1px solid; position: relative }`,
        `<header style="position: sticky; top: 0; background: white">Tools</header>
        <aside style="position: fixed; top: 0; left: -210px; width: 200px; overflow: auto"><pre>${WORDS}</pre></aside>
        <aside style="position: fixed; top: 0; right: 0; width: 200px; transform: translateX(100%)"><a href="#">Menu</a></aside>
        <div style="position: fixed; top: 30px; height: 300px; width: 100%; background: white">We use cookies</div>
        <section><pre style="overflow: auto; border: 1px solid">${WORDS}</pre></section>
        <section><div class="cut" style="white-space: nowrap; text-overflow: ellipsis">${WORDS}</div></section>
        <section><div class="cut" style="display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2">${WORDS}</div></section>
        <section><div class="cut" style="max-height: 50px">${WORDS}</div><button>Read more</button></section>
        <section><div class="cut"><div class="track"><p>One</p><p>Two</p><p>Three</p></div></div></section>
        <section>Shown<span class="over" style="width: 1px; height: 1px; overflow: hidden">Only read out</span>
          <span class="over" style="clip: rect(0 0 0 0)">Skip</span><span class="over" style="left: -9999px">Skip</span>
          <span class="over" style="opacity: 0">Tip</span></section>
        <section><div class="card">Drill<b style="position: absolute; right: -8px; top: -8px; background: red">3</b></div></section>
        <section><div class="card"><b>Saw</b> <a class="over" style="inset: 0" href="#" aria-label="Saw"></a></div></section>
        <section><img src="${SQUARE}" width="200" height="100" style="object-fit: cover" alt=""><p class="over">Caption</p></section>
        <section><input id="name" style="height: 40px"><label class="over" for="name">Name</label></section>
        <section><div style="height: 20px; padding-bottom: 30px; margin-bottom: -30px">Padded</div><div>Next</div></section>
        <section><div style="height: 10px; width: 200px">No edge shows</div></section>
        <section><img src="${SQUARE}" style="float: left" alt=""><p style="background: #eee">${WORDS}</p></section>
        <section style="height: 20px"><div class="over" style="width: 200px; background: white">Back</div><div class="over" style="width: 200px; background: white">Front</div></section>
        <section><details><summary>More</summary><p>${WORDS}</p></details><p>After</p></section>`,
      ),
    );
    expect(found).toEqual([]);
  });

  it('gives the range of widths, also between the usual sizes', async () => {
    const other = await serve({
      'far.css': '@media (min-width: 1401px) and (max-width: 1412px) { #far { width: 1500px } }',
    });
    const { found } = await sweep(
      page(
        `.bar { height: 20px; background: teal }
        nav a { float: left; width: 110px; height: 30px } #last { width: 100px } nav { height: 60px }
        @media (max-width: 700px) { #wide { display: none } } @media (min-width: 700px) { #narrow { display: none } }`,
        `<link rel="stylesheet" href="${other.url}far.css"><link rel="stylesheet" href="late-import.css">
        <section><div id="fixed" class="bar" style="width: 500px"></div><div id="late" class="bar"></div><div id="far" class="bar"></div></section>
        <nav><a href="#">A</a><a href="#">B</a><a href="#">C</a><a id="last" href="#">D</a></nav>
        <header><p>Tools</p><p id="wide">All links</p><p id="narrow">Menu</p></header>`,
      ),
      { files: { 'late-import.css': '@import "late.css" (min-width: 50em);', 'late.css': '#late { width: 820px }' } },
    );
    expect(found).toEqual([
      'breakpoint-gap header 700-700',
      'viewport-overflow #far 1401-1412',
      'viewport-overflow #fixed 320-497',
      'viewport-overflow #late 800-817',
      'wrapped-item #last 330-429',
    ]);
  });

  it('gives one cause to like elements on any page, and two to strangers', async () => {
    const causes = async (count) => {
      const blocks = Array.from({ length: count }, (_, index) => `<pre>${WORDS}${index}</pre>`).join('');
      const bars =
        '<div style="min-width: 400px; background: red">One</div><div style="width: 500px; background: teal">Two</div>';
      return (await sweep(page('', `<main>${blocks}${bars}</main>`))).faults.map(({ cause }) => cause).sort();
    };
    const many = await causes(40);
    expect(new Set(many).size).toBe(3);
    expect(await causes(1)).toEqual(many);
  });

  it('lets late resize handlers and transitions finish', async () => {
    const { found } = await sweep(
      page(
        'div { background: teal; height: 20px } #eased { width: 900px; transition: width 60s } @media (max-width: 900px) { #eased { width: 300px } }',
        `<div id="eased"></div><div id="fitted"></div><script>
        const fit = () => { fitted.style.width = innerWidth + 'px' };
        let timer; fit(); onresize = () => { clearTimeout(timer); timer = setTimeout(fit, 60) };</script>`,
      ),
    );
    expect(found).toEqual([]);
  });

  it('finds text that is lost at 200%, and puts the page back', async () => {
    const { found, faults, before, after } = await sweep(
      page(
        'div { width: 300px; overflow: hidden }',
        `<section><div id="rigid" style="height: 20px">Opening hours</div></section>
        <section><div style="height: 1.25em">Opening hours</div><div style="min-height:20px">Opening hours</div></section>
        <section><div style="height: 30px">${WORDS}</div></section>
        <section><p id="above" style="height: 20px; margin: 0; font-size: 18px">Drills</p><p style="margin: 0; line-height: 10px">Saws</p></section>`,
      ),
      { visual: false, enlarged: true },
    );
    expect(found).toEqual(['enlarged-text #above 1280-1280', 'enlarged-text #rigid 1280-1280']);
    expect(faults[0].wcag).toEqual(['1.4.4']);
    expect(after).toEqual(before);
  });
});
