import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser } from '../../../src/core/browser/launch.ts';
import { fullBrief } from '../../../src/core/component/brief.ts';
import { saveComponent } from '../../../src/core/component/files.ts';
import { lookerOf } from '../../../src/core/component/look/look.ts';
import { htmlOf, sampleOf } from '../../../src/core/component/look/sample.ts';
import { KINDS } from '../../../src/core/component/plan.ts';
import { specify } from '../../../src/core/component/spec/specify.ts';
import { resolveValue } from '../../../src/core/component/values.ts';
import { readSystem } from '../../../src/core/system/read.ts';
import { colorOfCss, pixelsOf } from '../../../src/core/tokens/css-values.ts';
import { hexOfRgba } from '../../../src/core/tokens/rgba.ts';
import { openWorkspace } from '../../../src/core/workspace/workspace.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { read } from '../../support/folders.ts';
import { SYSTEM, withSystem } from '../../support/projects.ts';

await preferEmbeddedBrowser();
const { browser, close } = await launchBrowser();
afterAll(close);

const workspace = openWorkspace(await withSystem());
const { tokens } = readSystem(workspace);
const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
const decided = (kind, more = {}) => ({
  ...fullBrief(kind),
  where: 'Everywhere',
  platform: 'web',
  change: { isNew: true, note: '', differences: [] },
  gaps: [],
  ...more,
});
const hex = (css) => hexOfRgba(colorOfCss(css));

const PLAN_CARD = decided('card', {
  name: 'plan-card',
  variants: ['free', 'pro'].map((name) => ({ name, like: 'raised' })),
  matrix: ['free', 'pro'].map((variant) => ({
    variant,
    size: 'md',
    states: ['resting', 'hover'],
    breakpoints: ['phone'],
  })),
  restyles: [
    { token: '--color-bg-elevated', variant: 'pro', to: '--color-action-subtle' },
    { token: '--radius-lg', to: '22px' },
  ],
});

function pathTo({ element, parent }) {
  const index = element.parent.children.filter(({ attribs }) => attribs).indexOf(element) + 1;
  return `${parent.parent ? pathTo(parent) : ''} > :nth-child(${index})`;
}

/** What the spec's tables are read from, as numbers that a browser can confirm. */
function claimsOf({ cell, boxes }, sheet, theme) {
  const value = (css) => resolveValue(sheet.tokens, css, theme);
  return boxes
    .filter(({ pseudo, isShown }) => !pseudo && isShown)
    .map((box) => {
      const { own, style } = box;
      const lengths = ['padding-top', 'padding-left', 'min-height', 'font-size'].flatMap((property) => {
        const pixels = pixelsOf(value(own[property] ?? ''));
        return pixels === undefined ? [] : [[property, `${pixels}px`]];
      });
      const edge = own['border-bottom-color']?.startsWith('var') && {
        'border-bottom-color': hex(value(own['border-bottom-color'])),
      };
      return {
        selector: `[data-cell="${cell.variant} ${cell.size} ${cell.state}"] > div${pathTo(box)}`,
        styles: {
          color: hex(value(style.color)),
          'background-color': hex(value(own.background ?? 'transparent')),
          opacity: value(own.opacity ?? '1'),
          ...edge,
          ...Object.fromEntries(lengths),
        },
      };
    });
}

async function computed(page, claims) {
  const found = await page.evaluate(
    (all) =>
      all.map(({ selector, styles }) =>
        Object.keys(styles).map((property) => [
          property,
          getComputedStyle(document.querySelector(selector)).getPropertyValue(property),
        ]),
      ),
    claims,
  );
  return found.map((styles, index) => ({
    selector: claims[index].selector,
    styles: Object.fromEntries(
      styles.map(([property, value]) => [property, property.endsWith('color') ? hex(value) : value]),
    ),
  }));
}

