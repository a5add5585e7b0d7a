import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { brandColorSchema } from '../../src/core/system/settings.ts';
import { line } from '../../src/core/text/lines.ts';
import { toggleGrid } from '../../src/flows/engine/grid.ts';
import { chooseMany, color, confirm, path, secret } from '../../src/flows/engine/questions.ts';
import { folder } from '../support/folders.ts';
import { BACKSPACE, ctrl, DELETE, DOWN, ENTER, ESC, F1, LEFT, paste, RIGHT, TAB, UP } from '../support/keys.ts';
import { choicesOf, pick, wordingOf, words } from '../support/made-up.ts';
import { ask } from './wizard.ts';

describe('a choice', () => {
  const drink = pick('drink', [], {
    choices: ['tea', 'coffee', 'juice'].map((value) => ({ value, label: value, hint: `Leads to ${value}.` })),
    default: 'coffee',
    panel: (state) => ({ pages: [{ title: 'Cup', draw: () => [line(`Full of ${state.get(drink)}`)] }] }),
  });

  test('shows the step, the hints and the recommended default, which Enter takes', async () => {
    const screen = ask(drink);
    await screen.shows(/Step 1\/1.*Which drink\?.*❯ coffee \(recommended\).*Leads to coffee.*A hint on drink/s);
    expect(await screen.answer(ENTER)).toBe('coffee');
  });

  test('redraws the hint and the panel as the highlight moves, before Enter', async () => {
    const screen = ask(drink);
    await screen.shows('Full of coffee');
    screen.press(DOWN);
    await screen.shows(/❯ juice.*Leads to juice.*Full of juice/s);
    expect(await screen.answer(UP, UP, ENTER)).toBe('tea');
  });

  test('is not moved or confirmed by letters, digits or a paste', async () => {
    expect(await ask(drink).answer('1j', paste('k\n'), DOWN, ENTER)).toBe('juice');
  });

  test('scrolls when it is too long for the window', async () => {
    const screen = ask(
      pick(
        'seat',
        Array.from({ length: 40 }, (_, n) => `seat-${n}`),
      ),
    );
    await screen.shows(/↓ \d+ more/);
    screen.press(UP);
    await screen.shows(/↑ \d+ more.*❯ seat-39.*Enter confirm/s);
    expect(screen.frame().split('\n').length).toBeLessThan(24);
  });

  test('? explains, and Esc closes the explanation before it leaves', async () => {
    const screen = ask(drink);
    screen.press('?');
    await screen.shows('More on drink.');
    screen.press(ESC);
    await screen.shows('Full of coffee');
    expect(screen.frame()).not.toContain('More on drink.');
    screen.press(ESC);
    expect(await screen.ended).toMatchObject({ status: 'paused' });
  });
});

test('a confirmation starts on its default, in its own words', async () => {
  const screen = ask(
    confirm('ice', { ...wordingOf('ice'), default: false, yes: { label: 'Chill it' }, no: { label: 'Leave it' } }),
  );
  await screen.shows(/Chill it\s+❯ Leave it/);
  expect(await screen.answer(UP, ENTER)).toBe(true);
});

describe('a multiple choice', () => {
  const extras = chooseMany('extras', {
    ...wordingOf('extras'),
    choices: choicesOf(['ice', 'jam', 'nuts']),
    default: ['jam'],
  });

  test('ticks and unticks with Space', async () => {
    const screen = ask(extras);
    screen.press(' ', DOWN, ' ');
    await screen.shows(/\[x\] ice\s+❯ \[ \] jam/);
    expect(await screen.answer(DOWN, ' ', ENTER)).toEqual(['ice', 'nuts']);
  });

  test('refuses none, and stays as it was left', async () => {
    const screen = ask(extras);
    screen.press(DOWN, ' ', ENTER);
    await screen.shows(/\[ \] jam.*Nothing is ticked/s);
  });
});

