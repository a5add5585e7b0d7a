import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { fullBrief } from '../../../src/core/component/brief.ts';
import { makeStylesheet } from '../../../src/core/component/css/stylesheet.ts';
import { defaultPlan } from '../../../src/core/component/default-plan.ts';
import { KINDS } from '../../../src/core/component/plan.ts';
import { deriveTokens } from '../../../src/core/system/derive.ts';
import { systemFiles } from '../../../src/core/system/files.ts';
import { DEFAULT_SETTINGS } from '../../../src/core/system/settings.ts';
import { lintCss } from '../../../src/core/tokens/lint/css.ts';
import { tokensUsedIn } from '../../../src/core/tokens/table.ts';

const tokens = deriveTokens(DEFAULT_SETTINGS);
const classesIn = (css) => [...new Set(css.match(/\.[a-z][\w-]*/g))];

test("the design system's guides, which stored approvals cover, keep their bytes", () => {
  const files = systemFiles(DEFAULT_SETTINGS, tokens);
  const guides = Object.keys(files)
    .filter((path) => path.startsWith('components/'))
    .sort();
  const hash = createHash('sha256')
    .update(guides.map((path) => files[path]).join(''))
    .digest('hex');
  expect([guides.length, hash.slice(0, 16)]).toEqual([10, 'c4aa9403552b9cfb']);
});

test.each(KINDS)('%s has no raw value, and declares what the design system does not', (kind) => {
  const { css, rules } = makeStylesheet(fullBrief(kind), tokens);
  expect(lintCss(css, `${kind}.css`)).toEqual([]);
  expect(rules.toString()).not.toMatch(/z-index: \d|opacity: 0\.|\dch\b/);
  expect(tokensUsedIn(css).filter((name) => !(name in tokens.light) && !css.includes(`${name}:`))).toEqual([]);
});

test('no two components share a class, even when one is named after a part of another', () => {
  const own = makeStylesheet({ ...fullBrief('button'), name: 'menu-item' }, tokens).css;
  const classes = [...KINDS.map((kind) => defaultPlan(kind).css), own].flatMap(classesIn);
  expect(classes.filter((name, index) => classes.indexOf(name) !== index)).toEqual([]);
});

test('a variant that is called what a part is called gets a class of its own', () => {
  const { classes, variants } = defaultPlan('button');
  expect([classes.icon, variants.find(({ name }) => name === 'icon').className]).toEqual(['btn-icon', 'btn-is-icon']);
});

test('two tokens can trade places', () => {
  const restyles = [
    { token: '--color-fg', to: '--color-bg' },
    { token: '--color-bg', to: '--color-fg' },
  ];
  expect(makeStylesheet({ ...fullBrief('tooltip'), restyles }, tokens).css).toMatch(
    /\.tooltip-inverse {\s+background: var\(--color-bg\);\s+color: var\(--color-fg\);/,
  );
});
