import '../support/no-browser.ts';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checklistOf } from '../../src/core/wireframe/facts.ts';
import { prototypeFlow } from '../../src/flows/prototype/index.ts';
import { wireframeFlow } from '../../src/flows/wireframe/index.ts';
import { edited, starterDesign } from '../support/designs.ts';
import { filesIn, folder, read } from '../support/folders.ts';
import { play, unattended } from '../support/play.ts';
import { AWKWARD_NAME, edit, withSystem } from '../support/projects.ts';

const DIR = 'design/wireframes/shed';
const BRIEF = {
  slug: 'shed',
  noun: 'tool',
  job: 'Borrow a tool for the weekend.',
  'primary-action': 'Lend | us a tool',
  'entry-point': 'A poster with a QR code',
  elements: 'top-nav,page-header,stat-tiles,card-grid',
  'good-for': 'Neighbours lend what they rarely use.',
};

test('needs no design system, and writes a spec with the answers, the drawing and a note for each number', async () => {
  const dir = folder();
  const { report } = await unattended(wireframeFlow, dir, BRIEF);
  const [, spec] = read(dir, DIR, 'wireframe.md').split('\n## ');
  expect([existsSync(join(dir, 'design/prototypes')), report.result.sketch, report.result.ready]).toEqual([
    false,
    null,
    true,
  ]);
  expect(spec).toMatch(
    /Borrow a tool.*Lend \\\| us a tool.*A poster.*Pattern:\*\* Key figures.*3\. \*\*Key figures.*4\. \*\*Cards/s,
  );
  expect(spec).toMatch(
    /### Empty state\n\nNeighbours lend.*### Errors.*cannot be loaded.*Cards:\*\* Two cards to a row.*Ready to build: 7 of 7/s,
  );
  const [, drawing, notes] = spec.match(/### Drawing(.*?)### Notes(.*?)###/s);
  expect(drawing).toContain('[Lend | us a tool]');
  expect(drawing.match(/[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g)).toHaveLength(notes.match(/^\d+\. /gm).length);
});

test('asks for the job, the primary action and the entry point, and refuses a ninth element', async () => {
  const nine = 'top-nav,page-header,table,list,board,timeline,faq,tabs,banner';
  const { ids, asked } = await play(wireframeFlow, folder(), { elements: [nine, 'page-header,table'] });
  expect(ids).toEqual(expect.arrayContaining(['job', 'primary-action', 'entry-point', 'pattern', 'why']));
  expect(asked.findLast(({ id }) => id === 'elements').notice).toContain('8 is the most');
});

test('each point of the checklist can fail', () => {
  const design = starterDesign('records');
  const [list] = design.screens;
  const unmet = (screen, whole = design) => checklistOf(whole, screen).flatMap(({ id, met }) => (met ? [] : [id]));
  const idle = edited(design, { type: 'link', screen: list.id, control: 'page-header.primary', to: list.id });
  const hidden = list.blocks.map((block) => ({ ...block, wideOnly: block.type === 'page-header' }));
  expect(unmet(list)).toEqual([]);
  expect(unmet({ ...list, entryPoint: ' ', pattern: { name: 'List', why: '' } })).toEqual(['purpose', 'pattern']);
  const bare = { ...list, blocks: [{ id: 'footer', type: 'footer' }], states: ['default'] };
  expect(unmet(bare)).toEqual(['purpose', 'elements', 'responsive']);
  const priced = edited(design, { type: 'add-block', screen: list.id, blockType: 'pricing' });
  expect(unmet(priced.screens[0], priced)).toEqual(['notes']);
  expect(unmet({ ...list, states: ['default'] })).toEqual(['empty-state', 'errors']);
  expect(unmet(list, idle)).toEqual(['notes']);
  expect(unmet({ ...list, blocks: hidden })).toEqual(['responsive']);
});

test('the sketch is one file that loads nothing, names each region once, and keeps text as text', async () => {
  const dir = folder();
  await unattended(wireframeFlow, dir, { slug: 'shed', name: AWKWARD_NAME, starter: 'dashboard', sketch: true });
  const sketch = read(dir, DIR, 'wireframe.html');
  const ids = [...sketch.matchAll(/data-od-id="([^"]+)"/g)].map(([, id]) => id);
  expect(sketch).not.toMatch(/<script|<link|<img|url\((?!data:)|<b>"R/);
  expect(sketch).toContain('&lt;b&gt;&quot;R&amp;D&quot;&lt;/b&gt; 工具');
  expect([ids.length, ids]).toEqual([
    new Set(ids).size,
    expect.arrayContaining(['overview--line-chart', 'overview--side-nav']),
  ]);
});

test('is continued by its slug, and a spec that was edited by hand is asked about', async () => {
  const dir = folder();
  await unattended(wireframeFlow, dir, BRIEF);
  edit(dir, `${DIR}/wireframe.md`, '# ', '# Mine: ');
  const again = { slug: 'shed', screen: 'add-tool', job: 'Offer a tool.' };
  expect((await unattended(wireframeFlow, dir, again)).problem.code).toBe('edited-files');
  await unattended(wireframeFlow, dir, { ...again, 'replace-edits': true });
  expect(read(dir, DIR, 'wireframe.md')).toMatch(/Offer a tool.*Borrow a tool/s);
});

test('goes on to become a prototype, for any target, without the same questions again', async () => {
  const dir = await withSystem();
  await unattended(wireframeFlow, dir, BRIEF);
  const { ids, report } = await play(prototypeFlow, dir, { target: 'mobile-native' });
  expect(ids).toEqual(['wireframe', 'name', 'target', 'viewports', 'depth', 'states', 'feedback']);
  expect(read(dir, report.result.dir, 'index.html')).toMatch(/Lend \| us a tool.*stat-tiles.*card-grid.*bottom-nav/s);
  expect(filesIn(join(dir, DIR))).toContain('design.json');
});
