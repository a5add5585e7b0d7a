import { beforeAll, describe, expect, test } from 'vitest';
import { questionsOf } from '../../src/flows/engine/flow.ts';
import { FLOWS } from '../../src/flows/list.ts';
import { preferEmbeddedBrowser } from '../support/browser.ts';
import { draftline, draftlineJson, flagsOf } from '../support/cli.ts';
import { filesIn, folder, readJson } from '../support/folders.ts';
import { contentsOf, SMALL, SYSTEM, TOOLS, withSystem } from '../support/projects.ts';

beforeAll(preferEmbeddedBrowser);

describe('--yes approves nothing', () => {
  test('in the design system', async () => {
    const dir = folder();
    const reply = await draftlineJson(dir, ['system', '--yes', '--approver', 'Tester']);
    expect(reply).toMatchObject({ code: 0, status: 'paused', result: { approved: false } });
    expect(readJson(dir, SYSTEM, 'manifest.json')).toMatchObject({ status: 'candidate', approved_sections: [] });
    const each = await draftlineJson(dir, ['resume', '--yes', '--approve', 'each']);
    expect(each.result.missing).toHaveLength(8);
  });

  test('in a prototype', async () => {
    const dir = await withSystem();
    const reply = await draftlineJson(dir, ['prototype', ...flagsOf(SMALL), '--approver', 'Tester', '--yes']);
    expect(reply).toMatchObject({ code: 0, status: 'paused', result: { approval: 'draft', healthScore: 100 } });
    expect(filesIn(dir)).not.toContain(`${TOOLS}/.approval.json`);
  });
});

describe('--json', () => {
  test('describes the open question', async () => {
    const reply = await draftlineJson(folder(), ['system', '--name', 'Tools', '--brand-color', 'teal']);
    expect(reply).toMatchObject({
      code: 2,
      stderr: '',
      status: 'needs-input',
      run: expect.any(String),
      question: { id: 'look', flag: '--look', prompt: expect.any(String), step: 3, of: expect.any(Number) },
      result: {},
    });
    expect(reply.question.choices).toContainEqual(expect.objectContaining({ value: reply.question.default }));
  });

  test.each([
    ['system --brand-color nope', 2, 'failed', 'bad-answer'],
    ['system --colour teal', 2, 'failed', 'bad-arguments'],
    ['system --answers nowhere.json', 2, 'failed', 'no-such-file'],
    ['prototype --slug ../up', 2, 'failed', 'bad-answer'],
    ['prototype --depth deep', 2, 'failed', 'bad-answer'],
    ['protoype', 2, 'failed', 'bad-arguments'],
    ['resume', 2, 'failed', 'no-such-run'],
    ['--yes', 2, 'failed', 'no-command'],
    ['prototype --yes', 3, 'blocked', 'token-gate-shut'],
  ])('%s exits %i as %s', async (line, code, status, reason) => {
    const dir = folder();
    const error = { code: reason, message: expect.any(String), next: expect.any(String) };
    expect(await draftlineJson(dir, line.split(' '))).toMatchObject({ code, status, error, stderr: '', result: {} });
    if (code === 2) expect(filesIn(dir)).toEqual([]);
  });

  test('work that fails exits 1', async () => {
    const reply = await draftlineJson(folder({ design: 'a file, where the folder should be' }), ['system', '--yes']);
    expect(reply).toMatchObject({ code: 1, status: 'failed', error: { code: 'path-taken' } });
  });
});

describe('with nobody to ask', () => {
  test('every missing flag is named at once, and giving those is enough', async () => {
    const dir = folder();
    const { code, stdout, stderr } = await draftline(dir, ['system', '--look', 'warm']);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr.match(/(?<=^ +--)[\w-]+/gm)).toEqual(['name', 'brand-color', 'density', 'approve']);
    const given = { look: 'warm', name: 'Tools', 'brand-color': 'teal', density: 'compact', approve: 'none' };
    expect(await draftline(dir, ['system', ...flagsOf(given)])).toMatchObject({ code: 0 });
  });

  test('the flags that a prototype lacks are named too, and no run is left behind', async () => {
    const dir = await withSystem();
    const before = contentsOf(dir);
    const { code, stderr } = await draftline(dir, ['prototype']);
    const flags = ['name', 'target', 'viewports', 'depth', 'noun', 'fields', 'screens', 'states', 'feedback'];
    expect(code).toBe(2);
    expect(stderr.match(/(?<=^ +--)[\w-]+/gm)).toEqual(expect.arrayContaining(flags));
    expect(contentsOf(dir)).toEqual(before);
  });

  test('an error has a stack trace only with --verbose', async () => {
    const dir = folder({ 'draftline.config.json': '{\n"version": 1' });
    const [quiet, verbose] = await Promise.all([draftline(dir, ['status']), draftline(dir, ['status', '--verbose'])]);
    expect(quiet).toMatchObject({ code: 2, stderr: expect.stringMatching(/draftline\.config\.json .* line 2/) });
    expect([quiet, verbose].map(({ stderr }) => /^\s+at /m.test(stderr))).toEqual([false, true]);
  });
});

describe('--dry-run writes nothing', () => {
  test.each([
    'system --approve all --approver Tester',
    'prototype --make-system yes --approve all --approver Tester --feedback approve',
    'demo',
  ])('%s', async (line) => {
    const dir = folder();
    const reply = await draftlineJson(dir, [...line.split(' '), '--yes', '--dry-run']);
    expect(reply).toMatchObject({ code: 0, status: 'done', run: null });
    expect([reply.planned.length > 0, filesIn(dir)]).toEqual([true, []]);
  });

  test('nor does it touch a paused run', async () => {
    const dir = folder();
    await draftlineJson(dir, ['system', '--yes']);
    const before = contentsOf(dir);
    expect(await draftline(dir, ['resume', '--approve', 'all', '--yes', '--dry-run'])).toMatchObject({ code: 0 });
    expect(contentsOf(dir)).toEqual(before);
  });
});

describe('--answers', () => {
  const file = { 'a.json': '{"name": "Tools", "brandColor": "teal", "look": "warm", "approve": "all"}' };

  test.each(['system --answers a.json', '--answers a.json system'])('%s, where a flag wins', async (line) => {
    const reply = await draftlineJson(folder(file), [...line.split(' '), '--look', 'bold', '--approver', 'Ada', '-y']);
    expect(reply).toMatchObject({ code: 0, result: { approved: true } });
    expect(reply.result.settings).toMatchObject({ name: 'Tools', brandColor: '#008080', look: 'bold' });
  });
});

describe('--help', () => {
  test('lists every command', async () => {
    const { code, stdout } = await draftline(folder(), ['--help']);
    expect([code, FLOWS.filter(({ command }) => !stdout.includes(`  ${command} `))]).toEqual([0, []]);
  });

  test.each(FLOWS)('of $command lists a flag for every question', async ({ command, load }) => {
    const { code, stdout } = await draftline(folder(), [command, '--help']);
    const ids = [...questionsOf(await load()).map(({ question }) => question.id), 'answers'];
    expect([code, ids.filter((id) => !stdout.includes(`  --${id} `))]).toEqual([0, []]);
  });
});
