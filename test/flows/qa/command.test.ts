import { expect, test } from 'vitest';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { draftline, draftlineJson } from '../../support/cli.ts';
import { filesIn, folder, read } from '../../support/folders.ts';
import { ctrl, DOWN, ENTER } from '../../support/keys.ts';
import { openTerminal } from '../../support/terminal.ts';
import { COOKIE, membersSite, PASSWORD, USER } from './members.ts';

await preferEmbeddedBrowser();
const { origin } = await membersSite();
const LIGHT = ['--no-interact', '--only', 'console,links'];
const NO_DISPLAY = { env: { DISPLAY: undefined, WAYLAND_DISPLAY: undefined, SSH_CONNECTION: 'any' } };
const SECRETS = ['c0rrect', COOKIE, Buffer.from(`${USER}:${PASSWORD}`).toString('base64')];

function expectNoSecret(dir, ...output) {
  const texts = [...filesIn(dir).map((path) => read(dir, path)), JSON.stringify(output)];
  expect(SECRETS.filter((secret) => texts.some((text) => text.includes(secret)))).toEqual([]);
}
const statusOf = ({ result }, path) => result.pages.find((page) => page.path === path)?.status;

test('a folder is audited with no other flag than switches, which take no word', async () => {
  const dir = folder({ 'site/index.html': '<!doctype html><title>Shop</title><a href="gone.html">Gone</a>' });
  const reply = await draftlineJson(dir, [
    'qa',
    '--only',
    'links',
    '--fail-under',
    '90',
    '--offline',
    '--no-interact',
    'site/',
  ]);
  expect(reply).toMatchObject({
    code: 3,
    status: 'blocked',
    result: { healthScore: 85, issues: [{ rule: 'broken-link' }] },
  });
});

test('a test account opens the pages that are skipped without it, and leaves no trace', async () => {
  const dir = folder();
  expect(statusOf(await draftlineJson(dir, ['qa', origin, ...LIGHT]), '/account')).toBe('skipped');
  const reply = await draftlineJson(dir, [
    'qa',
    `${origin}/login`,
    ...LIGHT,
    '--username',
    USER,
    '--password',
    PASSWORD,
  ]);
  expect([reply.code, statusOf(reply, '/account')]).toEqual([0, 'audited']);
  expect(JSON.stringify(reply.result.issues)).toContain('No plan for');
  expectNoSecret(dir, reply);
});

test('a password in the address, a refused one and a mistyped flag leave no trace either', async () => {
  const dir = folder();
  const address = `${origin.replace('//', `//${encodeURIComponent(USER)}:${encodeURIComponent(PASSWORD)}@`)}/staging`;
  const ended = [
    await draftline(dir, ['qa', address, ...LIGHT]),
    await draftline(dir, ['qa', origin, '--username', 'nobody', '--password', PASSWORD, '--verbose']),
    await draftline(dir, ['qa', origin, `--pasword=${PASSWORD}`]),
  ];
  expect(ended).toMatchObject([{ code: 0 }, { code: 2, stderr: expect.stringContaining('refused') }, { code: 2 }]);
  expectNoSecret(dir, ended);
});

test('the wizard signs in midway and lists the issues, at 80x24', async () => {
  const dir = folder();
  const terminal = openTerminal(dir, ['qa', ...LIGHT], NO_DISPLAY);
  for (const [shown, keys] of [
    ['What should be checked?', origin],
    ['needs a display', ''],
    ['What is its user name', USER],
    ['What is its password?', PASSWORD],
    ['Which do you want to see?', DOWN],
    ['What should happen with this issue?', DOWN + DOWN],
  ]) {
    await terminal.shows(shown);
    terminal.press(keys + ENTER);
  }
  expect(await terminal.exited).toBe(0);
  terminal.expectFits();
  expect(terminal.text()).toMatch(/scores \d+ of 100.*--password '\*\*\*'/s);
  expectNoSecret(dir, terminal.output());
});

test('plain mode does not echo a password, and Ctrl-C there still leaves', async () => {
  const dir = folder();
  const args = ['qa', `${origin}/account`, ...LIGHT, '--plain', '--username', USER];
  const [left, terminal] = [openTerminal(folder(), args), openTerminal(dir, args)];
  await Promise.all([left.shows('Answer (hidden):'), terminal.shows('Answer (hidden):')]);
  left.press(ctrl('c'));
  terminal.press(`${PASSWORD}x\x7f${ENTER}`);
  await terminal.shows('Which do you want to see?', 'Answer [Finish]:');
  terminal.press(ENTER);
  expect([await left.exited, await terminal.exited]).toEqual([130, 0]);
  expectNoSecret(dir, terminal.output());
});
