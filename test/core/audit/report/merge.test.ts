import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mergeShards } from '../../../../src/core/audit/report/merge.ts';
import { folder } from '../../../support/folders.ts';
import { audit, finding, page, picture, project } from './audits.ts';

const shard = (index, of, pages = [], { scope, ...more } = {}) =>
  audit(pages, {
    url: `http://127.0.0.1:4000${index}/`,
    folder: 'site',
    ...more,
    scope: { ...scope, shard: { index, of } },
  });
const downloaded = (...shards) =>
  folder(Object.fromEntries(shards.map((it, n) => [`part-${n}/audit.json`, JSON.stringify(it)])));

test('merged shards give the issues and score of a whole run, each with its own picture', async () => {
  const screenshot = 'screenshots/1.png';
  const home = page('/', [finding('a', { screenshot }), finding('shared')]);
  const cart = page('/cart', [finding('b', { screenshot }), finding('shared', { severity: 'high' })]);
  const parts = [
    [home, page('/cart', [], { status: 'failed' })],
    [cart, page('/', [finding('a'), finding('shared')])],
    [],
  ];
  const artifacts = folder({ 'npm/audit.json': '{"vulnerabilities": {}}' });
  for (const [n, pages] of parts.entries()) {
    const pictureDirs = [folder({ [screenshot]: picture(`shard ${n}`) })];
    await project().write(shard(n + 1, 3, pages), { pictureDirs, out: join(artifacts, `shard-${n}`) });
  }
  const { root, write } = project();
  const { audit: joined, pictureDirs } = mergeShards([artifacts]);
  const merged = await write(joined, { pictureDirs });
  const whole = await project().write(audit([home, cart], { url: joined.url, folder: 'site' }));
  const essence = ({ issues, pages, healthScore, categoryScores, partial, scope }) =>
    JSON.stringify({ issues, pages, healthScore, categoryScores, partial, scope }, (key, value) =>
      key === 'screenshot' ? undefined : value,
    );
  expect(essence(merged)).toBe(essence(whole));
  const pictures = merged.issues.slice(1).map(({ occurrences }) => readFileSync(join(root, occurrences[0].screenshot)));
  expect(pictures).toEqual([picture('shard 0'), picture('shard 1')]);
});

test('takes folders and files in any order', () => {
  const dir = downloaded(shard(1, 2, [page('/a')]), shard(2, 2, [page('/b')]));
  const { pages } = mergeShards([join(dir, 'part-1/audit.json'), join(dir, 'part-0')]).audit;
  expect(pages.map(({ url }) => url)).toEqual(['/a', '/b']);
});

test.each([
  [[shard(2, 3)], 'Shards 1/3 and 3/3 are missing.'],
  [[shard(1, 1e9)], 'and 999999989 more are missing.'],
  [[shard(1, 2), shard(1, 2)], /Shard 1\/2 is there twice: .*part-0.* and .*part-1/],
  [[shard(1, 2), shard(2, 3)], 'differ in the number of shards'],
  [[shard(1, 2), shard(2, 2, [], { folder: 'blog' })], /the folder site in .*part-0.*the folder blog in .*part-1/],
  [[shard(1, 2, [], { folder: undefined }), shard(2, 2, [], { folder: undefined })], 'differ in the site'],
  [[shard(1, 2), shard(2, 2, [], { scope: { interact: false } })], 'whether controls were tried'],
  [[shard(3, 2)], 'calls itself shard 3/2'],
  [[shard(1, 1, [], { version: 2 })], 'format version 2'],
  [[shard(1, 1, [], { startedAt: 'today' })], 'at startedAt: not a time'],
  [[audit([])], 'holds no audit of a shard'],
])('refuses shards that do not make one audit, case %#', (shards, message) => {
  expect(() => mergeShards([downloaded(...shards)])).toThrow(message);
});
