import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../../src/cli/arguments.ts';
import { openWorkspace } from '../../../src/core/workspace/workspace.ts';
import { readAnswersFile } from '../../../src/flows/engine/flags.ts';
import { toggleGrid } from '../../../src/flows/engine/grid.ts';
import { chooseMany, confirm } from '../../../src/flows/engine/questions.ts';
import { quote } from '../../../src/flows/engine/repeat-command.ts';
import { repeat } from '../../../src/flows/engine/steps.ts';
import { HAS_SH, shellWords } from '../../support/cli.ts';
import { filesIn, folder } from '../../support/folders.ts';
import { choicesOf, flowOf, noted, pick, wordingOf, words } from '../../support/made-up.ts';
import { LEAVE, play, unattended } from '../../support/play.ts';

const drink = pick('drink', ['tea', 'coffee']);
const milk = pick('milk', ['oat', 'cow'], { when: (state) => state.get(drink) === 'coffee' });
const name = words('name');
const more = pick('more', ['no', 'yes']);
const rounds = (...steps) => repeat('cup', { steps: [...steps, more], until: (state) => state.get(more) === 'no' });

describe('flags', () => {
  test('a wrong one is refused before any work, with the values that would do', async () => {
    const [first, dir] = [noted('warm', () => null), folder()];
    await expect(unattended(flowOf(first, drink), dir, { drink: 'gin' })).rejects.toMatchObject({
      kind: 'input',
      message: '--drink: "gin" is not one of the choices.',
      next: 'Use tea or coffee.',
    });
    await expect(unattended(flowOf(first, drink), dir, { dirnk: 'tea' })).rejects.toThrow('no question called "dirnk"');
    expect([first.calls, filesIn(dir)]).toEqual([[], []]);
  });

  test('one whose question never came up is reported', async () => {
    expect((await unattended(flowOf(drink, milk), folder(), { milk: 'cow' })).unused).toEqual(['milk']);
  });

  test('all that are missing are named, on the branch that the given ones lead to', async () => {
    const flow = flowOf(name, drink, milk, more);
    const { status, missing } = await unattended(flow, folder(), { drink: 'coffee' }, { yes: false });
    expect([status, ...missing.map(({ id }) => id)]).toEqual(['needs-input', 'name', 'milk', 'more']);
  });

  test('--yes does not make up an answer where there is no default', async () => {
    const outcome = await unattended(flowOf(drink, name), folder());
    expect(outcome).toMatchObject({ status: 'needs-input', asking: { id: 'name' } });
  });
});

describe('flags on resume', () => {
  test('answer the open question, wait for a later one, and replace an earlier answer', async () => {
    const poured = noted('pour', (state) => [state.get(drink), state.get(name), state.get(more)]);
    const [flow, dir] = [flowOf(drink, name, more, poured), folder()];
    const { run } = await play(flow, dir);
    await unattended(flow, dir, { more: 'yes' }, { resume: run, yes: false });
    await unattended(flow, dir, { drink: 'coffee', name: 'Ada' }, { resume: run, yes: false });
    expect(poured.calls).toEqual([['coffee', 'Ada', 'yes']]);
  });

  test('may repeat a locked answer, but not change it', async () => {
    const brewed = noted('brew', () => null, { locks: { reason: 'It is brewed.' } });
    const [flow, dir] = [flowOf(drink, brewed, name), folder()];
    const { run: resume } = await play(flow, dir);
    await expect(unattended(flow, dir, { drink: 'coffee' }, { resume })).rejects.toThrow('It is brewed.');
    const outcome = await unattended(flow, dir, { drink: 'tea', name: 'Ada' }, { resume });
    expect(outcome).toMatchObject({ status: 'done', unused: [] });
  });

  test('go to the next round when the open question of this one is answered too', async () => {
    const poured = noted('pour', (state) => state.get(drink));
    const [flow, dir] = [flowOf(rounds(drink, poured)), folder()];
    const { run } = await play(flow, dir, { more: LEAVE });
    await unattended(flow, dir, { more: 'yes', drink: 'coffee' }, { resume: run });
    expect(poured.calls).toEqual(['tea', 'coffee']);
  });
});