test.each([...KINDS.map((kind) => decided(kind)), PLAN_CARD])(
  'a browser draws every cell of $name as its spec says, on a sound page',
  async (decisions) => {
    const { dir, shortfalls } = saveComponent(workspace, decisions);
    const { sheet } = specify(decisions, tokens);
    const lookAt = lookerOf(decisions, sheet);
    const looks = decisions.matrix.flatMap((row) => row.states.map((state) => lookAt({ ...row, state })));
    const page = await browser.newPage({ reducedMotion: 'reduce', viewport: { width: 375, height: 800 } });
    await page.goto(pathToFileURL(join(workspace.root, dir, 'matrix.html')).href);
    for (const theme of ['light', 'dark']) {
      await page.check(`#theme-${theme}`);
      const claims = looks.flatMap((look) => claimsOf(look, sheet, theme));
      expect(claims.length).toBeGreaterThanOrEqual(looks.length);
      expect(await computed(page, claims)).toEqual(claims);
    }
    expect(shortfalls).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    if (decisions === PLAN_CARD) {
      await page.addScriptTag({ path: AXE });
      expect((await page.evaluate(() => axe.run())).violations.map(({ id }) => id)).toEqual([]);
    }
    await page.close();
  },
);

test('a real pointer and keyboard, on the CSS that is written out, give the states in the table', async () => {
  const decisions = decided('button');
  const { sheet, tables } = specify(decisions, tokens);
  const row = (state) => tables.find(({ name }) => name === 'danger').rows.find((it) => it.state === state);
  const markup = htmlOf(sampleOf(decisions, { variant: 'danger', size: 'md', state: 'resting' })).replace(
    ' inert=""',
    '',
  );
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  await page.setContent(`<style>${read(workspace.root, SYSTEM, 'tokens.css')}${sheet.css}</style><br><br>${markup}`);
  const shown = (property) => page.$eval('button', (button, name) => getComputedStyle(button)[name], property);
  const colorOf = (token) => hex(resolveValue(tokens, `var(${token})`));

  expect(hex(await shown('backgroundColor'))).toBe(colorOf(row('resting').main.background));
  await page.hover('button');
  expect([row('hover').main.background, hex(await shown('backgroundColor'))]).toEqual([
    '--color-danger-subtle',
    colorOf('--color-danger-subtle'),
  ]);
  await page.keyboard.press('Tab');
  expect([await shown('outlineWidth'), hex(await shown('outlineColor'))]).toEqual(['2px', colorOf('--focus-color')]);
  expect(row('focus').also).toEqual([{ part: 'root', property: 'outline', value: '--focus-width --focus-color' }]);
  await page.close();
});

test('contrast is measured through opacity, in each theme, and against the level of the design system', () => {
  const table = {
    light: { ...tokens.light, '--color-bg': '#fff', '--color-button': '#767676', '--color-button-fg': '#fff' },
    dark: { ...tokens.dark, '--color-button': '#777', '--color-button-fg': '#fff' },
  };
  const decisions = decided('button', {
    gaps: [{ token: '--button-disabled-opacity', proposed: '0.45', value: '0.5' }],
  });
  const { tables, shortfalls } = specify(decisions, table);
  const readings = (state) => tables[0].rows.find((it) => it.state === state).contrast[0].readings;
  expect(readings('resting').map(({ ratio, level }) => [ratio.toFixed(2), level])).toEqual([
    ['4.54', 'AA'],
    ['4.48', 'fails'],
  ]);
  expect(readings('disabled')[0]).toMatchObject({ frontHex: '#ffffff', backHex: '#bbbbbb', level: 'exempt' });
  const isResting = ({ variant, states }) => variant === 'primary' && states.includes('resting');
  expect(shortfalls.filter(isResting).map(({ theme }) => theme)).toEqual(['dark']);
  expect(
    specify(decisions, table, 'aaa')
      .shortfalls.filter(isResting)
      .map(({ theme }) => theme),
  ).toEqual(['light', 'dark']);
});

test('a colour that cannot be worked out is not checked, and does not pass', () => {
  const { shortfalls } = specify(decided('badge'), {
    light: { ...tokens.light, '--color-info': 'var(--elsewhere)' },
    dark: {},
  });
  expect(shortfalls).toMatchObject([{ variant: 'info', ratio: null }]);
});
