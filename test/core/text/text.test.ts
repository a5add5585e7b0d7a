import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { box, clip, fit, line, plainText, spread, wrap } from '../../../src/core/text/lines.ts';
import { escapeMarkdown } from '../../../src/core/text/markdown.ts';
import { printable, slugify, uniqueSlug } from '../../../src/core/text/words.ts';

const text = fc.string({
  unit: fc.constantFrom(...'ab  é─…工具한😀', 'e\u0301', '👩‍👩‍👧', '🇯🇵', '❤️'),
  maxLength: 40,
  size: 'max',
});
const width = fc.integer({ min: 6, max: 40 });
const widthOf = (row) => stringWidth(plainText(row));
const always = (check) => fc.assert(fc.property(text, text, width, check), { seed: 7, numRuns: 200 });

test('fit, spread and box are exactly as wide as asked, whatever the letters', () => {
  always((one, other, wanted) => {
    const rows = [
      ...['left', 'center', 'right'].map((align) => fit(line(one), wanted, align)),
      spread(line(one), line(other), wanted),
      ...box([line(one)], wanted, line(other)),
    ];
    expect(rows.map(widthOf)).toEqual(rows.map(() => wanted));
  });
});

test('wrap loses no letter, and makes no row too wide', () => {
  always((one, _, most) => {
    const rows = wrap(one, most);
    expect(Math.max(...rows.map(widthOf))).toBeLessThanOrEqual(most);
    expect(rows.map(plainText).join('').replaceAll(' ', '')).toBe(one.replaceAll(' ', ''));
  });
});

test('clip cuts between whole letters, and marks the cut', () => {
  expect([3, 4, 5].map((most) => plainText(clip(line('a👩‍👩‍👧工'), most)))).toEqual(['a…', 'a👩‍👩‍👧…', 'a👩‍👩‍👧工']);
});

test('printable takes out what would move the cursor or turn the text round', () => {
  expect(printable('\x1b[2Ja\r\nb\x07\u202ec 👩‍👩‍👧')).toBe('a bc 👩‍👩‍👧');
});

test.each([
  ["Zoë's Straßen-Café", 'zoes-strassen-cafe'],
  ['<b>"R&D"</b> 工具', 'r-d'],
  ['工具', 'fallback'],
  ['../_design-system', 'design-system'],
  [`${'a'.repeat(29)} b`, 'a'.repeat(29)],
])('the slug of %s is %s', (name, slug) => {
  expect(slugify(name, 'fallback')).toBe(slug);
});

test('a slug that is taken gets a number, within the longest length', () => {
  expect(uniqueSlug('tools', ['tools', 'tools-2'])).toBe('tools-3');
  expect(uniqueSlug('a'.repeat(30), ['a'.repeat(30)])).toBe(`${'a'.repeat(28)}-2`);
});

test.each([
  ['<b>*R&D*</b>', '\\<b\\>\\*R&D\\*\\</b\\>'],
  ['a | b\nc', 'a \\| b c'],
  ['# 1 &amp; snake_case', '\\# 1 \\&amp; snake_case'],
  ['1. First', '1\\. First'],
])('%j stays literal in Markdown', (source, escaped) => {
  expect(escapeMarkdown(source)).toBe(escaped);
});
