import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BLOCK_KINDS } from '../../../src/core/design/blocks/index.ts';
import { readDesign, writeDesign } from '../../../src/core/design/file.ts';
import { unreachableScreens } from '../../../src/core/design/lookup.ts';
import { breakdown, history, keyFigures, mainFigure } from '../../../src/core/design/sample/figures.ts';
import { sampleRecords } from '../../../src/core/design/sample/records.ts';
import { sceneOf } from '../../../src/core/design/scene.ts';
import { STARTERS, shapedFor } from '../../../src/core/design/starters/index.ts';
import { lintSources } from '../../../src/core/prototype/review/sources.ts';
import { TARGET_NAMES } from '../../../src/core/prototype/targets.ts';
import { renderPrototype } from '../../../src/core/render/html/index.ts';
import { renderSketch } from '../../../src/core/render/sketch/index.ts';
import { drawWireframe } from '../../../src/core/render/wireframe/index.ts';
import { deriveTokens } from '../../../src/core/system/derive.ts';
import { LOOK_NAMES } from '../../../src/core/system/looks.ts';
import { DEFAULT_SETTINGS } from '../../../src/core/system/settings.ts';
import { VOICE_GUIDES } from '../../../src/core/system/voices.ts';
import { plainText } from '../../../src/core/text/lines.ts';
import { edited, everyBlock, starterDesign } from '../../support/designs.ts';
import { folder } from '../../support/folders.ts';

const NAMES = STARTERS.map(({ name }) => name);
const TOKENS = Object.fromEntries(LOOK_NAMES.map((look) => [look, deriveTokens({ ...DEFAULT_SETTINGS, look })]));

const render = (design, look = 'clean') =>
  renderPrototype(design, {
    look,
    target: design.target ?? 'web',
    depth: 'realistic',
    tokens: TOKENS[look],
    voice: VOICE_GUIDES.plain,
    imports: ['tokens.css'],
    systemPath: '../_design-system',
  });

function expectSound(design) {
  const dir = folder();
  writeDesign(dir, design);
  expect(readDesign(dir).screens).toHaveLength(design.screens.length);
  expect(unreachableScreens(design).map(({ id }) => id)).toEqual([]);
}

function brokenLinks(files) {
  return Object.entries(files).flatMap(([path, text]) =>
    [...(path.endsWith('.html') ? text.matchAll(/ (?:href|action|src)="([^"#?]+)/g) : [])]
      .map(([, href]) => posix.join(posix.dirname(path), href))
      .filter((target) => !(target in files)),
  );
}

describe.each(NAMES)('the %s starter', (starter) => {
  test.each(TARGET_NAMES)('builds for %s in every look, with tokens only and no link to nowhere', (target) => {
    const design = starterDesign(starter, { target });
    expectSound(design);
    for (const look of LOOK_NAMES) {
      const files = render(design, look);
      const styles = new Map(Object.entries(files).filter(([path]) => /^(styles\/.*\.css|index\.html)$/.test(path)));
      expect([brokenLinks(files), lintSources(styles, TOKENS[look])]).toEqual([[], []]);
    }
  });

  test('takes a noun that is also the name of one of its own screens or entities', () => {
    for (const noun of [
      'home',
      'option',
      'order',
      'booking',
      'profile',
      'enquiry',
      'cart',
      'account',
      'notification',
      'sheep',
      '工具',
    ]) {
      for (const target of ['web', 'chrome-extension'])
        expectSound(starterDesign(starter, { noun: starter === 'blank' ? undefined : noun, target }));
    }
  });

  test('can be shaped for another target later', () => {
    for (const target of TARGET_NAMES) expectSound(shapedFor(starterDesign(starter), target));
  });
});

test('each target gets its own surfaces and menu', () => {
  const surfaces = (target) => [...new Set(starterDesign('records', { target }).screens.map(({ surface }) => surface))];
  expect(surfaces('chrome-extension')).toEqual(['popup', undefined, 'options']);
  expect(surfaces('tauri')).toEqual([undefined, 'secondary']);
  const phone = render(starterDesign('dashboard', { target: 'mobile-native' }))['index.html'];
  expect(['status-bar', 'bottom-nav', 'side-nav'].map((name) => phone.includes(`class="${name}"`))).toEqual([
    true,
    true,
    false,
  ]);
});

test('there are at least 24 blocks, each drawn three ways in every state', () => {
  const design = everyBlock();
  const files = render(design);
  const sketch = renderSketch(design, design.screens);
  expect(BLOCK_KINDS.length).toBeGreaterThanOrEqual(24);
  for (const screen of design.screens.slice(1)) {
    const { id } = screen;
    const state = id === 'toast' ? 'success' : 'default';
    const scene = sceneOf(design, screen, state);
    const only = { ...scene, blocks: scene.blocks.filter(({ block }) => block.id === id) };
    expect(
      drawWireframe(only, { width: 60, phone: true }).lines.map(plainText).join('').replace(/[─ ]/g, ''),
      id,
    ).not.toBe('');
    expect(sketch, id).toMatch(new RegExp(`data-od-id="${id}--phone(--${state})?--${id}"`));
    expect(files[`pages/${id}${state === 'default' ? '' : `--${state}`}.html`], id).toContain(`data-block="${id}"`);
    for (const each of screen.states.slice(1))
      expect(files[`pages/${id}--${each}.html`], `${id} ${each}`).not.toMatch(/undefined|NaN|\[object/);
  }
});

test('tiles and charts are worked out from the same records as the list', () => {
  const design = starterDesign('dashboard', { noun: 'vehicle' });
  const [entity] = design.entities;
  const records = sampleRecords(design, entity);
  const miles = records.reduce((sum, { values }) => sum + values.mileage, 0);
  const onRoute = records.filter(({ values }) => values.status === 'On route').length;
  expect(
    keyFigures(design, entity)
      .slice(0, 3)
      .map(({ value }) => value),
  ).toEqual([records.length, miles, onRoute]);
  expect(history(design, mainFigure(design, entity)).at(-1).value).toBe(miles);
  expect(breakdown(design, entity).bars.reduce((sum, { value }) => sum + value, 0)).toBe(records.length);
  expect(render(design)['index.html']).toContain(miles.toLocaleString('en-US'));
});

test('a related entity gets its own screens, and is listed on its owner’s page', () => {
  const design = edited(starterDesign('records', { noun: 'pet' }), { type: 'add-entity', noun: 'visit', owner: 'pet' });
  expectSound(design);
  const [pets, visits] = design.entities.map((entity) => sampleRecords(design, entity));
  expect(pets.map(({ title }) => title)).toEqual(
    expect.arrayContaining([...new Set(visits.map(({ values }) => values.pet))]),
  );
  expect(render(design)['pages/pet.html']).toMatch(/data-collection="visit"[^>]*data-owner="pet"/);
});

test('the same design gives the same bytes', () => {
  expect(render(starterDesign('shop'))).toEqual(render(JSON.parse(JSON.stringify(starterDesign('shop')))));
});

test('in a noun with "of", it is the first part that is counted', () => {
  expect(starterDesign('records', { noun: 'pairs of skis' }).entities[0]).toMatchObject({
    name: 'Pair of skis',
    plural: 'Pairs of skis',
  });
});