describe('text', () => {
  const name = words('name', { default: 'Shed' });
  const FAMILY = '👩‍👩‍👧';

  test.each([
    ['Enter takes the default', [], 'Shed'],
    ['typing replaces the default', ['Barn'], 'Barn'],
    ['an arrow starts editing the default', [LEFT, 'e'], 'Sheed'],
    ['an emptied field takes the default', ['x', BACKSPACE], 'Shed'],
    ['Backspace takes out a whole emoji', [`a${FAMILY}🇯🇵`, BACKSPACE, BACKSPACE, 'b'], 'ab'],
    ['the cursor steps over a whole emoji', [`a${FAMILY}工`, LEFT, LEFT, '-', RIGHT, '+', DELETE], `a-${FAMILY}+`],
    ['a pasted line break does not submit', [paste('Tool\r\nLibrary\n'), '!'], 'Tool Library!'],
    ['pasted escape sequences are left out', [paste('\x1b[31mRed\x1b[0m')], 'Red'],
    ['shortcuts are not typed', ['a', ctrl('b'), ctrl('g'), ctrl('l'), ctrl('t'), '\x1bx', TAB, UP, 'z'], 'az'],
    ['Ctrl+A, E and W edit as in a shell', ['b c', ctrl('a'), 'a', ctrl('e'), ctrl('w'), 'd'], 'ab d'],
    ['Ctrl+U and K clear either side', ['abc', LEFT, ctrl('k'), LEFT, ctrl('u')], 'b'],
    ['? and v are letters once typing has begun', ['v?v'], 'v?v'],
  ])('%s', async (_, keys, expected) => {
    expect(await ask(name).answer(...keys, ENTER)).toBe(expected);
  });

  test('? explains before typing, and F1 after', async () => {
    const screen = ask(name);
    screen.press('?');
    await screen.shows('More on name.');
    screen.press('Ba', F1);
    await screen.hides('More on name.');
    await screen.shows(/❯ Ba\s.*F1 explain/s);
  });

  test('a bad answer is explained in place, and can be mended without typing it again', async () => {
    const long = 'x'.repeat(41);
    const screen = ask(name);
    screen.press(long, ENTER);
    await screen.shows(new RegExp(`❯ ${long}.*That is too long`, 's'));
    screen.press(BACKSPACE);
    await screen.hides('That is too long');
    expect(await screen.answer(ENTER)).toBe(long.slice(1));
  });

  test('an answer wider than the window wraps, and is edited across its rows', async () => {
    const long = 'word 工具 '.repeat(12).trim();
    const screen = ask(words('story', { schema: z.string() }));
    screen.press(paste(long));
    await screen.shows(/(word\s+工具\s+){12}/);
    expect(await screen.answer(BACKSPACE.repeat(40), ENTER)).toBe(long.slice(0, -40).trim());
  });
});

test('a colour has a swatch that follows the typing', async () => {
  const screen = ask(color('brand', { ...wordingOf('brand'), schema: brandColorSchema, default: '#1f6feb' }));
  await screen.shows('<#1f6feb>');
  screen.press('tea');
  await screen.shows('not a colour yet');
  screen.press('l');
  await screen.shows('<#008080>');
  expect(await screen.answer(ENTER)).toBe('#008080');
});

test('a path lists what matches, and Tab completes as far as they agree', async () => {
  const dir = folder({ 'photos/cat.png': '', 'phones.txt': '', '.private': '', 'readme.md': '' });
  const screen = ask(path('file', { ...wordingOf('file'), schema: z.string() }), dir);
  await screen.shows(/^ +phones\.txt {2}photos\/ {2}readme\.md/m);
  screen.press('p', TAB);
  await screen.shows(/❯ pho\s+phones\.txt {2}photos\/\s*\n/);
  expect(await screen.answer('t', TAB, TAB, ENTER)).toBe('photos/cat.png');
});

describe('a grid', () => {
  const days = toggleGrid('days', {
    ...wordingOf('days'),
    grid: () => ({
      rows: choicesOf(['sat', 'sun']),
      columns: choicesOf(['am', 'pm', 'night']),
      fixed: (_, column) => (column === 'am' ? 'Mornings are a must.' : undefined),
    }),
    default: () => ({ sat: ['am', 'pm'], sun: ['am'] }),
  });

  test('moves with the arrows and ticks with Space', async () => {
    const screen = ask(days);
    screen.press(' ', DOWN, RIGHT, ' ');
    await screen.shows(/sat +x +\[ \] +\[ \]\s+❯ sun +x +\[ \] +\[x\]/);
    expect(await screen.answer(ENTER)).toEqual({ sat: ['am'], sun: ['am', 'night'] });
  });

  test('says why a fixed cell cannot be changed', async () => {
    const screen = ask(days);
    screen.press(LEFT, ' ');
    await screen.shows('Mornings are a must.');
    expect(await screen.answer(ENTER)).toEqual({ sat: ['am', 'pm'], sun: ['am'] });
  });
});

test('a secret is masked, and takes a question mark, a long paste and corrections', async () => {
  const screen = ask(secret('pin', wordingOf('pin')));
  screen.press('?hunter3', BACKSPACE, '2');
  await screen.shows(/❯ •{8}\s+8 characters/);
  expect(screen.frame()).not.toContain('hunter');
  const long = 'x'.repeat(5000);
  expect((await screen.answer(paste(long), ENTER)).reveal()).toBe(`?hunter2${long}`);
});
