import { describe, expect, test } from 'vitest';
import { show } from '../../support/tokens.ts';

const css = (text, mode) => show({ 'a.css': text }, { mode });

describe('where a variable is set', () => {
  test.each([
    [':where(html) { --a: 1px }'],
    ['.card, :root { --a: 1px }'],
    [':root { --a: 1px } @supports (color: oklch(0 0 0)) { :root { --a: 2px } }'],
    ['@supports (color: oklch(0 0 0)) { :root { --a: 2px } } :root { --a: 1px }'],
    [':root { --a: 1px } @layer base { :root { --a: 2px } }'],
    ['@layer b, a; @layer a { :root { --a: 1px } } @layer b { :root { --a: 2px } }'],
    ['@layer a { :root { --a: 1px !important } } :root { --a: 2px }'],
    [':root { --a: 1px } html { --a: 2px }'],
    [':root { --a: 1px } .button { --a: 2px }'],
    [':root { --a: 1px } @media (min-width: 40em) { :root { --a: 2px } }'],
    ['@property --a { syntax: "<length>"; inherits: true; initial-value: 1px }'],
  ])('%s', async (text) => expect((await css(text)).values).toEqual({ '--a': '1px' }));

  test('what only a component sets is named, with its line', async () => {
    const { values, warnings } = await css(':root { --a: 1px }\n.button { --b: 2px }');
    expect([values, warnings]).toEqual([{ '--a': '1px' }, [expect.stringMatching(/^a\.css:2: Left out.*\.button/)]]);
  });

  test('imports are followed, into packages too, and a missing one is named', async () => {
    const files = {
      'a.css': '@import "./b.css" layer(low);\n@import "kit";\n@import "gone.css";\n:root { --a: var(--b) }',
      'b.css': '@import "a.css"; :root { --a: 0; --b: var(--c) }',
      'node_modules/kit/package.json': { style: 'kit.css' },
      'node_modules/kit/kit.css': '\n:root { --c: red }',
    };
    const { tokens, warnings } = await show(files, { sources: ['a.css'] });
    expect(tokens.find(({ name }) => name === '--a')).toMatchObject({ value: 'red', file: 'a.css', line: 4 });
    expect(warnings).toEqual([expect.stringMatching(/^a\.css:3: gone\.css was not found/)]);
  });
});

test.each([
  '@media (prefers-color-scheme: dark) { :root { --ink: white } }',
  '@custom-media --night (prefers-color-scheme: dark); @media (--night) { :root { --ink: white } }',
  '.dark { --ink: white }',
  ':where(.pf-v6-theme-dark) { --ink: white }',
  'html[data-bs-theme=dark] { --ink: white }',
  ':root { &.theme-dark { --ink: white } }',
  ':root { --ink: light-dark(black, white) }',
])('a dark mode changes the aliases too: %s', async (dark) => {
  const text = `:root { --ink: black; --text: var(--ink) } ${dark}`;
  expect([(await css(text)).values['--text'], (await css(text, 'dark')).values['--text']]).toEqual(['black', 'white']);
});

test.each([
  ['color(srgb 1 0 0)', '#ff0000'],
  ['oklch(1 0 0)', '#ffffff'],
  ['220 3% 15%', '#252627'],
  ['13, 110, 253', '#0d6efd'],
  ['color-mix(in srgb, black 50%, white)', '#808080'],
])('%s is a colour', async (value, hex) => {
  expect((await css(`:root { --a: ${value} }`)).tokens).toMatchObject([{ type: 'color', value, hex }]);
});

test('a fallback is used, and a variable from elsewhere is kept and named', async () => {
  const { values, warnings } = await css(':root { --a: var(--x, 2px); --b: var(--y) }');
  expect([values, warnings]).toEqual([{ '--a': '2px', '--b': 'var(--y)' }, [expect.stringContaining('--b → --y')]]);
});

test("Tailwind 4's theme is read, with only those of its defaults that are used", async () => {
  const files = {
    'app.css': '@import "tailwindcss"; @theme { --color-*: initial; --color-brand: var(--color-sky-500) }',
    'node_modules/tailwindcss/index.css': '@theme default { --color-sky-500: #0ea5e9; --color-red-500: red }',
  };
  const { formats, values } = await show(files, { sources: ['app.css'] });
  expect([formats, values]).toEqual([['Tailwind 4'], { '--color-brand': '#0ea5e9', '--color-sky-500': '#0ea5e9' }]);
});

test('a mode that is not there is refused, with those that are', async () => {
  await expect(css(':root { --a: 1 } .dark { --a: 2 }', 'sepia')).rejects.toMatchObject({
    code: 'unknown-mode',
    next: 'Use light or dark.',
  });
});

test('two themes at once are a mode of their own, which leaks into neither', async () => {
  const text = ':root { --a: 1; --b: 1 } .dark { --a: 2; --b: 2 } [data-theme=ocean].dark { --a: 3 }';
  expect([(await css(text, 'dark')).values, (await css(text, 'ocean+dark')).values]).toEqual([
    { '--a': '2', '--b': '2' },
    { '--a': '3', '--b': '2' },
  ]);
});

test("Tailwind's functions are written out", async () => {
  const { values } = await css('@theme { --spacing: 4px; --a: --spacing(6); --b: --alpha(red / 50%) }');
  expect(values).toMatchObject({ '--a': 'calc(4px * 6)', '--b': 'color-mix(in oklab, red 50%, transparent)' });
});

test('a missing semicolon is not taken for one long value', async () => {
  await expect(css(':root {\n --a: #123\n --b: #456;\n}')).rejects.toThrow(/^a\.css:2: a semicolon is missing/);
});
