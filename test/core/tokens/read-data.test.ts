import { describe, expect, test } from 'vitest';
import { show, token } from '../../support/tokens.ts';

const json = (tokens, options) => show({ 't.json': tokens }, options);

describe('DTCG', () => {
  test.each([
    ['dimension', { value: 6, unit: 'px' }, '6px'],
    ['dimension', '1.5rem', '1.5rem'],
    ['duration', { value: 0.2, unit: 's' }, '0.2s'],
    ['color', { colorSpace: 'srgb', components: [1, 0, 0], alpha: 0.5, hex: '#ff0000' }, 'rgb(255 0 0 / 0.5)'],
    ['color', { colorSpace: 'oklch', components: [0.7, 0.1, 200] }, 'oklch(0.7 0.1 200)'],
    ['color', { colorSpace: 'hsl', components: ['none', 0, 100] }, 'hsl(none 0% 100%)'],
    ['fontFamily', ['Source Sans 3', 'sans-serif'], '"Source Sans 3", sans-serif'],
    ['fontWeight', 'semi-bold', '600'],
    ['cubicBezier', [0.5, 0, 1, 1], 'cubic-bezier(0.5, 0, 1, 1)'],
    ['border', { width: '1px', style: 'dashed', color: '#000' }, '1px dashed #000'],
    [
      'shadow',
      [{ offsetX: '0px', offsetY: '1px', blur: '2px', spread: '0px', color: '#000', inset: true }],
      'inset 0px 1px 2px 0px #000',
    ],
  ])('a %s of %j is one token', async (type, value, css) => {
    expect((await json({ gap: token(value, type) })).tokens).toMatchObject([{ name: 'gap', type, value: css }]);
  });

  test('a token that has a child keeps both', async () => {
    expect((await json({ ink: { ...token('#000', 'color'), soft: token('#666') } })).values).toEqual({
      ink: '#000',
      'ink.soft': '#666',
    });
  });

  test('$root, $extends, $ref and the type of a group', async () => {
    const { values, types } = await json({
      a: { $type: 'dimension', $root: token({ value: 1, unit: 'px' }), big: token({ value: 9, unit: 'px' }) },
      b: { $extends: '{a}', big: token({ value: { $ref: '#/a/big/$value/value' }, unit: 'rem' }) },
      c: { $ref: '#/a/big' },
    });
    expect(values).toEqual({ 'a.$root': '1px', 'a.big': '9px', 'b.$root': '1px', 'b.big': '9rem', c: '9px' });
    expect(new Set(Object.values(types))).toEqual(new Set(['dimension']));
  });

  test('an alias in another letter case is followed, with a warning', async () => {
    const { values, warnings } = await json({ Brand: token('#f00'), link: token('{brand}') });
    expect([values.link, warnings]).toEqual(['#f00', [expect.stringMatching(/^t\.json:5: .*letter case/)]]);
  });

  test('a cycle and an alias to nothing are named as chains, and the other tokens stay', async () => {
    const { values, errors } = await json({
      a: token('{b}'),
      b: token('{a}'),
      c: token('{d}'),
      d: token('{x}'),
      e: token('1px'),
    });
    expect(errors).toEqual([
      expect.stringMatching(/^t\.json:2: .*a → b → a/),
      expect.stringMatching(/^t\.json:11: .*c → d → x/),
    ]);
    expect(values).toEqual({ e: '1px' });
  });

  test('a weight that names a slant too says that the slant is left out', async () => {
    const { values, warnings } = await json({ w: token('Semi Bold Italic', 'fontWeight') });
    expect([values, warnings]).toEqual([
      { w: '600' },
      [expect.stringMatching(/^t\.json:2: w is read as a weight alone/)],
    ]);
  });

  test('what is no token is named', async () => {
    const { warnings } = await json({ a: token('1px'), b: '#f00', c: token({ odd: 1 }) });
    expect(warnings).toEqual([expect.stringContaining('b is left out'), expect.stringContaining('c is left out')]);
  });

  test('a resolver gives each modifier as an axis of modes', async () => {
    const files = {
      'r.resolver.json': {
        sets: { base: { sources: [{ $ref: 'base.json' }] } },
        modifiers: {
          theme: { default: 'light', contexts: { dark: [{ $ref: 'dark.yaml' }], light: [] } },
          size: { contexts: { small: [], large: [{ gap: token('8px') }] } },
        },
        resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/theme' }, { $ref: '#/modifiers/size' }],
      },
      'base.json': { ink: token('#000'), text: token('{ink}'), gap: token('4px') },
      'dark.yaml': 'ink:\n  $value: "#fff"',
    };
    expect((await show(files, { sources: ['.'] })).values).toEqual({ ink: '#000', text: '#000', gap: '4px' });
    expect((await show(files, { sources: ['r.resolver.json'], mode: ['dark', 'large'] })).values).toEqual({
      ink: '#fff',
      text: '#fff',
      gap: '8px',
    });
  });
});

