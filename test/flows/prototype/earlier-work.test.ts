import '../../support/no-browser.ts';
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../../src/cli/arguments.ts';
import { openWorkspace } from '../../../src/core/workspace/workspace.ts';
import { discardRun } from '../../../src/flows/discard.ts';
import { listRuns } from '../../../src/flows/engine/saved-runs.ts';
import { homeFlow } from '../../../src/flows/home.ts';
import { prototypeFlow } from '../../../src/flows/prototype/index.ts';
import { statusFlow } from '../../../src/flows/status.ts';
import { HAS_SH, shellWords } from '../../support/cli.ts';
import { filesIn, folder, read, readJson } from '../../support/folders.ts';
import { BACK, LEAVE, play, unattended } from '../../support/play.ts';
import { contentsOf, copyOf, edit, SMALL, SYSTEM, TOOLS, withPrototype, withSystem } from '../../support/projects.ts';

const base = await withPrototype();

const INDEX = `${TOOLS}/index.html`;
const MINE = '<!-- mine -->';
const editByHand = (dir, path = INDEX) => edit(dir, path, '</main>', `${MINE}</main>`);
const RENAME = { feedback: 'revise', revise: 'name', text: 'Shed' };

describe('continue, or start new', () => {
  test('is the first question, and nothing is touched before it', async () => {
    const dir = copyOf(base);
    const { ids } = await play(prototypeFlow, dir, { work: LEAVE });
    expect(ids).toEqual(['work']);
    expect(contentsOf(dir, 'design/prototypes')).toEqual(contentsOf(base, 'design/prototypes'));
  });

  test('continuing goes straight to the verdict, and stopping there changes nothing', async () => {
    const dir = copyOf(base);
    const { ids, report } = await play(prototypeFlow, dir, { work: 'continue', feedback: 'stop' });
    expect([ids, report.result.approval]).toEqual([['work', 'feedback'], 'approved']);
    expect(contentsOf(dir, 'design/prototypes')).toEqual(contentsOf(base, 'design/prototypes'));
  });

  test.each([
    ['name', { name: 'Tools' }],
    ['slug', { slug: 'tools' }],
  ])('a new one with the same %s gets a folder of its own', async (_, flags) => {
    const dir = copyOf(base);
    const { report } = await play(prototypeFlow, dir, { work: 'new', depth: 'realistic' }, { flags });
    expect(report.result.slug).toBe('tools-2');
    expect(contentsOf(dir, TOOLS)).toEqual(contentsOf(base, TOOLS));
  });

  test('with nobody to ask, only naming its slug continues one', async () => {
    const dir = copyOf(base);
    expect((await unattended(prototypeFlow, dir, { name: 'Tools' })).report.result.slug).toBe('tools-2');
    expect((await unattended(prototypeFlow, dir, { slug: 'tools' })).report.result.slug).toBe('tools');
    expect(contentsOf(dir, TOOLS)).toEqual(contentsOf(base, TOOLS));
  });

  test('giving it another name on the way leaves no folder under the first', async () => {
    const dir = await withSystem();
    const { run } = await play(prototypeFlow, dir, { name: 'First', noun: LEAVE });
    await play(prototypeFlow, dir, { noun: LEAVE }, { resume: run, flags: { name: 'Second' } });
    expect(['first', 'second'].map((slug) => existsSync(join(dir, 'design/prototypes', slug)))).toEqual([false, true]);
  });

  test.runIf(HAS_SH)('the commands that are offered for a folder with an unusual name do continue it', async () => {
    const dir = copyOf(base);
    const moved = 'design/prototypes/Old Tools_v2';
    renameSync(join(dir, TOOLS), join(dir, moved));
    editByHand(dir, `${moved}/index.html`);
    const offered = (await unattended(statusFlow, dir)).report.receipt.next;
    const { repeat, report } = await play(prototypeFlow, dir, { work: 'continue', feedback: 'approve' });
    for (const line of [offered, report.receipt.next, repeat[0]]) {
      const args = shellWords(line.replace(/^.*draftline prototype/, ''));
      const { flags } = parseArguments(prototypeFlow, args, openWorkspace(dir));
      expect((await unattended(prototypeFlow, dir, flags)).report.result.dir).toBe(moved);
    }
  });
});

describe('the token gate', () => {
  test('leads into the design system and back, with config.json written and no page built before it opens', async () => {
    const dir = folder();
    let before = [];
    function approve() {
      before = filesIn(join(dir, TOOLS));
      return 'all';
    }
    const { report } = await play(prototypeFlow, dir, { approve }, { flags: SMALL });
    expect([before, report.result.slug]).toEqual([['config.json'], 'tools']);
  });

  test('lets a paused run through once the system is approved elsewhere', async () => {
    const dir = folder();
    const { run, status } = await play(prototypeFlow, dir, { 'make-system': 'no' }, { flags: SMALL });
    await withSystem({}, dir);
    const { ids } = await play(prototypeFlow, dir, {}, { resume: run });
    expect([status, ids]).toEqual(['paused', ['feedback']]);
  });

  test('shuts again on a paused run when a token is edited, and names the section', async () => {
    const dir = await withPrototype({ feedback: 'stop' });
    const { run } = await unattended(prototypeFlow, dir, { slug: 'tools' });
    edit(dir, `${SYSTEM}/tokens.css`, /--radius-md: .*;/, '--radius-md: 3px;');
    const { problem } = await unattended(prototypeFlow, dir, { feedback: 'approve' }, { resume: run });
    expect(problem).toMatchObject({ kind: 'gate', message: expect.stringContaining('radius-elevation') });
    const { ids, status } = await play(prototypeFlow, dir, { approve: 'all' }, { resume: run });
    expect([ids, status]).toEqual([['make-system', 'approve', 'scope'], 'done']);
  });

  test('shuts again on the very run that opened it', async () => {
    const dir = folder();
    const { run } = await play(prototypeFlow, dir, { approve: 'all' }, { flags: SMALL });
    edit(dir, `${SYSTEM}/tokens.css`, /--radius-md: .*;/, '--radius-md: 3px;');
    const { problem } = await unattended(prototypeFlow, dir, { feedback: 'approve' }, { resume: run });
    expect(problem).toMatchObject({ kind: 'gate' });
    await withSystem({}, dir);
    expect(await unattended(prototypeFlow, dir, {}, { resume: run })).toMatchObject({ status: 'done' });
  });
});

