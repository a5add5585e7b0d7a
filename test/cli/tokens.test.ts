import { expect, test } from 'vitest';
import { draftline, draftlineJson } from '../support/cli.ts';
import { filesIn, folder, read } from '../support/folders.ts';

const FILES = { 'a.css': ':root { --ink: #123456; --text: var(--ink) }', 'dark.css': '.dark { --ink: #ffffff }' };

test('show takes several sources and a mode, and writes nothing', async () => {
  const dir = folder(FILES);
  const { code, result } = await draftlineJson(dir, ['tokens', 'show', 'a.css', 'dark.css', '--mode', 'dark']);
  expect([code, result.tokens[1], filesIn(dir)]).toMatchObject([
    0,
    { name: '--text', type: 'color', value: '#ffffff' },
    ['a.css', 'dark.css'],
  ]);
});

test('show lists the good tokens beside a broken alias, and exits 2', async () => {
  const dir = folder({ 't.json': '{"a": {"$value": "{b}"}, "c": {"$value": "1px"}}' });
  const { code, result, error } = await draftlineJson(dir, ['tokens', 'show', 't.json']);
  expect([code, result.tokens, error.message]).toMatchObject([
    2,
    [{ name: 'c' }],
    expect.stringMatching(/t\.json:1: .*a → b/),
  ]);
});

test('export prints the file and nothing else, even when it runs a config', async () => {
  const dir = folder({
    'tailwind.config.js': 'console.log("hello"); module.exports = { theme: { colors: { ink: "#123" } } };',
  });
  const { code, stdout, stderr } = await draftline(dir, ['tokens', 'export', 'tailwind.config.js', '--format', 'css']);
  expect([code, stdout, stderr]).toEqual([
    0,
    ':root {\n  --colors-ink: #123;\n}',
    expect.stringContaining("the project's own code"),
  ]);
});

test('export replaces a file only when told to', async () => {
  const dir = folder({ ...FILES, 'out.scss': '// Mine' });
  const args = ['tokens', 'export', 'a.css', '--format', 'scss', '--out', 'out.scss'];
  expect([(await draftline(dir, args)).code, read(dir, 'out.scss')]).toEqual([2, '// Mine']);
  expect([(await draftline(dir, [...args, '--replace'])).code, read(dir, 'out.scss')]).toEqual([
    0,
    expect.stringContaining('$text: $ink'),
  ]);
  expect((await draftline(dir, args)).code).toBe(0);
});
