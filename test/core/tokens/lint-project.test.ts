import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { nearestAmong } from '../../../src/core/tokens/lint/nearest.ts';
import { outlineOf, plainOutline } from '../../../src/core/tokens/lint/outline.ts';
import { lintProject } from '../../../src/core/tokens/lint/project.ts';
import { openWorkspace } from '../../../src/core/workspace/workspace.ts';
import { draftlineJson } from '../../support/cli.ts';
import { folder, read } from '../../support/folders.ts';
import { installed } from '../../support/packages.ts';

const TOKENS = `:root { --brand: #c33; --bg: #fff; --space-2: 0.5rem; --radius-md: 8px; --text-lg: 18px; --line: 1px; --blur-lg: 18px; --ease-out: cubic-bezier(0, 0, 0.2, 1) }
.dark { --bg: #111 }`;

async function lint(file, text, { files = { 'tokens.css': TOKENS }, ...options } = {}) {
  const dir = folder({ ...files, [file]: text });
  const result = await lintProject(openWorkspace(dir), { sources: [file], named: [], modes: [], ...options });
  return {
    ...result,
    dir,
    found: result.issues.map(({ line, value, suggestion }) => `${line} ${value} ${suggestion}`),
  };
}
const fixed = async (file, text, options) => read((await lint(file, text, { ...options, fix: true })).dir, file);

test.each([
  [
    'a.css',
    '#add { text-decoration: line-through; border: var(--line) dashed transparent; --own: #123; top: var(--own) }',
  ],
  [
    'a.scss',
    '$own: #123; // 4px\n@mixin m($a: 1) { color: rgba($own, 0.5); #{$p}: var(--#{$name}); @include from(600px) { top: 0 } }',
  ],
  [
    'a.html',
    '<p class="w-1/2 min-[600px]:flex data-[a=1px]:flex" style="{{ css }}; font-family: &quot;Red&quot;">style="color: red"</p>',
  ],
  [
    'a.tsx',
    'const id = "#fff"; el.style.setProperty("--x", id); <a style={{ lineHeight: 2, opacity: 1, zIndex: 9, top: "var(--x)" }} />',
  ],
  ['a.module.css', ':export { brand: #c33 }'],
  ['a.svelte', '<a style="top: {tens}8px" />'],
  ['a.vue', '<template><!-- <a style="color: red"> --><a :style="{ color }" /></template>'],
])('nothing is found in %s', async (file, text) => {
  expect(await lint(file, text)).toMatchObject({ issues: [], unreadable: [] });
});

test.each([
  ['a.css', 'a { outline: 0;\n outline: thin dotted #c33 }', ['2 #c33 var(--brand)']],
  [
    'a.css',
    'a { color: #cc3030; gap: 9px; border-radius: 8px; top: var(--spaec-2) }',
    ['1 #cc3030 var(--brand)', '1 9px var(--space-2)', '1 8px var(--radius-md)', '1 --spaec-2 var(--space-2)'],
  ],
  [
    'a.css',
    'a { @apply p-[8px]; transition: top 1s cubic-bezier(0,0,.3,1) }',
    ['1 8px var(--space-2)', '1 cubic-bezier(0,0,.3,1) var(--ease-out)'],
  ],
  ['a.scss', 'a {\n  // note\n  b { color: darken(#c33, 5%) } }', ['3 #c33 var(--brand)']],
  [
    'a.html',
    '<p\n class="hover:bg-[#c33] bg-(--gone)"\n style="gap: 8px">',
    ['2 #c33 var(--brand)', '2 --gone null', '3 8px var(--space-2)'],
  ],
  [
    'a.vue',
    '<template>\n<a :style="{ color: on ? \'#c33\' : x }" /></template>\n<style lang="scss">\n// a\na { b { gap: 8px } }</style>',
    ['2 #c33 var(--brand)', '5 8px var(--space-2)'],
  ],
  [
    'a.svelte',
    '<a onclick={() => a > b} style:color="#c33"\n style="top: {y}px; gap: 8px" />\n<style>a { font-size: 18px }</style>',
    ['1 #c33 var(--brand)', '2 8px var(--space-2)', '3 18px var(--text-lg)'],
  ],
  [
    'a.jsx',
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the code under test
    'const look = { card: { padding: 8 } };\n<a style={{ ...look.card, border: `${w}px solid #c33` }}\n className={cn(on && "text-[18px]")} />',
    ["1 8 'var(--space-2)'", '2 #c33 var(--brand)', '3 18px length:var(--text-lg)'],
  ],
])('%s: %j', async (file, text, expected) => expect((await lint(file, text)).found).toEqual(expected));