describe('a page that was edited by hand', () => {
  function edited() {
    const dir = copyOf(base);
    editByHand(dir);
    return dir;
  }

  test('stays, with no question, while there is nothing new to write', async () => {
    const dir = edited();
    const { ids, report } = await play(prototypeFlow, dir, { work: 'continue' });
    expect(ids).toEqual(['work', 'feedback']);
    expect(report.result).toMatchObject({ approval: 'stale', keptFiles: ['index.html'] });
    expect([read(dir, INDEX).includes(MINE), readJson(dir, TOOLS, 'config.json').approval]).toEqual([true, 'draft']);
  });

  test.each([
    [undefined, true],
    ['yes', false],
  ])('is asked about before a revision replaces it: the answer %s keeps it: %s', async (answer, isKept) => {
    const dir = edited();
    const script = { work: 'continue', 'replace-edits': answer };
    const { asked } = await play(prototypeFlow, dir, script, { flags: RENAME });
    expect(asked.find(({ id }) => id === 'replace-edits').prompt).toContain('index.html');
    expect([read(dir, INDEX).includes(MINE), read(dir, INDEX).includes('Shed')]).toEqual([isKept, !isKept]);
    expect(read(dir, TOOLS, 'pages/tools--empty.html')).toContain('Shed');
  });

  test('is not replaced by --yes', async () => {
    const dir = edited();
    const { problem, run } = await unattended(prototypeFlow, dir, { slug: 'tools', ...RENAME });
    expect(problem).toMatchObject({ kind: 'input', next: expect.stringContaining('--replace-edits') });
    expect(read(dir, INDEX)).toContain(MINE);
    await unattended(prototypeFlow, dir, { 'replace-edits': true }, { resume: run });
    expect(read(dir, INDEX)).not.toContain(MINE);
  });

  test('is not replaced on the strength of a yes that was about earlier edits', async () => {
    const dir = edited();
    const { run } = await unattended(prototypeFlow, dir, { slug: 'tools', ...RENAME, 'replace-edits': true });
    editByHand(dir);
    edit(dir, `${TOOLS}/design.json`, '"name": "Shed"', '"name": "Barn"');
    const { ids } = await play(prototypeFlow, dir, { 'replace-edits': LEAVE }, { resume: run });
    expect([ids, read(dir, INDEX).includes(MINE)]).toEqual([['replace-edits'], true]);
  });

  test('after Approve was chosen is shown again, and not approved unseen', async () => {
    const dir = await withSystem();
    let isEdited = false;
    function work({ title }) {
      if (title === 'Record the approval' && !isEdited) editByHand(dir);
      isEdited ||= title === 'Record the approval';
      return () => {};
    }
    const script = { feedback: ['approve', BACK, 'stop'] };
    const { asked, report } = await play(prototypeFlow, dir, script, { flags: SMALL, work });
    expect([asked.at(-1).round, report.result.approval]).toEqual([2, 'draft']);
    expect(asked.at(-1).notice).not.toContain('approval is recorded');
  });
});

describe('going back to the noun', () => {
  test('lets the defaults that were accepted follow the new one, and drops ticks that no longer exist', async () => {
    const dir = await withSystem();
    const script = {
      noun: ['tool', 'recipe'],
      fields: [undefined, BACK],
      screens: ['tools,add-tool', BACK],
      browse: [undefined, BACK],
      states: [BACK],
      feedback: 'stop',
    };
    const { asked, report } = await play(prototypeFlow, dir, script);
    const last = (id) => asked.findLast((it) => it.id === id);
    expect([last('fields').draft, last('screens').draft]).toEqual([undefined, undefined]);
    expect(report.result.design.screens[0].id).toBe('recipes');
  });
});

describe('an approved prototype', () => {
  test('leaves nothing paused when it is only looked at, and names the flags that had no effect', async () => {
    const dir = copyOf(base);
    const outcome = await unattended(prototypeFlow, dir, { slug: 'tools', noun: 'cat' });
    expect(outcome).toMatchObject({ status: 'done', unused: ['noun'] });
    expect((await unattended(statusFlow, dir)).report.result.runs).toEqual([]);
  });
});

test('a paused run can be forgotten from the home screen or by name, and its files stay', async () => {
  const dir = await withPrototype({ feedback: 'stop' });
  const other = copyOf(dir);
  const runsIn = (root) => listRuns(openWorkspace(root)).runs.map(({ id }) => id);
  const [id] = runsIn(dir);
  await play(homeFlow, dir, { go: 'forget', unwanted: id });
  discardRun(openWorkspace(other), id);
  expect([runsIn(dir), runsIn(other), existsSync(join(dir, INDEX))]).toEqual([[], [], true]);
});

test('a name in another script gives a folder that can be recognised', async () => {
  const dir = await withSystem();
  const { report } = await unattended(prototypeFlow, dir, { name: 'Пекарня «Хлеб»', noun: 'Brot / Brote' });
  expect([report.result.slug, report.result.design.entities[0].plural]).toEqual(['pekarnya-khleb', 'Brote']);
});
