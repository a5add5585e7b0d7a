import { existsSync, mkdirSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseArguments } from '../../../src/cli/arguments.ts';
import { Problem } from '../../../src/core/problem.ts';
import { openWorkspace } from '../../../src/core/workspace/workspace.ts';
import { discardRun } from '../../../src/flows/discard.ts';
import { secret, several, toggle } from '../../../src/flows/engine/questions.ts';
import { task } from '../../../src/flows/engine/steps.ts';
import { filesIn, folder, read } from '../../support/folders.ts';
import { flowOf, noted, pick, wordingOf, words } from '../../support/made-up.ts';
import { LEAVE, play, unattended } from '../../support/play.ts';

const PIN = ' hunter2 ';
const pin = secret('pin', { ...wordingOf('pin'), variable: 'DRAFTLINE_TEST_PIN' });
const [before, after] = [pick('before', ['a']), pick('after', ['b'])];
const savedIn = (dir) =>
  filesIn(dir)
    .map((path) => read(dir, path))
    .join('');

function unlocking() {
  const used = [];
  const unlock = task('unlock', {
    title: 'Unlock',
    input: (state) => state.get(pin),
    run: (it) => void used.push(it.reveal()),
  });
  return { unlock, used };
}

test('a secret reaches its task untrimmed, and no trail, command or file', async () => {
  const [dir, { unlock, used }] = [folder(), unlocking()];
  const flow = flowOf(pin, unlock, after);
  const paused = await play(flow, dir, { pin: PIN, after: LEAVE });
  expect([used, paused.asked[1].trail]).toEqual([[PIN], [{ label: 'pin', answer: '***' }]]);
  expect(savedIn(dir) + paused.repeat).not.toContain('hunter2');

  const resumed = await play(flow, dir, {}, { resume: paused.run });
  expect(resumed).toMatchObject({ ids: ['after'], repeat: ["draftline order --pin '***' --after b --yes"] });
});

test('neither a draft nor a waiting flag is saved, nor anything that depends on the secret', async () => {
  const [drafted, waiting, one, other] = [folder(), folder(), folder(), folder()];
  await play(flowOf(before, pin), drafted, { pin: { ...LEAVE, draft: PIN } });
  await play(flowOf(before, pin), waiting, { before: LEAVE }, { flags: { pin: PIN } });
  expect(savedIn(drafted) + savedIn(waiting)).not.toContain('hunter2');
  await play(flowOf(pin, unlocking().unlock, after), one, { pin: 'one', after: LEAVE });
  await play(flowOf(pin, unlocking().unlock, after), other, { pin: 'other', after: LEAVE });
  expect(savedIn(one).match(/"input".*/)[0]).toBe(savedIn(other).match(/"input".*/)[0]);
});

test('a resumed run asks for it again when a task needs it, even if only a flag gave it', async () => {
  const [dir, { unlock, used }] = [folder(), unlocking()];
  const flow = flowOf({ ...pin, quiet: true }, before, unlock);
  const { run } = await play(flow, dir, { before: LEAVE }, { flags: { pin: PIN } });
  expect(await unattended(flow, dir, {}, { resume: run })).toMatchObject({
    status: 'needs-input',
    missing: [{ id: 'pin' }],
  });
  const { asked, status } = await play(flow, dir, { pin: 'again' }, { resume: run });
  expect([status, used]).toEqual(['done', ['again']]);
  expect(asked).toMatchObject([{ id: 'pin', draft: undefined, notice: expect.stringContaining('never saved') }]);
});

test('an environment variable answers it', async () => {
  vi.stubEnv('DRAFTLINE_TEST_PIN', PIN);
  onTestFinished(() => vi.unstubAllEnvs());
  const { unlock, used } = unlocking();
  expect(JSON.stringify(await unattended(flowOf(pin, unlock), folder()))).not.toContain('hunter2');
  expect(used).toEqual([PIN]);
});

test('a switch takes no word, and the values of a repeated flag are one list', async () => {
  const [fast, noIce, tags, name] = [
    toggle('fast', '', ''),
    toggle('no-ice', '', ''),
    several(words('tag')),
    words('name'),
  ];
  const taken = noted('take', (state) => [fast, noIce, tags, name].map((it) => state.get(it)));
  const flow = { ...flowOf(fast, noIce, tags, name, taken), positional: [name] };
  const { flags } = parseArguments(flow, ['--tag', 'a', '--tag', 'b', '--no-ice', 'Ada'], openWorkspace(folder()));
  const { repeat } = await unattended(flow, folder(), flags);
  expect(taken.calls).toEqual([[false, true, ['a', 'b'], 'Ada']]);
  expect(repeat).toEqual(['draftline order --no-ice --tag a --tag b --name Ada --yes']);
});

test("a run's scratch folder outlasts a pause, and goes when the run is discarded or ends in an objection", async () => {
  const dir = folder();
  const made = [];
  const work = task('work', {
    title: 'Work',
    input: () => null,
    run: (_, { scratch }) => void made.push(mkdirSync(scratch, { recursive: true })),
  });
  const flow = { ...flowOf(work, after), objection: () => new Problem('gate', 'no', 'No.', 'Try again.') };
  const { run } = await play(flow, dir, { after: LEAVE });
  expect(await play(flow, dir)).toMatchObject({ status: 'blocked', repeat: ['draftline order --after b --yes'] });
  expect(made.map(existsSync)).toEqual([true, false]);
  discardRun(openWorkspace(dir), run);
  expect([made.some(existsSync), filesIn(dir)]).toEqual([false, ['design/.draftline/.gitignore']]);
});