describe('an answers file', () => {
  const extras = chooseMany('extras', { ...wordingOf('extras'), choices: choicesOf(['ice', 'jam']), default: ['ice'] });
  const toGo = confirm('to-go', { ...wordingOf('to-go'), default: false, yes: { label: 'Yes' }, no: { label: 'No' } });
  const days = toggleGrid('days', {
    ...wordingOf('days'),
    grid: () => ({ rows: choicesOf(['mon', 'tue']), columns: choicesOf(['am', 'pm']), fixed: () => undefined }),
    default: () => ({ mon: ['am'], tue: ['am'] }),
  });

  test('takes lists, booleans, numbers and ticks as JSON spells them', async () => {
    const questions = [extras, toGo, name, days];
    const seen = noted('see', (state) => questions.map((question) => state.get(question)));
    const flow = flowOf(...questions, seen);
    const dir = folder({ 'a.json': '{"extras": ["ice", "jam"], "toGo": true, "--name": 7, "days": {"tue": ["pm"]},}' });
    await unattended(flow, dir, readAnswersFile(flow, join(dir, 'a.json')));
    expect(seen.calls).toEqual([[['ice', 'jam'], true, '7', { mon: ['am'], tue: ['pm'] }]]);
  });

  test.each([
    ['{"drink": ', 'not valid JSON'],
    ['{"drink": null}', 'wrong value at drink'],
    ['["tea"]', 'wrong value'],
  ])('%s is refused by name', (content, message) => {
    const path = join(folder({ 'a.json': content }), 'a.json');
    expect(() => readAnswersFile(flowOf(drink), path)).toThrow(new RegExp(`a\\.json.*${message}`));
  });
});

describe('a dry run', () => {
  test('reads, lists the work that it left out, and writes nothing', async () => {
    const looked = noted('look', () => 'shelf', { readsOnly: true });
    const poured = noted('pour', (state) => [state.get(looked), state.get(drink)]);
    const weighed = noted('weigh', (state) => state.get(poured), { readsOnly: true });
    const dir = folder();
    const outcome = await unattended(flowOf(looked, rounds(drink, poured, weighed)), dir, {}, { dryRun: true });
    expect(outcome).toMatchObject({ status: 'done', planned: ['Do the pour'], run: undefined });
    expect([looked.calls, poured.calls, weighed.calls, filesIn(dir)]).toEqual([['shelf'], [], [], []]);
  });
});

describe.runIf(HAS_SH)('the printed command', () => {
  const flagsIn = (flow, line) => parseArguments(flow, shellWords(line).slice(2), openWorkspace(folder())).flags;

  test('brings any text through a shell unchanged', () => {
    const awkward = fc.string({ unit: fc.constantFrom(...' \'"\\$`!*?[]{}()<>|&;#~=,%@-a工😀\n') });
    const texts = [...fc.sample(awkward, { seed: 1, numRuns: 300 }), '', '~', '$HOME', '{a,b}'];
    expect(shellWords(texts.map((text) => quote(text)).join(' '))).toEqual(texts);
  });

  test('quotes what only zsh or PowerShell would expand', () => {
    expect(quote('=ls', 'darwin')).toBe("'=ls'");
    expect(['@team', 'a,b', "Ada's"].map((text) => quote(text, 'win32'))).toEqual(["'@team'", "'a,b'", "'Ada''s'"]);
  });

  test.each(['--yes', '-5', "Ada's $HOME", ''])('gives back the answer "%s"', async (answer) => {
    const { repeat } = await play(flowOf(name), folder(), { name: answer });
    expect(flagsIn(flowOf(name), repeat[0])).toEqual({ name: [answer] });
  });

  test('keeps rounds apart when a question is asked in a later one only', async () => {
    const sugar = pick('sugar', ['none', 'two'], { quiet: (state) => state.get(drink) === 'tea' });
    const poured = noted('pour', (state) => `${state.get(drink)} with ${state.get(sugar)}`);
    const flow = flowOf(rounds(drink, sugar, poured));
    const { repeat } = await play(flow, folder(), { drink: ['tea', 'coffee'], sugar: 'two', more: ['yes', 'no'] });
    await unattended(flow, folder(), flagsIn(flow, repeat[0]));
    expect(poured.calls.slice(2)).toEqual(['tea with none', 'coffee with two']);
  });
});