test('a Style Dictionary folder, through its config or not', async () => {
  const files = {
    'config.json': { source: ['tokens/**/*.json'], platforms: {} },
    'tokens/color/base.json': { color: { red: { value: '#f00', comment: 'Stop' } } },
    'tokens/color/font.json': { color: { error: { value: '{color.red.value}' } } },
  };
  for (const source of ['config.json', 'tokens', '.']) {
    expect((await show(files, { sources: [source] })).values).toEqual({ 'color.red': '#f00', 'color.error': '#f00' });
  }
});

test("Figma's variables, with their modes and aliases", async () => {
  const variable = (id, name, resolvedType, light, dark) => ({
    id,
    name,
    resolvedType,
    variableCollectionId: 'c',
    valuesByMode: { l: light, d: dark },
  });
  const alias = { type: 'VARIABLE_ALIAS', id: '1' };
  const meta = {
    variableCollections: {
      c: {
        id: 'c',
        name: 'Theme',
        defaultModeId: 'l',
        modes: [
          { modeId: 'd', name: 'Dark' },
          { modeId: 'l', name: 'Light' },
        ],
      },
    },
    variables: {
      1: variable('1', 'color/ink', 'COLOR', { r: 0, g: 0, b: 0, a: 1 }, { r: 1, g: 1, b: 1, a: 0.5 }),
      2: variable('2', 'color/text', 'COLOR', alias, alias),
      3: variable('3', 'space/sm', 'FLOAT', 8, 8),
    },
  };
  expect((await json({ meta })).values).toEqual({ 'color/ink': '#000000', 'color/text': '#000000', 'space/sm': '8px' });
  expect((await json({ meta }, { mode: 'dark' })).values['color/text']).toBe('rgb(255 255 255 / 0.5)');
});

test('Tokens Studio: sets, themes, maths and modifiers', async () => {
  const modify = { 'studio.tokens': { modify: { type: 'alpha', value: '0.25', space: 'srgb' } } };
  const file = {
    core: { unit: { value: '4', type: 'spacing' }, gap: { value: '{unit} * 2.5', type: 'spacing' } },
    light: { ink: { value: '#000000', type: 'color' } },
    dark: { ink: { value: '#ffffff', type: 'color' } },
    parts: {
      veil: { value: '{ink}', type: 'color', $extensions: modify },
      half: { value: 'rgba({ink}, 0.5)', type: 'color' },
    },
    $themes: ['light', 'dark'].map((name) => ({
      name,
      selectedTokenSets: { core: 'source', [name]: 'enabled', parts: 'enabled' },
    })),
  };
  expect((await json(file)).values).toMatchObject({ unit: '4px', gap: '10px', veil: 'rgb(0 0 0 / 0.25)' });
  expect((await json(file, { mode: 'dark' })).values).toMatchObject({
    veil: 'rgb(255 255 255 / 0.25)',
    half: 'rgb(255 255 255 / 0.5)',
  });
});

describe('DESIGN.md', () => {
  test('from its front matter', async () => {
    const text =
      '--- \nname: Acme\ncolors:\n  primary: "#1a1c1e"\ncomponents:\n  button:\n    backgroundColor: "{colors.primary}"\n---\n# Acme';
    expect((await show({ 'DESIGN.md': text })).tokens).toMatchObject([
      { name: 'colors.primary', value: '#1a1c1e', line: 4 },
      { name: 'components.button.backgroundColor', value: '#1a1c1e', line: 7 },
    ]);
  });

  test('a table of type, a scale and a rule against a colour', async () => {
    const text =
      '## Typography\n| Role | Font | Size | Weight |\n|-|-|-|-|\n| Body | Söhne | 16px (1rem) | 400 |\n## Spacing\n- Scale: 4px, 8px, 16px\n- Gap: 2px, or 3px on hover\n- Never use black (#000)';
    const { values, warnings } = await show({ 'DESIGN.md': text });
    expect(Object.values(values)).toEqual(['"Söhne"', '16px', '400', '4px', '8px', '16px', '2px']);
    expect(warnings.at(-1)).toMatch(/left out, on these lines: 7\.$/);
  });

  test('or else from its lists and tables', async () => {
    const text =
      '# Acme\n## Colours\n- **Deep Teal** (#006d77): buttons\n## Corners\n| Name | Value |\n|---|---|\n| Card | `12px` |';
    expect((await show({ 'DESIGN.md': text })).values).toEqual({
      'colors.deep-teal': '#006d77',
      'rounded.card': '12px',
    });
  });
});