test('tokens of other formats are suggested as that format is used', async () => {
  const suggested = async (name, text, file) =>
    (await lint(file, 'a { color: #c33 }', { files: { [name]: text }, named: [name] })).issues[0].suggestion;
  expect(await suggested('t.json', '{"color": {"brandRed": {"$value": "#c33"}}}', 'a.css')).toBe(
    'var(--color-brand-red)',
  );
  expect(await suggested('_t.scss', '$brand: #c33;', 'a.scss')).toBe('$brand');
  expect(
    await suggested('tailwind.config.js', 'module.exports = { theme: { colors: { brand: "#c33" } } }', 'a.css'),
  ).toBe('theme(colors.brand)');
  expect(await suggested('t.css', ':root { --brand: 0 60% 50% }', 'a.css')).toBe('hsl(var(--brand))');
});

describe('--fix', () => {
  test.each([
    [
      'a.css',
      'a { color: rgb(204 51 51); margin: -8px 9px; color: #c34 }',
      'a { color: var(--brand); margin: calc(-1 * var(--space-2)) 9px; color: #c34 }',
    ],
    [
      'a.tsx',
      '<a style={{ gap: 8 }} className="text-[#c33] shadow-[0_0_0_1px_#c33]" />',
      `<a style={{ gap: 'var(--space-2)' }} className="text-[color:var(--brand)] shadow-[0_0_0_var(--line)_var(--brand)]" />`,
    ],
    ['a.scss', 'a { color: #c33 } b { background: #fff }', 'a { color: var(--brand) } b { background: var(--bg) }'],
  ])('replaces exact matches in %s', async (file, before, after) => expect(await fixed(file, before)).toBe(after));

  test.each([
    ['a length of another purpose', 'a.css', 'a { padding: 18px }'],
    ['what Sass calculates with', 'a.scss', 'a { color: darken(#c33, 5%); gap: 8px * 2 }'],
    ['a value for the dark', 'a.css', '.dark a { background: #fff }'],
    ["white text, which is not the page's colour", 'a.css', 'a { color: #fff }'],
    ['a token that a component overrides', 'a.css', '.promo { --brand: green } .promo a { color: #c33 }'],
    [
      'a token that a width overrides',
      'a.css',
      ':root { --gap: 3px } @media (width > 40em) { :root { --gap: 9px } } a { gap: 3px }',
    ],
    ['a fill that would turn dark under text that stays', 'a.css', 'a { background: #fff; color: #123 }'],
    ['a page that loads no tokens', 'a.html', '<!doctype html><p style="color: #c33">'],
    ['a class with an opacity', 'a.jsx', '<a className="bg-[#c33]/50" />'],
    ['a fallback', 'a.css', 'a { color: var(--brand, #c33) }'],
    ['pixels, where a rem is not 16 of them', 'a.css', 'html { font-size: 62.5% } a { gap: 8px }'],
    [
      'React Native, which has no variables',
      'a.jsx',
      'import { View } from "react-native"; <View style={{ color: "#c33" }} />',
    ],
  ])('leaves %s', async (_, file, text) => {
    const { dir, issues } = await lint(file, text, { fix: true });
    expect([read(dir, file), issues.length > 0]).toEqual([text, true]);
  });

  test.each(['utf8', 'utf16le'])('keeps a byte-order mark, CRLF and %s', async (encoding) => {
    const saved = (value) => Buffer.from(`\ufeff/* é */\r\na {\r\n  color: ${value};\r\n}\r\n`, encoding);
    const { dir } = await lint('a.css', saved('#c33'), { fix: true });
    expect(readFileSync(join(dir, 'a.css'))).toEqual(saved('var(--brand)'));
  });
});

