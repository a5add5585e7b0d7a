import { describe, expect, test } from 'vitest';
import { prototypeFlow } from '../../src/flows/prototype/index.ts';
import { preferEmbeddedBrowser } from '../support/browser.ts';
import { draftline, draftlineJson, flagsOf, HAS_SH, shell } from '../support/cli.ts';
import { folder, readJson } from '../support/folders.ts';
import { ctrl, ENTER, ESC, keysFor } from '../support/keys.ts';
import { play } from '../support/play.ts';
import { AWKWARD_NAME, workIn } from '../support/projects.ts';
import { expectStraightBox, openTerminal } from '../support/terminal.ts';

/** Hardly any of these is a default. Questions that are not named here take theirs. */
const ANSWERS = {
  name: AWKWARD_NAME,
  starter: 'records',
  viewports: 'mobile',
  depth: 'realistic',
  noun: 'beehive',
  fields: "Name, Keeper's note, Size (Small / Large)",
  examples: 'Orchard, Rooftop, $5 Meadow',
  screens: 'beehives',
  'brand-color': '#d9a400',
  look: 'warm',
  density: 'compact',
  approve: 'all',
  approver: "Ada O'Neil",
  states: 'beehives=default+empty',
  feedback: 'approve',
};

// One run straight through the engine gives the questions in order, each with its answer, and the files to expect.
await preferEmbeddedBrowser();
const reference = folder();
const { asked } = await play(prototypeFlow, reference, ANSWERS);
const expected = workIn(reference);

/** The whole question is on the screen, with its keys under it. */
async function arriveAt(terminal, { step, of, prompt }) {
  await terminal.shows(`Step ${step}/${of}`, prompt, 'Enter confirm', 'Esc');
  await terminal.until(() => expectStraightBox(terminal.cells()));
  terminal.expectFits();
}

test('an empty folder reaches approval in at most 20 questions, the home screen included', () => {
  expect(readJson(reference, 'design/prototypes/r-d/.approval.json')).toMatchObject({ approvedBy: ANSWERS.approver });
  expect(1 + asked.length).toBeLessThanOrEqual(20);
  expect(asked.map(({ step }) => step)).toEqual(asked.map((_, index) => index + 1));
  expect(asked.at(-1).of).toBe(asked.length);
});

describe('the same files come from', () => {
  test('keys at 80x24, and from the commands that are printed afterwards', async () => {
    const dir = folder();
    const terminal = openTerminal(dir, []);
    await terminal.shows('What would you like to do?');
    terminal.press(ENTER);
    for (const asking of asked) {
      await arriveAt(terminal, asking);
      terminal.press(keysFor(asking, asking.answer));
    }
    expect(await terminal.exited).toBe(0);
    terminal.expectFits();
    terminal.expectRestored();
    expect(workIn(dir)).toEqual(expected);

    const receipt = terminal.text().trimEnd().split('\n');
    expect(receipt.length).toBeLessThanOrEqual(40);
    if (!HAS_SH) return;
    const again = folder();
    const commands = receipt.filter((row) => row.startsWith('draftline '));
    expect(await shell(again, commands.join(' && '))).toMatchObject({ code: 0 });
    expect(workIn(again)).toEqual(expected);
  });

  test('flags', async () => {
    const dir = folder();
    const flags = flagsOf(Object.fromEntries(asked.map(({ id, answer }) => [id, answer])));
    expect(await draftline(dir, ['prototype', ...flags])).toMatchObject({ code: 0 });
    expect(workIn(dir)).toEqual(expected);
  });

  test('--json, with one resume for each question', async () => {
    const dir = folder();
    let reply = await draftlineJson(dir, ['prototype']);
    // With nobody to ask, an approval covers all of it unless --scope says otherwise.
    for (const { id, prompt, step, answer } of asked.filter((it) => it.id !== 'scope')) {
      if (id === 'make-system') expect(reply).toMatchObject({ code: 3, error: { code: 'token-gate-shut' } });
      else expect(reply).toMatchObject({ code: 2, status: 'needs-input', question: { flag: `--${id}`, prompt, step } });
      reply = await draftlineJson(dir, ['resume', reply.run, `--${id}`, answer]);
    }
    expect(reply).toMatchObject({ code: 0, status: 'done', result: { approval: 'approved' } });
    expect(workIn(dir)).toEqual(expected);
  });

  test('--plain, with choices given by their numbers', async () => {
    const dir = folder();
    const numbered = ({ choices, answer }) => choices.findIndex(({ value }) => value === answer) + 1 || answer;
    const { code, stdout } = await draftline(dir, ['prototype', '--plain'], `${asked.map(numbered).join('\n')}\n`);
    expect(code).toBe(0);
    expect(stdout.match(/^Step .*/gm)).toEqual(asked.map(({ step, of, prompt }) => `Step ${step}/${of}: ${prompt}`));
    expect(stdout).not.toContain('\x1b');
    expect(workIn(dir)).toEqual(expected);
  });

  test('leaving at every step, by Esc, Ctrl-C or a kill, at 120x36', { timeout: 400_000 }, async () => {
    const dir = folder();
    const open = (command) => openTerminal(dir, [command], { columns: 120, rows: 36 });
    let terminal = open('prototype');
    async function comeBack(how) {
      if (how === 'SIGKILL') terminal.kill(how);
      else terminal.press(how);
      const code = await terminal.exited;
      if (how !== 'SIGKILL') {
        expect(code).toBe(how === ESC ? 0 : 130);
        terminal.expectRestored();
      }
      terminal = open('resume');
    }

    for (const [index, asking] of asked.entries()) {
      if (asking.id === 'feedback') {
        await terminal.shows('Check every screen');
        await comeBack('SIGKILL');
      }
      await arriveAt(terminal, asking);
      await comeBack([ESC, ctrl('c'), 'SIGKILL'][index % 3]);
      await arriveAt(terminal, asking);
      terminal.press(keysFor(asking, asking.answer));
    }
    expect(await terminal.exited).toBe(0);
    expect(workIn(dir)).toEqual(expected);
  });
});
