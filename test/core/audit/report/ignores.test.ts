import { expect, test } from 'vitest';
import { issuesFrom } from '../../../../src/core/audit/issues.ts';
import { addIgnore, IGNORE_FILE, isIgnored, readIgnores } from '../../../../src/core/audit/report/ignores.ts';
import { filesIn, folder, read, readJson } from '../../../support/folders.ts';
import { audit, finding, page, picture, project } from './audits.ts';

const ignoring = (...ignores) => project({ [IGNORE_FILE]: JSON.stringify({ version: 1, ignores }) });

test('ignoring a finding rewrites the same reports without it', async () => {
  const { root, workspace, write } = project();
  const site = audit([page('/', [finding('a'), finding('b', { screenshot: 'screenshots/b.png' })])]);
  const first = await write(site, { pictureDirs: [folder({ 'screenshots/b.png': picture() })] });
  addIgnore(workspace, first.issues[0], 'It is meant to scroll');
  const all = filesIn(root);
  const second = await write(site, { replacing: first.files });
  expect(second.issues).toEqual([first.issues[1]]);
  expect(second.ignored).toEqual([{ ...first.issues[0], reason: 'It is meant to scroll' }]);
  expect([first, second].map(({ categoryScores }) => categoryScores.visual)).toEqual([84, 92]);
  expect(filesIn(root)).toEqual(all);
  expect(readJson(root, first.files.baseline).issues).toHaveLength(1);
  for (const file of ['markdown', 'html', 'junit'])
    expect(read(root, first.files[file])).toContain('It is meant to scroll');
});

test('a page pattern takes out only its pages, and one that matches nothing is reported', async () => {
  const stale = { rule: 'overflow', page: '/shop/*', reason: 'Gone' };
  const { root, write } = ignoring({ rule: 'overflow', page: '/blog/*', reason: 'Old posts' }, stale);
  const report = await write(audit([page('/', [finding('a')]), page('/blog/1', [finding('a'), finding('b')])]));
  expect(report.issues.map(({ occurrences }) => occurrences.map(({ path }) => path))).toEqual([['/']]);
  expect(report.ignored).toMatchObject([{ title: 'Title of b', reason: 'Old posts' }]);
  expect(report.unusedIgnores).toEqual([stale]);
  expect(read(root, report.files.html)).toContain('on /shop/*');
});

test.each([
  [{ rule: 'over*' }, ['/a'], true],
  [{ rule: 'over' }, ['/a'], false],
  [{ rule: 'overflow', page: '/a' }, ['/a?b=1'], true],
  [{ rule: 'overflow', page: '/a' }, ['/a', '/ab'], false],
  [{ rule: 'overflow', page: '/a*a' }, ['/a'], false],
  [{ rule: 'overflow', page: '*/café/*.html' }, ['/fr/caf%C3%A9/a/b.html'], true],
])('%j on %j: %s', (ignore, urls, expected) => {
  const [issue] = issuesFrom(urls.map((url) => finding('a', { url })));
  expect(isIgnored([{ ...ignore, reason: 'Why not' }], issue)).toBe(expected);
});

test('comments and unknown keys survive, and an issue is listed once', () => {
  const text = '{\n  // Ask Sam\n  "team": "web",\n  "ignores": [{ "rule": "a", "reason": "b", "ticket": 7 },]\n}\n';
  const { root, workspace } = project({ [IGNORE_FILE]: text });
  for (const reason of ['First', 'Second']) addIgnore(workspace, { fingerprint: 'ab12', title: 'T' }, reason);
  expect(readIgnores(workspace)).toEqual([
    { rule: 'a', reason: 'b', ticket: 7 },
    { fingerprint: 'ab12', title: 'T', reason: 'Second' },
  ]);
  expect(read(root, IGNORE_FILE)).toContain('// Ask Sam\n  "team": "web"');
  expect(() => addIgnore(workspace, { fingerprint: 'cd34', title: 'T' }, ' ')).toThrow('without a reason');
});

test.each([
  [{ rule: 'a' }, 'ignores.0.reason: every entry needs a reason'],
  [{ page: '/a', reason: 'b' }, 'needs a fingerprint or a rule'],
  [{ rule: 'a', page: 'blog', reason: 'b' }, 'starts with /'],
])('%j is refused', (ignore, message) => {
  expect(() => readIgnores(ignoring(ignore).workspace)).toThrow(message);
});
