import '../../support/no-browser.ts';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { approvePrototype } from '../../../src/core/prototype/approve.ts';
import { buildPrototype } from '../../../src/core/prototype/build.ts';
import { readSetup, writeSetup } from '../../../src/core/prototype/config.ts';
import { listPrototypes, prototypeStatus } from '../../../src/core/prototype/list.ts';
import { reviewPrototype } from '../../../src/core/prototype/review/run.ts';
import { openWorkspace } from '../../../src/core/workspace/workspace.ts';
import { writeFile } from '../../../src/core/workspace/write.ts';
import { folder, read, readJson } from '../../support/folders.ts';
import { copyOf, edit, SYSTEM, TOOLS, withPrototype } from '../../support/projects.ts';

const base = await withPrototype();

const statusOf = (dir) => prototypeStatus(openWorkspace(dir), 'tools');
const put = (path) => (dir) => writeFile(dir, `${TOOLS}/${path}`, 'New');

test.each([
  ['stale', 'a script is edited', put('scripts/app.js')],
  ['stale', 'a picture is added', put('assets/logo/mark.svg')],
  ['stale', 'the copy is edited', put('content/copy.md')],
  ['stale', 'a page is removed', (dir) => rmSync(join(dir, TOOLS, 'pages/tools--empty.html'))],
  ['approved', 'line ends change', (dir) => edit(dir, `${TOOLS}/index.html`, /\n/g, '\r\n')],
  ['approved', 'a review is written in', put('_reviews/polish.md')],
  ['approved', 'a file manager leaves a file', put('pages/.DS_Store')],
])('it is %s after %s', (approval, _, change) => {
  const dir = copyOf(base);
  change(dir);
  expect(statusOf(dir).approval).toBe(approval);
});

test('a change of tokens is shown apart, and the approved ones are kept', () => {
  const dir = copyOf(base);
  edit(dir, `${SYSTEM}/tokens.css`, /--radius-md: .*;/, '--radius-md: 3px;');
  expect(statusOf(dir)).toMatchObject({ approval: 'approved', tokensChanged: true });
  expect(read(dir, TOOLS, '.approved-tokens/tokens.css')).toBe(read(base, SYSTEM, 'tokens.css'));
});

test('core itself refuses to approve pages that the last review did not see, or that it blocked', async () => {
  const workspace = openWorkspace(copyOf(base));
  const approve = (override) => approvePrototype(workspace, 'tools', { approver: 'Ada', override });
  edit(workspace.root, `${TOOLS}/styles/pages.css`, /$/, 'p { color: #123; margin: 13px 7px 9px; padding: 3px; }');
  await expect(approve('Trust me')).rejects.toMatchObject({ code: 'review-out-of-date' });
  await reviewPrototype(workspace, 'tools');
  await expect(approve(' ')).rejects.toMatchObject({ code: 'approval-blocked' });
  expect(statusOf(workspace.root).approval).toBe('stale');
});

test('core itself refuses to build while the gate is shut', () => {
  const dir = copyOf(base);
  rmSync(join(dir, SYSTEM, 'design-flow-state.json'));
  rmSync(join(dir, SYSTEM, 'manifest.json'));
  expect(() => buildPrototype(openWorkspace(dir), 'tools')).toThrow('needs an approved design system');
});

test('a report that someone wrote in is kept, with the new one beside it', async () => {
  const dir = copyOf(base);
  put('_reviews/polish.md')(dir);
  await reviewPrototype(openWorkspace(dir), 'tools');
  expect(read(dir, TOOLS, '_reviews/polish.md')).toBe('New');
  expect(read(dir, TOOLS, '_reviews/polish.latest.md')).toBe(read(base, TOOLS, '_reviews/polish.md'));
});

test("another tool's marker is accepted as unverified, and a broken one hides no other prototype", () => {
  const dir = folder({
    'design/prototypes/broken/index.html': '',
    'design/prototypes/broken/.approval.json': '{',
    'design/prototypes/theirs/index.html': '',
    'design/prototypes/theirs/.approval.json': '{"status": "approved", "approvedBy": "Ada"}',
  });
  expect(listPrototypes(openWorkspace(dir))).toMatchObject([
    { slug: 'broken', approval: 'draft', problem: expect.stringContaining('.approval.json') },
    { slug: 'theirs', approval: 'approved', verified: false, approvedBy: 'Ada' },
  ]);
});

test("another tool's config.json is read, and only what changes is rewritten", () => {
  const theirs = { viewports: [375, 1000], interaction: 'data-fed', owner: 'Studio' };
  const dir = folder({ 'config.json': JSON.stringify(theirs) });
  const setup = readSetup(dir);
  expect(setup.viewports).toMatchObject([{ name: 'mobile', height: 812 }, { width: 1000 }]);
  writeSetup(dir, { ...setup, target: 'electron' });
  expect(readJson(dir, 'config.json')).toMatchObject({ ...theirs, target: 'electron', runtime: 'electron-renderer' });
});
