import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readBaseline } from '../../../../src/core/audit/report/baseline.ts';
import { addIgnore } from '../../../../src/core/audit/report/ignores.ts';
import { RISKY_REASON } from '../../../../src/core/audit/site/record.ts';
import { folder } from '../../../support/folders.ts';
import { at, audit, finding, page, project } from './audits.ts';

const titles = (issues) => issues.map(({ title }) => title.replace('Title of ', ''));
const baselineFrom = (text) => readBaseline(join(folder({ 'b.json': text }), 'b.json'));

async function compared(before, pages, scope = {}, between = () => {}) {
  const { root, workspace, write } = project();
  const first = await write(audit(before));
  between(workspace, first);
  const baseline = readBaseline(join(root, first.files.baseline));
  return (await write(audit(pages, { startedAt: at(2), scope }), { baseline })).comparison;
}

test('tells fixed from new, and an ignored issue is neither', async () => {
  const before = [page('/', [finding('a'), finding('b', { severity: 'critical' }), finding('c')])];
  const now = [page('/', [finding('a', { title: 'Reworded' }), finding('c'), finding('d')])];
  const comparison = await compared(before, now, {}, (workspace, { issues }) =>
    addIgnore(workspace, issues[2], 'Fine'),
  );
  expect([titles(comparison.fixed), titles(comparison.new)]).toEqual([['b'], ['d']]);
  expect(comparison).toMatchObject({
    scoreChange: 2,
    categoryChanges: { visual: 25 },
    remaining: 1,
    sameCategories: true,
  });
});

test.each([
  ['its category was left out', [page('/a'), page('/b')], { categories: ['links'] }],
  ['one of its pages was not reached', [page('/a')], {}],
  ['one of its pages failed', [page('/a'), page('/b', [], { status: 'failed' })], {}],
  ['it needs a click, and nothing was clicked', [page('/a'), page('/b')], { interact: false }],
])('an issue is not fixed when %s', async (_, pages, scope) => {
  const before = ['/a', '/b'].map((url) => page(url, [finding('a', { steps: ['Click "Menu"'] })]));
  const { fixed, notChecked } = await compared(before, pages, scope);
  expect([titles(fixed), titles(notChecked)]).toEqual([[], ['a']]);
});

test('a run without clicks claims no gain over one that found something by clicking', async () => {
  const before = [page('/', [finding('a', { steps: ['Click "Menu"'] })])];
  const comparison = await compared(before, [page('/')], { interact: false });
  expect(comparison).toMatchObject({ scoreChange: null, categoryChanges: { visual: null, links: 0 } });
});

test('a sign-out link that was left alone does not make the score partial', async () => {
  const skipped = (reason) => audit([page('/'), page('/out', [], { status: 'skipped', reason })]);
  expect((await project().write(skipped(RISKY_REASON))).partial).toBe(false);
  expect((await project().write(skipped('A sign-in is needed.'))).partial).toBe(true);
});

test("matches gstack's issues by title and category, one to one", async () => {
  const issues = [
    { id: 'ISSUE-001', title: 'title of  A ', severity: 'High', category: 'Visual' },
    { id: 'ISSUE-002', title: 'Title of b', severity: 'low', category: 'ux' },
  ];
  const baseline = baselineFrom(
    JSON.stringify({ date: '2025-01-01', healthScore: 80, issues, categoryScores: { UX: 90 } }),
  );
  const site = [page('/', [finding('a'), finding('again', { title: 'Title of a' }), finding('b')])];
  const { comparison } = await project().write(audit(site), { baseline });
  expect([titles(comparison.fixed), titles(comparison.new)]).toEqual([['b'], ['a', 'b']]);
  expect(comparison).toMatchObject({ scoreChange: 18, categoryChanges: { ux: 10, links: null } });
  const quick = await project().write(audit(site, { scope: { reach: 'quick' } }), { baseline });
  expect(quick.comparison.fixed).toEqual([]);
});

test('refuses what is not a baseline, by name', () => {
  expect(() => readBaseline(join(folder(), 'gone.json'))).toThrow(/no baseline at .*gone\.json/);
  expect(() => baselineFrom('{"name": "shop"}')).toThrow(/b\.json is not a baseline/);
  expect(() => baselineFrom('{"issues": [')).toThrow('not valid JSON');
  expect(() => baselineFrom('{"version": 2}')).toThrow('format version 2');
});
