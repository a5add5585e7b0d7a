import { describe, expect, test } from 'vitest';
import { MAX_ALIAS_DEPTH, MAX_TOKENS } from '../../../src/core/tokens/limits.ts';
import { show, token } from '../../support/tokens.ts';

const FILES = {
  'a.css': '/* Brand */\n:root {\n  --font: "Café";\n}\n',
  'a.scss': '// Brand\n\n$font: "Café";\n',
  'a.json': '{\n  // Brand\n  "font": { "$value": "\\"Café\\"", },\n}\n',
  'a.json5': '{\n  /* Brand */\n  font: { $value: \'"Café"\' },\n}\n',
  'a.yaml': '# Brand\n\nfont:\n  $value: \'"Café"\'\n',
  'a.js': '// Brand\nexport default {\n  font: \'"Café"\',\n};\n',
};
const SAVINGS = {
  'as it is': (text) => text,
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'in UTF-16': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'in big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

describe.each(Object.entries(FILES))('%s', (file, text) => {
  test.each(Object.entries(SAVINGS))('saved %s', async (_, save) => {
    expect(await show({ [file]: save(text) })).toMatchObject({
      tokens: [{ value: '"Café"', file, line: 3 }],
      warnings: [],
    });
  });
});

test.each([
  ['a.css', ':root {\n  --a: "open;\n}', /^a\.css:2: this is not valid CSS: unclosed string/],
  ['a.json', '{\n  "a": { "$value": 1 }\n  "b": 2\n}', /^a\.json:3: this is not valid JSON: comma expected/],
  ['a.json5', '{\n  a: ,\n}', /^a\.json5:2: this is not valid JSON5/],
  ['a.yaml', 'a:\n  b: 1\n c: 2', /^a\.yaml:3: this is not valid YAML/],
  ['a.json', '', /no tokens in a\.json/],
  ['a.docx', 'text', /cannot read tokens from a\.docx/],
])('a broken %s gets its file, line and cause', async (file, text, message) => {
  await expect(show({ [file]: text })).rejects.toThrow(message);
});

describe('limits', () => {
  const chain = (length) =>
    Array.from({ length: length + 1 }, (_, index) => [`t${index}`, token(index ? `{t${index - 1}}` : '1px')]);

  test.each([
    ['first to last', (it) => it],
    ['last to first', (it) => it.reverse()],
  ])('aliases go as deep as is stated, written %s', async (_, order) => {
    const deep = (length) => show({ 'a.json': Object.fromEntries(order(chain(length))) });
    expect((await deep(MAX_ALIAS_DEPTH)).values[`t${MAX_ALIAS_DEPTH}`]).toBe('1px');
    await expect(deep(MAX_ALIAS_DEPTH + 1)).rejects.toMatchObject({ code: 'over-limit' });
  });

  test.each([
    [
      'too many tokens',
      'a.json',
      () => JSON.stringify(Object.fromEntries(Array.from({ length: MAX_TOKENS + 1 }, (_, at) => [`t${at}`, 1]))),
    ],
    ['deep nesting', 'a.json', () => '{"a":'.repeat(50_000)],
    [
      'aliases that double',
      'a.css',
      () =>
        `:root{--t0:x;${Array.from({ length: 60 }, (_, at) => `--t${at + 1}:var(--t${at}) var(--t${at});`).join('')}}`,
    ],
    [
      'YAML that unfolds',
      'a.yaml',
      () =>
        `a0: &a0 [1]\n${Array.from({ length: 20 }, (_, at) => `a${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]`).join('\n')}`,
    ],
  ])('%s are refused', async (_, file, make) => {
    await expect(show({ [file]: make() })).rejects.toMatchObject({ code: 'over-limit' });
  });
});
