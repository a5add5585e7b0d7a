import { join } from 'node:path';
import { expect, test } from 'vitest';
import { differences, isDiverse } from '../../../src/core/prototype/alternatives/axes.ts';
import { exploreAlternatives } from '../../../src/core/prototype/alternatives/explore.ts';
import { listAlternatives } from '../../../src/core/prototype/alternatives/records.ts';
import { plainText } from '../../../src/core/text/lines.ts';
import { prototypeFlow } from '../../../src/flows/prototype/index.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { built, starterDesign, withLook } from '../../support/designs.ts';
import { read, readJson } from '../../support/folders.ts';
import { play, unattended } from '../../support/play.ts';
import { copyOf, TOOLS, withPrototype } from '../../support/projects.ts';

await preferEmbeddedBrowser();
const base = await withPrototype({ viewports: '1280', feedback: 'stop' });
const statuses = (dir) =>
  Object.fromEntries(listAlternatives(join(dir, TOOLS)).map(({ name, status }) => [name, status]));
const STRUCTURAL = ['hierarchy', 'density', 'composition', 'interaction'];

test('the rule needs three axes, one of them structural', () => {
  const page = {
    tinted: 0,
    pictured: 0,
    headingSize: 30,
    headingFamily: 'a',
    animations: [],
    blocks: ['x'],
    spacing: 60,
    menu: 'top',
    centred: false,
    controls: [],
  };
  const passes = (changes) => isDiverse(differences([page], [{ ...page, ...changes }]));
  expect(passes({ tinted: 0.3, pictured: 0.3, headingSize: 50, animations: ['rise'] })).toBe(false);
  expect(passes({ menu: 'side', spacing: 30 })).toBe(false);
  expect(passes({ menu: 'side', spacing: 30, headingSize: 31 })).toBe(false);
  expect(passes({ menu: 'side', spacing: 30, headingSize: 40 })).toBe(true);
});

test('from the start, two directions are shown side by side; the chosen one is built, and the others are parked', async () => {
  const dir = copyOf(base);
  const { ids, asked } = await play(prototypeFlow, dir, {
    work: 'alternative',
    direction: 'showcase',
    feedback: 'approve',
  });
  expect(ids.slice(0, 3)).toEqual(['work', 'direction', 'feedback']);
  const panel = asked[1].panel('later').pages[0].draw({ width: 100, height: 30 }).map(plainText).join('\n');
  expect(panel).toMatch(/At a glance +┊ Showcase.*\+ More on one screen.*− A gentle/s);
  expect(statuses(dir)).toEqual({ 'at-a-glance': 'parked', original: 'parked', showcase: 'active' });
  expect(read(dir, TOOLS, 'index.html')).toContain('class="card-grid"');
  expect(read(dir, TOOLS, 'alternatives/original/index.html')).toContain('<table');
  expect(readJson(dir, TOOLS, '.approval.json')).toMatchObject({
    healthScore: 100,
    alternatives: ['at-a-glance', 'original'].map((name) => ({ name, rejectedReason: 'Showcase was chosen instead.' })),
  });
});

test('undoing the choice brings back the design, and the statuses with it', async () => {
  const dir = copyOf(base);
  const rounds = { feedback: ['alternative', 'revise'], direction: 'showcase', revise: 'undo' };
  await unattended(prototypeFlow, dir, { slug: 'tools', ...rounds });
  expect(statuses(dir)).toEqual({ 'at-a-glance': 'parked', original: 'active', showcase: 'parked' });
  expect(read(dir, TOOLS, 'index.html')).toBe(read(base, TOOLS, 'index.html'));
});

test('with --yes nothing is chosen, and the prototype stays as it was', async () => {
  const dir = copyOf(base);
  const { status, asking } = await unattended(prototypeFlow, dir, { slug: 'tools', feedback: 'alternative' });
  expect([status, asking.id, Object.values(statuses(dir))]).toEqual([
    'paused',
    'direction',
    ['active', 'active', 'active'],
  ]);
  expect(read(dir, TOOLS, 'index.html')).toBe(read(base, TOOLS, 'index.html'));
});

test.each([
  ['landing', 'web', 'friendly', 1440],
  ['inbox', 'mobile-native', 'bold', 393],
  ['blank', 'web', 'technical', 375],
])('%s for %s gets two that pass the rule', async (starter, target, look, width) => {
  const workspace = withLook(look);
  built(workspace, starterDesign(starter, { target }), { widths: [width] });
  const [, ...directions] = await exploreAlternatives(workspace, 'it');
  expect(directions.map(({ axes }) => axes.length >= 3 && axes.some((axis) => STRUCTURAL.includes(axis)))).toEqual([
    true,
    true,
  ]);
  expect(directions[0].cssTokenSignature).not.toBe(directions[1].cssTokenSignature);
});
