import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import postcss from 'postcss';
import * as sass from 'sass';
import { afterAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../../../src/core/browser/launch.ts';
import { exportTokens } from '../../../src/core/tokens/export.ts';
import { readTokens } from '../../../src/core/tokens/read/index.ts';
import { tokensUsedIn } from '../../../src/core/tokens/table.ts';
import { EXPORT_FORMATS } from '../../../src/core/tokens/write/formats.ts';
import { shippedFile } from '../../../src/core/workspace/installation.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { folder, read } from '../../support/folders.ts';
import { installed } from '../../support/packages.ts';
import { exported, show, sourceOf, summaryOf, token } from '../../support/tokens.ts';

const root = join(await installed('tokens'), 'node_modules');
const tool = createRequire(`${root}/`);
await preferEmbeddedBrowser();
const running = await launchBrowser({});
afterAll(() => running.close());

const SMALL = {
  't.json': {
    color: {
      ink: { ...token('#112233', 'color'), $extensions: { mode: { dark: '#eeddcc' } } },
      text: token('{color.ink}'),
    },
    size: { body: token({ value: 18, unit: 'px' }, 'dimension') },
    space: { gap: token('0.5rem', 'dimension') },
    type: {
      bodyText: token(
        {
          fontFamily: ['Open Sans', 'serif'],
          fontSize: '{size.body}',
          fontWeight: 400,
          lineHeight: 1.5,
          letterSpacing: '0px',
        },
        'typography',
      ),
      quote: token('{type.bodyText}'),
    },
  },
};
const AWKWARD = {
  't.json': {
    ...SMALL['t.json'],
    'a b': {
      '1/2': token('1px'),
      1.5: token('2px'),
      ['__proto__']: token('3px'),
      class: token('4px'),
      日本: token('#fff'),
    },
    aB: token('5px'),
    'a-b': token('6px'),
    quote: token('"; } body { color: red } /* </style> #{1:1} $x `', 'string'),
  },
};
const REAL = {
  Bootstrap: ['bootstrap/scss/_variables.scss'],
  'Open Props': ['open-props/open-props.min.css'],
  Primer: [
    'base/motion',
    'base/size',
    'base/typography',
    'base/color/light/light.json5',
    'base/color/light/display-light.json5',
    'functional',
    'component',
  ].map((it) => `@primer/primitives/src/tokens/${it}`),
};
const SOURCES = [['awkward names and values', await sourceOf(AWKWARD)]];
for (const [name, paths] of Object.entries(REAL)) SOURCES.push([name, await readTokens(paths, { root })]);

async function computed(css, style, property, colorScheme = 'light') {
  const page = await running.browser.newPage({ colorScheme, offline: true });
  await page.setContent(`<style>${css}</style><p style="${style}">`);
  return page
    .$eval('p', (it, name) => getComputedStyle(it).getPropertyValue(name), property)
    .finally(() => page.close());
}

async function tailwind3(preset, classes) {
  const presets = [tool(join(folder({ 'preset.cjs': preset }), 'preset.cjs'))];
  const config = { presets, content: [{ raw: classes }] };
  return (
    await postcss([tool('tailwindcss3')(config)]).process('@tailwind base; @tailwind utilities;', { from: undefined })
  ).css;
}
const tailwind4 = async (theme, classes) =>
  (await tool('tailwindcss').compile(`${theme}\n@tailwind utilities;`)).build(classes.split(' '));

describe('CSS', () => {
  test('a text style whose size is an alias computes to that size', async () => {
    expect(await computed(await exported(SMALL, { format: 'css' }), 'font: var(--type-quote)', 'font-size')).toBe(
      '18px',
    );
  });

  test.each(['acme', '--acme'])('with the prefix %s, every variable that is used is declared', async (prefix) => {
    const css = await exported(SMALL, { format: 'css', prefix });
    expect(tokensUsedIn(css)).toContain('--acme-type-body-text');
    expect(tokensUsedIn(css).filter((name) => !css.includes(`  ${name}:`))).toEqual([]);
  });

  test('aliases change with the dark mode', async () => {
    const css = await exported(SMALL, { format: 'css' });
    const colors = await Promise.all(
      ['light', 'dark'].map((scheme) => computed(css, 'color: var(--color-text)', 'color', scheme)),
    );
    expect(colors).toEqual(['rgb(17, 34, 51)', 'rgb(238, 221, 204)']);
  });

  test('a value cannot leave its declaration', async () => {
    expect(await computed(await exported(AWKWARD, { format: 'css' }), '', 'color')).toBe('rgb(0, 0, 0)');
  });
});

test.each([
  ['tailwind3', tailwind3],
  ['tailwind4', tailwind4],
])('%s makes classes of the tokens', async (format, build) => {
  const css = (await build(await exported(SMALL, { format }), 'text-text p-gap')).replace(/\.(text-text|p-gap)/g, 'p');
  expect([await computed(css, '', 'color', 'dark'), await computed(css, '', 'padding-top')]).toEqual([
    'rgb(238, 221, 204)',
    '8px',
  ]);
});

test('an alias that is part of a word is written as its value', async () => {
  const css = await exported(
    { 't.json': { a: token('4px'), pull: token('-{a}'), both: token('{a} {a}') } },
    { format: 'css' },
  );
  expect(css).toContain('--pull: -4px;\n  --both: var(--a) var(--a);');
});

test('a Tailwind 3 project keeps its classes and its variables in Tailwind 4', async () => {
  const extend = {
    colors: { primary: 'hsl(var(--primary))' },
    spacing: { 4.5: '18px' },
    fontFamily: { sans: ['var(--font-sans)', 'serif'] },
  };
  const files = {
    'tailwind.config.js': `module.exports = ${JSON.stringify({ theme: { extend } })}`,
    'a.css': ':root { --primary: 0 100% 50% }',
  };
  const css = (await tailwind4(await exported(files, { format: 'tailwind4' }), 'text-primary p-4.5 font-sans')).replace(
    /\.(text-primary|p-4\\.5|font-sans)/g,
    'p',
  );
  const found = await Promise.all(
    ['color', 'padding-top', 'font-family', 'fill'].map((it) => computed(css, 'fill: hsl(var(--primary))', it)),
  );
  expect(found).toEqual(['rgb(255, 0, 0)', '18px', 'serif', 'rgb(255, 0, 0)']);
});

test.each(['css', 'scss', 'tailwind4', 'dtcg', 'design-md'])(
  '%s keeps the dark mode when it is read again',
  async (format) => {
    const { tokens } = await show(
      { [EXPORT_FORMATS[format].file]: await exported(SMALL, { format }) },
      { mode: 'dark' },
    );
    expect(tokens.flatMap(({ hex }) => hex ?? [])).toEqual(['#eeddcc', '#eeddcc']);
  },
);

test('Flutter gets typed constants, and a class for each mode', async () => {
  const dart = await exported(SMALL, { format: 'flutter' });
  expect(dart).toMatch(
    /class Tokens \{\n {2}static const colorInk = Color\(0xFF112233\);[\s\S]*spaceGap = 8\.0;[\s\S]*class TokensDark/,
  );
  expect(dart).toContain('TextStyle(fontFamily: "Open Sans", fontSize: 18.0, fontWeight: FontWeight.w400, height: 1.5');
});

test.each(Object.keys(EXPORT_FORMATS).filter((it) => it !== 'flutter'))(
  '%s is read again with no warning',
  async (format) => {
    const again = await show({ [EXPORT_FORMATS[format].file]: await exported(SMALL, { format }) });
    expect([again.warnings, again.errors]).toEqual([[], []]);
    expect(
      again.tokens.filter(({ name }) => /(^|\W)text$/.test(name) && !name.includes('mode-')).map(({ hex }) => hex),
    ).toContain('#112233');
  },
);

test('a broken alias is refused, unless it may be skipped', async () => {
  const files = { 't.json': { a: token('{gone}'), b: token('1px') } };
  await expect(exported(files, { format: 'css' })).rejects.toMatchObject({ code: 'broken-alias' });
  expect(await exported(files, { format: 'css', skipBroken: true })).toBe(':root {\n  --b: 1px;\n}\n');
});

describe.each(SOURCES)('from %s', (_, source) => {
  const { tokens } = summaryOf(source);
  const as = async (format) => (await exportTokens(source, { format })).content;
  const colors = (list) => new Set(list.flatMap(({ hex }) => hex ?? []));

  test.each(['css', 'scss', 'tailwind4', 'dtcg', 'design-md'])(
    '%s is read again with the same colours',
    async (format) => {
      const again = await show({ [EXPORT_FORMATS[format].file]: await as(format) }, { mode: 'default' });
      expect([...colors(tokens)].filter((hex) => !colors(again.tokens).has(hex))).toEqual([]);
      expect(again.errors).toEqual([]);
    },
  );

  test('Sass compiles it, with a variable for each token', async () => {
    const dir = folder({ '_t.scss': await as('scss') });
    const { css } = sass.compileString(
      '@use "sass:meta"; @use "sass:list"; @use "t"; a { b: list.length(meta.module-variables(t)) }',
      { loadPaths: [dir] },
    );
    expect(Number(css.match(/\d+/)[0])).toBeGreaterThanOrEqual(tokens.length);
  });

  test('both Tailwinds build with it', async () => {
    expect(await tailwind3(await as('tailwind3'), 'flex')).toContain('.flex');
    expect((await tailwind4(await as('tailwind4'), 'flex')).match(/^\s+--/gm).length).toBeGreaterThanOrEqual(
      tokens.length,
    );
  });

  test('Style Dictionary builds it, with every alias found', async () => {
    const { default: StyleDictionary } = await import(
      pathToFileURL(join(root, 'style-dictionary/lib/StyleDictionary.js')).href
    );
    const dir = folder({ 't.json': await as('dtcg') });
    const dictionary = new StyleDictionary({
      source: [join(dir, 't.json')],
      log: { verbosity: 'silent' },
      platforms: { css: { transformGroup: 'css' } },
    });
    const { allTokens } = await dictionary.getPlatformTokens('css');
    // It drops a token called __proto__.
    expect(allTokens.length).toBeGreaterThanOrEqual(tokens.filter(({ name }) => !name.includes('__proto__')).length);
  });

  test('the TypeScript compiler accepts it', async () => {
    const dir = folder({ 'web.ts': await as('typescript'), 'native.ts': await as('react-native') });
    const { all } = await execa(
      process.execPath,
      [shippedFile('node_modules/typescript/bin/tsc'), '--strict', '--noEmit', 'web.ts', 'native.ts'],
      { cwd: dir, all: true, reject: false },
    );
    expect(all).toBe('');
  });

  test("DESIGN.md's own linter finds no error", async () => {
    const dir = folder({ 'DESIGN.md': await as('design-md') });
    const { bin } = JSON.parse(read(root, '@google/design.md/package.json'));
    const { stdout } = await execa(
      process.execPath,
      [join(root, '@google/design.md', Object.values(bin)[0]), 'lint', 'DESIGN.md'],
      { cwd: dir, reject: false },
    );
    expect(JSON.parse(stdout).findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
});

test("Tokens Studio's modifiers agree with its own transforms", async () => {
  const { transformColorModifiers } = await import(
    pathToFileURL(join(root, '@tokens-studio/sd-transforms/dist/index.js')).href
  );
  const modifiers = ['lighten', 'darken', 'mix'].flatMap((type) =>
    ['srgb', 'hsl', 'lch', 'p3'].map((space) => ({ type, space, value: '0.3', color: '#e0a800', format: 'hex' })),
  );
  const tokens = modifiers.map((modify) => ({
    value: '#4a6fa6',
    type: 'color',
    $extensions: { 'studio.tokens': { modify } },
  }));
  const named = (values) =>
    Object.fromEntries(values.map((it, index) => [`${modifiers[index].type}-${modifiers[index].space}`, it]));
  expect((await show({ 't.json': named(tokens) })).values).toEqual(
    named(tokens.map((it) => transformColorModifiers(it))),
  );
});
