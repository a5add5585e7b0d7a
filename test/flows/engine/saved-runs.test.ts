import { writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { expect, test } from 'vitest';
import { openWorkspace } from '../../../src/core/workspace/workspace.ts';
import { listRuns, openRun } from '../../../src/flows/engine/saved-runs.ts';
import { folder, read, readJson } from '../../support/folders.ts';
import { flowOf, noted, pick, words } from '../../support/made-up.ts';
import { LEAVE, play } from '../../support/play.ts';

const drink = pick('drink', ['tea', 'coffee']);
const flow = {
  ...flowOf(
    drink,
    noted('brew', () => null),
    words('name'),
  ),
  subject: (state) => state.get(drink),
};
const runsIn = (dir) => listRuns(openWorkspace(dir)).runs;

async function paused(change = (saved) => JSON.stringify(saved)) {
  const dir = folder();
  const { run } = await play(flow, dir, { name: { ...LEAVE, draft: 'Ad' } });
  const file = join(dir, 'design/.draftline/runs', `${run}.json`);
  writeFileSync(file, change(readJson(file)));
  return { dir, run, file, workspace: openWorkspace(dir) };
}
const withKeys = (keys) => (saved) => JSON.stringify({ ...saved, ...keys });

test('every answer is on disk before the next question, and the file goes when the run is done', async () => {
  const dir = folder();
  let saved = [];
  function name() {
    saved = runsIn(dir);
    return 'Ada';
  }
  await play(flow, dir, { drink: 'coffee', name });
  expect(saved).toMatchObject([{ answers: { drink: 'coffee' }, at: 'Step 2/2: Which name?' }]);
  expect(runsIn(dir)).toEqual([]);
  expect(read(dir, 'design/.draftline/.gitignore')).toBe('*\n');
});

test('resuming returns to the very question, with what was half typed', async () => {
  const { dir, run } = await paused();
  expect((await play(flow, dir, {}, { resume: run })).asked).toMatchObject([{ id: 'name', step: 2, draft: 'Ad' }]);
});

test('keys that this version does not know survive', async () => {
  const { dir, run, file } = await paused(withKeys({ colour: 'teal' }));
  await play(flow, dir, { name: { ...LEAVE, draft: 'Ada' } }, { resume: run });
  expect(readJson(file)).toMatchObject({ colour: 'teal', drafts: { name: 'Ada' } });
});

test.each([
  ['cut short', (saved) => JSON.stringify(saved).slice(0, 50), 'broken-file'],
  ['empty', () => '', 'broken-file'],
  ['of the wrong shape', withKeys({ answers: [] }), 'broken-file'],
  ['from a newer version', withKeys({ version: 2 }), 'newer-format'],
])('a file that is %s is refused by name, left alone, and stops no other run', async (_, change, code) => {
  const { dir, run, file, workspace } = await paused(change);
  const before = read(file);
  const problem = expect.objectContaining({ code, message: expect.stringContaining(file) });
  expect(() => openRun(workspace, run)).toThrow(problem);
  expect(() => openRun(workspace, undefined)).toThrow(problem);
  const other = await play(flow, dir);
  expect(openRun(workspace, undefined).id).toBe(other.run);
  expect(read(file)).toBe(before);
});

test('a name that is not a run lists those that are', async () => {
  const { run, workspace } = await paused();
  expect(() => openRun(workspace, '../x')).toThrow(expect.objectContaining({ next: `Resume one of: ${run}.` }));
});

test('a run is refused while another process has it open, and not once that has died', async () => {
  const heldBy = (pid) => paused(withKeys({ holder: { pid, host: hostname() } }));
  const open = await heldBy(process.ppid);
  expect(() => openRun(open.workspace, open.run)).toThrow('open in another terminal');
  const dead = await heldBy(Number(execaSync(process.execPath, ['-p', 'process.pid']).stdout));
  expect(openRun(dead.workspace, dead.run).id).toBe(dead.run);
});

test('a finished run takes the place of a paused one about the same thing, and of no other', async () => {
  const { dir } = await paused();
  await play(flow, dir, { drink: 'coffee' });
  await play(flow, dir, { name: 'Ada' });
  expect(runsIn(dir).map(({ subject }) => subject)).toEqual(['coffee']);
});
