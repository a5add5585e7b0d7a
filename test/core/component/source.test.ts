import { expect, test } from 'vitest';
import { guessKind } from '../../../src/core/component/names.ts';
import { readWrittenSpec } from '../../../src/core/component/source/markdown.ts';

function summary(markdown) {
  const { states, colors, ...rest } = readWrittenSpec(markdown);
  return {
    ...rest,
    states: [...new Set(states.map(({ variant = '*', state }) => `${variant} ${state}`))],
    colors: colors.map(({ variant = '*', state, property, text }) => `${variant} ${state} ${property} ${text}`),
  };
}

test('lines that list things', () => {
  expect(
    summary(
      '# Button spec\n\nVariants: primary, ghost\n**Sizes:** small and large\nStates: default, hover, pressed, dragging',
    ),
  ).toMatchObject({
    title: 'button',
    variants: ['primary', 'ghost'],
    sizes: ['sm', 'lg'],
    states: ['* resting', '* hover', '* active'],
    otherStates: ['dragging'],
  });
});

test('front matter, numbered headings, and states as headings', () => {
  const text =
    '---\ncomponent: SearchField\nplatform: web\n---\n# Overview\n## 1. Variants\n- default\n## 2. States\n### Focused\n- Border: #000\n### Invalid\nRed, with a message.';
  expect(summary(text)).toMatchObject({
    title: 'search-field',
    platform: 'web',
    variants: ['default'],
    states: ['* focus', '* error'],
    colors: ['* focus border-color #000'],
  });
});

test('a table of variants by states counts only the cells that say something', () => {
  const text =
    '# Button\n| Variant | Default | Hover | Disabled |\n|-|-|-|-|\n| Primary | blue | darker | TBD |\n| Ghost | clear | | faint |';
  expect(summary(text)).toMatchObject({
    variants: ['primary', 'ghost'],
    states: ['primary resting', 'primary hover', 'ghost resting', 'ghost disabled'],
  });
});

test('colours by variant, by row and by column', () => {
  const text = `# Button
## Variants
### Primary
| State | Background |
|-|-|
| Hover | rgb(0, 0, 0) |
| Dragging | pink |
### Ghost
- Text: \`fg-muted\`

| Property | Hover |
|-|-|
| Fill | var(--color-bg) |`;
  expect(summary(text).colors).toEqual([
    'primary hover background rgb(0, 0, 0)',
    'ghost resting color fg-muted',
    'ghost hover background var(--color-bg)',
  ]);
});

test('a prop, a part or a line of code is not a state', () => {
  expect(
    summary('# Input\n## Props\n- disabled: boolean\n## Anatomy\n- Error: a message\n```\nStates: hover\n```').states,
  ).toEqual([]);
});

test.each([
  ['pricing-card', 'card'],
  ['button-menu', 'menu'],
  ['radio-button', 'radio-group'],
  ['confirm-modal', 'dialog'],
  ['filter-chips', 'badge'],
  ['cardigan', undefined],
])('%s starts from %s', (name, kind) => {
  expect(guessKind(name)).toBe(kind);
});
