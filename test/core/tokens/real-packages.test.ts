import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser } from '../../../src/core/browser/launch.ts';
import { colorOfCss } from '../../../src/core/tokens/css-values.ts';
import { readTokens } from '../../../src/core/tokens/read/index.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { read } from '../../support/folders.ts';
import { installed } from '../../support/packages.ts';
import { summaryOf } from '../../support/tokens.ts';

const root = join(await installed('tokens'), 'node_modules');
await preferEmbeddedBrowser();
const running = await launchBrowser({});
afterAll(() => running.close());

const tokensOf = async (sources, mode) => summaryOf(await readTokens(sources, { root }), mode).tokens;

/** Runs in the page. Both values are given to a property of their type, so that spelling does not count. */
function compare(tokens) {
  const PROPERTIES = {
    color: 'color',
    dimension: 'margin-left',
    shadow: 'box-shadow',
    fontFamily: 'font-family',
    fontWeight: 'font-weight',
    duration: 'transition-duration',
    cubicBezier: 'transition-timing-function',
    typography: 'font',
    border: 'border',
    gradient: 'background-image',
  };
  const probe = document.body.appendChild(document.createElement('i'));
  const computed = (type, css) => {
    const property = PROPERTIES[type];
    if (!property || !CSS.supports(property, css)) return css.replace(/\s+|\b0(?=\.)/g, '').replaceAll("'", '"');
    probe.style.cssText = `${property}: ${css}`;
    return getComputedStyle(probe).getPropertyValue(property);
  };
  return tokens.flatMap(({ variable, type, value }) => {
    const theirs = getComputedStyle(document.body).getPropertyValue(variable).trim();
    return theirs ? [{ variable, type, ours: computed(type, value), theirs: computed(type, theirs) }] : [];
  });
}

/** Colours may differ by the rounding of a channel. */
function agree({ ours, theirs }) {
  const [a, b] = [ours, theirs].map((css) => css.split(/((?:rgba?|color)\([^)]*\))/));
  const isNear = (x, y) =>
    x && y && ['r', 'g', 'b'].every((it) => Math.abs(x[it] - y[it]) <= 1) && Math.abs(x.alpha - y.alpha) < 0.006;
  return (
    a.length === b.length &&
    a.every((part, index) => part === b[index] || isNear(colorOfCss(part), colorOfCss(b[index])))
  );
}

/** Holds tokens against what a browser computes from the package's own built stylesheets. */
async function against(sheets, tokens, variableOf, { attributes = '', colorScheme = 'light' } = {}) {
  const page = await running.browser.newPage({ colorScheme, viewport: { width: 320, height: 600 }, offline: true });
  await page.setContent(
    `<!doctype html><html ${attributes}><style>${sheets.map((it) => read(root, it)).join('\n')}</style><body>`,
  );
  const pairs = await page.evaluate(
    compare,
    tokens.map((it) => ({ ...it, variable: variableOf(it.name) })),
  );
  await page.close();
  return { compared: pairs.length, differing: pairs.filter((pair) => !agree(pair)) };
}

const atLeast = (least) => ({ compared: expect.toSatisfy((it) => it >= least), differing: [] });

test.each(['light', 'dark'])('CSS: Open Props, from its sources with their imports, in %s', async (mode) => {
  const tokens = await tokensOf(
    ['open-props/src/index.css'],
    [mode, 'supports-background-linear-gradient-to-right-in-oklab-000-fff'],
  );
  // Its build spells out system-ui and rewrites the pictures of noise.
  const kept = tokens.filter(({ name }) => !/^--(font-(sans|system-ui)|noise-\d)$/.test(name));
  expect(await against(['open-props/open-props.min.css'], kept, String, { colorScheme: mode })).toEqual(atLeast(590));
});

test.each(['light', 'dark'])('CSS: Pico, in %s', async (mode) => {
  const sheets = ['@picocss/pico/css/pico.css'];
  expect(await against(sheets, await tokensOf(sheets, mode), String, { colorScheme: mode })).toEqual(atLeast(130));
});

test('SCSS: Bootstrap', async () => {
  const tokens = await tokensOf(['bootstrap/scss/_variables.scss']);
  // The others are in terms of the variables that the build writes.
  const own = tokens.filter(({ value }) => !value.includes('var('));
  expect(await against(['bootstrap/dist/css/bootstrap.css'], own, (name) => `--bs-${name.slice(1)}`)).toEqual(
    atLeast(75),
  );
});

test.each(['light', 'dark'])('DTCG in JSON5: Primer, in %s', async (mode) => {
  const folders = [
    'base/motion',
    'base/size',
    'base/typography',
    `base/color/${mode}/${mode}.json5`,
    `base/color/${mode}/display-${mode}.json5`,
    'functional',
    'component',
  ];
  const tokens = await tokensOf(
    folders.map((it) => `@primer/primitives/src/tokens/${it}`),
    mode,
  );
  const sheets = [
    `functional/themes/${mode}`,
    'base/motion/motion',
    'base/size/size',
    'base/typography/typography',
    'functional/size/size',
    'functional/size/radius',
    'functional/typography/typography',
  ];
  const attributes = `data-color-mode="${mode}" data-${mode}-theme="${mode}"`;
  const variableOf = (name) => `--${name.replace('.@', '').replaceAll('.', '-')}`;
  expect(
    await against(
      sheets.map((it) => `@primer/primitives/dist/css/${it}.css`),
      tokens,
      variableOf,
      { attributes },
    ),
  ).toEqual(atLeast(1000));
});

test('Tokens Studio: the example theme of NL Design System', async () => {
  const dir = '@nl-design-system-unstable/voorbeeld-design-tokens';
  const tokens = await tokensOf([`${dir}/figma/voorbeeld.tokens.json`]);
  // Its build writes three shadows with -var(), which is not CSS.
  const kept = tokens.filter(({ name }) => !/^ams\.tabs.*box-shadow$/.test(name));
  expect(await against([`${dir}/dist/variables.css`], kept, (name) => `--${name.replaceAll('.', '-')}`)).toEqual(
    atLeast(2500),
  );
});

test('Tailwind 4: its own theme', async () => {
  const tokens = await tokensOf(['tailwindcss/theme.css']);
  expect(tokens.length).toBeGreaterThan(400);
  const { __unstable__loadDesignSystem: load } = createRequire(`${root}/`)('tailwindcss');
  const { theme } = await load(read(root, 'tailwindcss/theme.css'));
  const plain = tokens.filter(({ name }) => !name.startsWith('--default'));
  expect(plain.filter(({ name, value }) => theme.get([name]).replace(/\s+/g, ' ') !== value)).toEqual([]);
});