test('what --fix writes for a Tailwind 3 config is built to the same CSS', async () => {
  const config = { theme: { extend: { fontSize: { '2xs': '10px' }, spacing: { 4.5: '18px' } } } };
  const files = { 'tailwind.config.js': `module.exports = ${JSON.stringify(config)}` };
  const before = '<a className="text-[10px] p-[18px]" />';
  const after = await fixed('a.jsx', before, { files, named: ['tailwind.config.js'] });
  const tailwind = createRequire(`${await installed('tokens')}/`)('tailwindcss3');
  const built = async (raw) =>
    (
      await postcss([tailwind({ ...config, content: [{ raw }] })]).process('@tailwind utilities', { from: undefined })
    ).css.match(/^ +.*/gm);
  expect(after).not.toMatch(/\dpx/);
  expect(await built(after)).toEqual(await built(before));
});

test('the command exits 3 for findings, 2 for a file that it cannot check, and 0 once all is fixed', async () => {
  const dir = folder({
    'tokens.css': TOKENS,
    'src/a.css': 'a { color: #c33 }',
    'node_modules/b.css': 'b { color: red }',
  });
  const issue = { file: 'src/a.css', line: 1, value: '#c33', suggestion: 'var(--brand)' };
  expect(await draftlineJson(dir, ['tokens', 'lint', '.'])).toMatchObject({ code: 3, result: { issues: [issue] } });
  expect(await draftlineJson(dir, ['tokens', 'lint', 'src', '--fix', '--dry-run'])).toMatchObject({
    code: 0,
    planned: [expect.any(String)],
  });
  expect(await draftlineJson(dir, ['tokens', 'lint', 'src', '--fix'])).toMatchObject({
    code: 0,
    result: { issues: [], fixed: [issue] },
  });
  const broken = await draftlineJson(folder({ 'a.css': '\na {' }), ['tokens', 'lint', 'a.css']);
  expect(broken).toMatchObject({ code: 2, error: { message: expect.stringMatching(/a\.css .* line 2/) } });
});

test('the search tree finds what comparing with every point finds', () => {
  const point = fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(point, { minLength: 1 }), point, (points, wanted) => {
      const gap = (at) => Math.hypot(...at.map((value, axis) => value - wanted[axis]));
      expect(gap(nearestAmong(points.map((at) => ({ at, item: at })))(wanted))).toBeCloseTo(
        Math.min(...points.map(gap)),
      );
    }),
  );
});

describe("the quick reading of a plain stylesheet is PostCSS's", () => {
  const same = (css) => {
    const quick = plainOutline(css);
    if (quick) expect(quick).toEqual(outlineOf(postcss.parse(css).nodes, css));
    return quick !== undefined;
  };

  test('for each rule of Bootstrap', async () => {
    const rules = postcss.parse(read(await installed('tokens'), 'node_modules/bootstrap/dist/css/bootstrap.css')).nodes;
    expect(rules.filter((rule) => same(rule.toString())).length).toBeGreaterThan(rules.length * 0.9);
  });

  test('for anything that it takes', () => {
    const bits = [
      'a{',
      '}',
      'b:c',
      ';',
      ' ',
      '\n',
      '/* ; */',
      '"}"',
      '(',
      ')',
      ' !important',
      '@m x',
      '--v:1',
      ':',
      '{',
      'url(a;b)',
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...bits), { maxLength: 8 }), (parts) => void same(parts.join(''))),
      { numRuns: 20_000, seed: 1 },
    );
  });
});
