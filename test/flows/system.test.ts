import { describe, expect, test } from 'vitest';
import { readSystem } from '../../src/core/system/read.ts';
import { SECTION_NAMES } from '../../src/core/system/sections.ts';
import { openWorkspace } from '../../src/core/workspace/workspace.ts';
import { systemFlow } from '../../src/flows/system/index.ts';
import { folder, read, readJson } from '../support/folders.ts';
import { BACK, LEAVE, play, unattended } from '../support/play.ts';
import { contentsOf, copyOf, edit, SYSTEM, withSystem } from '../support/projects.ts';

const TOKENS = `${SYSTEM}/tokens.css`;
const gateOf = (dir) => readSystem(openWorkspace(dir)).gate;
const ALL_YES = Object.fromEntries(SECTION_NAMES.map((section) => [`approve-${section}`, 'yes']));
const verdictsIn = (ids) => ids.flatMap((id) => id.match(/(?<=^approve-).*/) ?? []);

const approved = await withSystem();

describe('one by one', () => {
  test('each of the eight sections is asked about, and recorded by itself', async () => {
    const dir = folder();
    const { ids, status } = await play(systemFlow, dir, { approve: 'each', ...ALL_YES, approver: 'Ada' });
    expect([verdictsIn(ids), status, gateOf(dir).open]).toEqual([SECTION_NAMES, 'done', true]);
    for (const section of SECTION_NAMES) {
      const record = { schemaVersion: 1, section, status: 'approved', source: 'user', approved_by: 'Ada' };
      expect(readJson(dir, SYSTEM, `.approvals/${section}.json`)).toMatchObject(record);
    }
  });

  test('one that is put off keeps the gate shut, and is the only one asked about next time', async () => {
    const dir = folder();
    await play(systemFlow, dir, { approve: ['each', 'none'], ...ALL_YES, 'approve-motion': 'later' });
    expect(gateOf(dir)).toEqual({ open: false, missing: ['motion'] });
    const { ids } = await play(systemFlow, dir, { approve: 'each', ...ALL_YES });
    expect([verdictsIn(ids), gateOf(dir).open]).toEqual([['motion'], true]);
  });

  test('one that is sent back is changed and shown again, and those before it stay approved', async () => {
    const dir = folder();
    const script = { approve: 'each', ...ALL_YES, 'approve-typography': ['change', 'yes'], 'change-to': 'nunito' };
    const { ids } = await play(systemFlow, dir, script);
    expect(verdictsIn(ids)).toEqual(['palette', 'typography', ...SECTION_NAMES.slice(1)]);
    expect([gateOf(dir).open, /--font-body:.*Nunito/.test(read(dir, TOKENS))]).toEqual([true, true]);
  });

  test('--approve takes a list, in any spelling', async () => {
    const dir = folder();
    const { status } = await unattended(systemFlow, dir, { approve: 'Palette,spacing_density', approver: 'Ada' });
    expect(status).toBe('paused');
    expect(SECTION_NAMES.filter((it) => !gateOf(dir).missing.includes(it))).toEqual(['palette', 'spacing-density']);
  });
});

describe('a change', () => {
  test.each([
    ['palette', { 'new-color': 'crimson' }],
    ['typography', { 'change-to': 'nunito' }],
    ['spacing-density', { 'change-to': 'compact' }],
    ['radius-elevation', { 'change-to': 'round' }],
    ['motion', { 'change-to': 'lively' }],
    ['component-set', { 'change-to': 'heavy' }],
    ['copy-language', { 'change-to': 'formal' }],
  ])('to %s withdraws that approval alone', async (section, change) => {
    const dir = copyOf(approved);
    await play(systemFlow, dir, { approve: ['change', 'none'], 'send-back': section, ...change });
    expect(gateOf(dir)).toEqual({ open: false, missing: [section] });
    expect(readJson(dir, SYSTEM, `.approvals/${section}.json`).status).toBe('needs_revision');
    expect(readJson(dir, SYSTEM, 'design-flow-state.json').design_system.status).toBe('needs_revision');
  });

  test('to the level of accessibility also withdraws the colours, which it darkens', async () => {
    const dir = copyOf(approved);
    await unattended(systemFlow, dir, { contrast: 'aaa' });
    expect(gateOf(dir).missing).toEqual(expect.arrayContaining(['palette', 'accessibility-platform']));
    expect(gateOf(dir).missing).not.toContain('motion');
  });

  test('to the name withdraws nothing, and no change writes nothing', async () => {
    const dir = copyOf(approved);
    expect(await unattended(systemFlow, dir)).toMatchObject({ status: 'done' });
    expect(contentsOf(dir)).toEqual(contentsOf(approved));
    await unattended(systemFlow, dir, { name: 'Shed' });
    expect([gateOf(dir).open, read(dir, SYSTEM, 'styleboard.html').includes('Shed')]).toEqual([true, true]);
  });
});

describe('tokens that were edited by hand', () => {
  const MINE = '--radius-md: 3px;';
  const editByHand = (dir) => edit(dir, TOKENS, /--radius-md: .*;/, MINE);

  test('need approving again, and stay as they are', async () => {
    const dir = copyOf(approved);
    editByHand(dir);
    expect(gateOf(dir).missing).toEqual(['radius-elevation']);
    await withSystem({}, dir);
    expect(read(dir, TOKENS)).toContain(MINE);
  });

  test('are not replaced without a yes, nor by a yes that was about earlier edits', async () => {
    const dir = copyOf(approved);
    editByHand(dir);
    const { problem, run: resume } = await unattended(systemFlow, dir, { 'brand-color': 'teal' });
    expect([problem.code, read(dir, TOKENS).includes(MINE)]).toEqual(['edited-files', true]);
    await unattended(systemFlow, dir, { 'replace-tokens': true }, { resume });
    editByHand(dir);
    await unattended(systemFlow, dir, { 'brand-color': 'plum' }, { resume });
    expect(read(dir, TOKENS)).toContain(MINE);
  });

  test('while the question stood are shown again before they are approved', async () => {
    const dir = folder();
    function editThenApprove() {
      editByHand(dir);
      return 'all';
    }
    const { asked } = await play(systemFlow, dir, { approve: [editThenApprove, BACK, LEAVE] });
    expect([asked.at(-1).round, gateOf(dir).missing]).toEqual([2, SECTION_NAMES]);
    expect(asked.at(-1).notice).not.toContain('approval is recorded');
  });
});

test('the user is told when a shade stands in for the brand colour, and only then', async () => {
  const notesFor = async (color) =>
    (await unattended(systemFlow, folder(), { 'brand-color': color })).report.result.adjustments;
  expect(await notesFor('yellow')).toEqual([expect.stringMatching(/light pages.*darker #/)]);
  expect(await notesFor('navy')).toEqual([expect.stringMatching(/dark pages.*lighter #/)]);
});

test("another tool's tokens are approved as they are, unless a category is missing", async () => {
  const tokens = read(approved, TOKENS).replace(/\/\*.*?\*\//gs, '');
  const whole = await withSystem({}, folder({ [TOKENS]: tokens }));
  expect([gateOf(whole).open, read(whole, TOKENS)]).toEqual([true, tokens]);
  const partial = folder({ [TOKENS]: tokens.replace(/--shadow-.*/g, '') });
  const { problem } = await unattended(systemFlow, partial, { approve: 'all', approver: 'Ada' });
  expect(problem).toMatchObject({ kind: 'gate', message: expect.stringContaining('no tokens for shadow') });
});
