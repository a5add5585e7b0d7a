import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, test } from 'vitest';
import { readTokens } from '../../../src/core/tokens/read/index.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { folder } from '../../support/folders.ts';
import { show, summaryOf } from '../../support/tokens.ts';

describe('SCSS', () => {
  test('variables and maps, with their arithmetic and colour functions', async () => {
    const text =
      '@use "sass:math";\n$unit: 4px !default;\n$gap: math.div($unit * 5, 2);\n$blue: #00f;\n$deep: darken($blue, 10%);\n$sizes: (\n  small: $unit,\n  large: (x: $gap * 2)\n);';
    const { values, tokens } = await show({ '_v.scss': text });
    expect(values).toEqual({
      $unit: '4px',
      $gap: '10px',
      $blue: '#00f',
      $deep: '#0000cc',
      '$sizes.small': '4px',
      '$sizes.large.x': '20px',
    });
    expect(tokens.map(({ line }) => line)).toEqual([2, 3, 4, 5, 7, 8]);
  });

  test('a fault has its file and line', async () => {
    await expect(show({ 'a.scss': '$a: 1px;\n$b: $nothing;' })).rejects.toThrow(/^a\.scss:2: .*Undefined variable/);
  });
});

describe('a Tailwind 3 config', () => {
  test('in TypeScript, with a preset, theme() and a plugin that is not installed', async () => {
    const files = {
      'tailwind.config.ts': `import animate from 'tailwindcss-animate';\nimport preset from './preset';\nconst blue: string = '#00f';\nexport default { presets: [preset], plugins: [animate], theme: { extend: {\ncolors: { brand: { DEFAULT: blue, soft: 'hsl(var(--soft) / <alpha-value>)' } },\nborderColor: ({ theme }) => ({ line: theme('colors.brand.DEFAULT') }) } } };`,
      'preset.js': `module.exports = { theme: { fontFamily: { sans: ['Open Sans', 'sans-serif'] } } };`,
      'globals.css': ':root { --soft: 220 3% 15% }',
    };
    const { values, warnings } = await show(files, { sources: ['tailwind.config.ts', 'globals.css'] });
    expect(values).toMatchObject({
      'colors.brand.DEFAULT': '#00f',
      'colors.brand.soft': 'hsl(220 3% 15%)',
      'borderColor.line': '#00f',
      'fontFamily.sans': '"Open Sans", sans-serif',
    });
    expect(warnings).toEqual([expect.stringContaining('tailwindcss-animate')]);
  });

  test('that takes a name from a CommonJS package', async () => {
    const files = {
      'tailwind.config.ts': "import { fontFamily } from 'kit';\nexport default { theme: { fontFamily } };",
      'node_modules/kit/index.js': "const theme = { fontFamily: { sans: ['serif'] } }; module.exports = theme;",
    };
    expect((await show(files, { sources: ['tailwind.config.ts'] })).values).toEqual({ 'fontFamily.sans': 'serif' });
  });

  test('is announced, and runs in another process', async () => {
    const root = folder({
      'tailwind.config.js': 'console.log("{}"); module.exports = { theme: { zIndex: { pid: process.pid } } };',
    });
    const announced = [];
    const { values } = summaryOf(
      await readTokens(['tailwind.config.js'], { root, onRun: (file) => announced.push(file) }),
    );
    expect(announced).toEqual(['tailwind.config.js']);
    expect(Number(values['zIndex.pid'])).toBeGreaterThan(0);
    expect(values['zIndex.pid']).not.toBe(String(process.pid));
  });

  test.each([
    ['\nthrow new Error("no licence");', /^tailwind\.config\.js:2: .*no licence/],
    ['process.exit(0);', /stopped before it gave its tokens/],
    ['for (;;);', /did not finish in 20 seconds/],
  ])('that says %j is refused', async (code, message) => {
    await expect(show({ 'tailwind.config.js': code })).rejects.toThrow(message);
  });
});

test("a running site's computed styles, in light and dark", async () => {
  await preferEmbeddedBrowser();
  const page = `<style>:root { --gap: 6px } body { background: #fffaf0; color: #222; font: 17px Georgia }
    @media (prefers-color-scheme: dark) { body { background: #111 } } button { background: #c2185b; color: #fff }</style>
    <p>Some ordinary text.</p><button>Buy</button>`;
  const server = createServer((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(page));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const source = await readTokens([`127.0.0.1:${server.address().port}`], { root: folder(), offline: true }).finally(
    () => server.close(),
  );
  expect(summaryOf(source).values).toMatchObject({
    '--gap': '6px',
    'color.background': 'rgb(255, 250, 240)',
    'color.primary': 'rgb(194, 24, 91)',
    'font.family.body': 'Georgia',
    'font.size.body': '17px',
  });
  expect(summaryOf(source, 'dark').values['color.background']).toBe('rgb(17, 17, 17)');
});
