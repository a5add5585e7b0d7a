import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { addableKinds } from '../../../src/core/design/edits/blocks.ts';
import { makeEntity } from '../../../src/core/design/entities.ts';
import { sceneOf } from '../../../src/core/design/scene.ts';
import { FIELD_TYPES, MAX_BLOCKS } from '../../../src/core/design/schema.ts';
import { STARTERS, startDesign } from '../../../src/core/design/starters/index.ts';
import { TARGET_NAMES } from '../../../src/core/prototype/targets.ts';
import { drawWireframe } from '../../../src/core/render/wireframe/index.ts';
import { plainText } from '../../../src/core/text/lines.ts';
import { edited } from '../../support/designs.ts';

const PIECES = [
  'Tool',
  'a',
  ' ',
  '工具',
  '한글',
  '👩‍🎨',
  '🇳🇴',
  'é',
  'e\u0301',
  '<b>"R&D"</b>',
  'Donaudampfschifffahrt',
  'مرحبا',
  '\x1b[31m',
  '\t',
  'ก้',
];
const words = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 }).map((parts) => `X${parts.join('')}`);

const designs = fc
  .record({
    name: words,
    noun: words,
    starter: fc.constantFrom(...STARTERS.map(({ name }) => name)),
    target: fc.constantFrom(...TARGET_NAMES),
    fields: fc.uniqueArray(fc.record({ name: words, type: fc.constantFrom(...FIELD_TYPES) }), {
      minLength: 1,
      maxLength: 9,
      selector: ({ name }) => name,
    }),
    examples: fc.option(fc.uniqueArray(words, { minLength: 1, maxLength: 6 }), { nil: undefined }),
    additions: fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 10 }),
  })
  .map(({ noun, fields, examples, additions, ...rest }) =>
    additions.reduce(
      (design, [screenPick, kindPick]) => {
        const screen = design.screens[screenPick % design.screens.length];
        const kinds = addableKinds(design, screen);
        if (screen.blocks.length === MAX_BLOCKS) return design;
        return edited(design, { type: 'add-block', screen: screen.id, blockType: kinds[kindPick % kinds.length].type });
      },
      startDesign({ ...rest, entity: { ...makeEntity(noun, fields), examples } }),
    ),
  );

const segmenter = new Intl.Segmenter();

/** Each border character by its column, measured apart from the code that drew it. */
function bordersOf(text) {
  const borders = new Map();
  let column = 0;
  for (const { segment } of segmenter.segment(text)) {
    if ('┌┐└┘│'.includes(segment)) borders.set(column, segment);
    column += segment.length === 1 && segment < '\x7f' ? 1 : stringWidth(segment);
  }
  return { borders, width: column };
}

/** A box is whole when every side that begins goes on, in the same column, down to its corner. */
function faultIn(lines, width) {
  const rows = [...lines.map(bordersOf), { borders: new Map(), width: 0 }];
  for (const [index, { borders, width: used }] of rows.entries()) {
    if (used > width) return `row ${index} is ${used} wide`;
    for (const [column, mark] of borders) {
      if (!'└┘'.includes(mark) && !['│', '└', '┘'].includes(rows[index + 1].borders.get(column)))
        return `a side stops at row ${index}`;
      if (!'┌┐'.includes(mark) && !['│', '┌', '┐'].includes(rows[index - 1]?.borders.get(column)))
        return `a side starts at row ${index}`;
    }
  }
  return undefined;
}

test('the check itself sees a crooked box and a long line', () => {
  expect(
    [faultIn(['┌─┐', '│工│', '└─┘'], 9), faultIn(['工具'], 3), faultIn(['┌─┐', '│a│', '└─┘'], 3)].map(Boolean),
  ).toEqual([true, true, false]);
});

test('any design, at any width from 40 to 200, has no line too wide and no broken box', () => {
  const property = fc.property(
    designs,
    fc.integer({ min: 40, max: 200 }),
    fc.boolean(),
    fc.boolean(),
    (design, width, phone, numbered) => {
      for (const screen of design.screens) {
        for (const state of screen.states) {
          const lines = drawWireframe(sceneOf(design, screen, state), {
            width,
            phone,
            numbered,
            roomy: numbered,
          }).lines.map(plainText);
          expect(faultIn(lines, width), lines.join('\n')).toBeUndefined();
          expect(lines.join('')).not.toContain('\x1b');
        }
      }
    },
  );
  fc.assert(property, { seed: 20_261, numRuns: 120, endOnFailure: true });
});
