import { expect, test } from 'vitest';
import { draftlineJson } from '../support/cli.ts';
import { filesIn, folder } from '../support/folders.ts';
import { ctrl, DOWN, ENTER, ESC, SHIFT_TAB } from '../support/keys.ts';
import { AWKWARD_NAME, SYSTEM } from '../support/projects.ts';
import { expectStraightBox, openTerminal } from '../support/terminal.ts';

const NAME = 'What is your product called?';
const COLOUR = 'What is your brand colour?';

async function atFirstQuestion(command, options) {
  const dir = folder();
  const terminal = openTerminal(dir, [command], options);
  await terminal.shows(NAME, 'Esc');
  return { dir, terminal };
}

test('Esc keeps what was half typed, and the home screen leads back to it', async () => {
  const { dir, terminal } = await atFirstQuestion('system');
  terminal.press('Tool Li');
  await terminal.shows('❯ Tool Li');
  terminal.press(ESC);
  expect(await terminal.exited).toBe(0);
  expect(terminal.text()).toMatch(/draftline resume system-\w+/);

  const home = openTerminal(dir, []);
  await home.shows('❯ Carry on with the design system');
  home.press(ENTER);
  await home.shows(NAME, '❯ Tool Li');
});

test('leaving the home screen writes nothing', async () => {
  const dir = folder();
  const terminal = openTerminal(dir, []);
  await terminal.shows('What would you like to do?');
  terminal.press(ESC);
  expect([await terminal.exited, filesIn(dir)]).toEqual([0, []]);
});

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
  '%s exits 130 with the terminal restored and the run saved',
  async (signal) => {
    const { dir, terminal } = await atFirstQuestion('system');
    terminal.press(ENTER);
    await terminal.shows(COLOUR);
    terminal.kill(signal);
    expect(await terminal.exited).toBe(130);
    terminal.expectRestored();
    expect(await draftlineJson(dir, ['resume'])).toMatchObject({ question: { id: 'brand-color' } });
  },
);

test('a run that is open in one terminal is refused in another', async () => {
  const { dir } = await atFirstQuestion('system');
  expect(await draftlineJson(dir, ['resume'])).toMatchObject({ code: 2, error: { code: 'run-in-use' } });
});

test('keys typed ahead reach the questions that follow, and Back shows the earlier answer', async () => {
  const { terminal } = await atFirstQuestion('system');
  terminal.press(`Tool Library${ENTER}teal${ENTER}${DOWN}${SHIFT_TAB}`);
  await terminal.shows(COLOUR, '❯ teal', '#008080');
  terminal.press(SHIFT_TAB);
  await terminal.shows(NAME, '❯ Tool Library');
});

test('holding Enter down approves nothing', async () => {
  const { dir, terminal } = await atFirstQuestion('system');
  const pressing = setInterval(() => terminal.press(ENTER), 20);
  expect(await terminal.exited.finally(() => clearInterval(pressing))).toBe(0);
  expect(filesIn(dir)).toContain(`${SYSTEM}/tokens.css`);
  expect((await draftlineJson(dir, ['status'])).result.system.missing).toHaveLength(8);
});

test('the frame follows the window, and keeps what was typed', async () => {
  const { terminal } = await atFirstQuestion('prototype');
  terminal.press(AWKWARD_NAME);
  for (const [columns, rows] of [
    [120, 36],
    [60, 20],
    [200, 50],
    [80, 24],
  ]) {
    terminal.resize(columns, rows);
    await terminal.until(() => {
      const cells = terminal.cells();
      expect(cells[rows - 2]).toContain('Enter confirm');
      expect(terminal.text()).toContain(`❯ ${AWKWARD_NAME}`);
      expect(terminal.text()).toMatch(/│.*<b>"R&D"/);
      const panelStart = cells.find((row) => row.includes('┌')).indexOf('┌');
      expect(panelStart > NAME.length).toBe(columns >= 100);
      expectStraightBox(cells);
    });
  }
  terminal.resize(10, 3);
  terminal.press(ctrl('c'));
  expect(await terminal.exited).toBe(130);
  terminal.expectRestored();
});

test('NO_COLOR leaves out every colour', async () => {
  const hasColour = async (env) => {
    const { terminal } = await atFirstQuestion('system', { env: { FORCE_COLOR: undefined, ...env } });
    terminal.press(ENTER);
    await terminal.shows(COLOUR, 'Esc');
    return terminal
      .output()
      .split('\x1b[')
      .some((code) => /^[349][0-8][;m]/.test(code) && !/^\d+;1H/.test(code));
  };
  expect([await hasColour({ NO_COLOR: '1' }), await hasColour({ NO_COLOR: undefined })]).toEqual([false, true]);
});
