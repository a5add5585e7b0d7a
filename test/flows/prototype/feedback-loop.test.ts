import '../../support/no-browser.ts';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { wcagContrast } from 'culori';
import { describe, expect, test } from 'vitest';
import { listComments, saveComment } from '../../../src/core/prototype/comments.ts';
import { readSystem } from '../../../src/core/system/read.ts';
import { plainText } from '../../../src/core/text/lines.ts';
import { openWorkspace } from '../../../src/core/workspace/workspace.ts';
import { prototypeFlow } from '../../../src/flows/prototype/index.ts';
import { statusFlow } from '../../../src/flows/status.ts';
import { filesIn, folder, read, readJson } from '../../support/folders.ts';
import { LEAVE, play, unattended } from '../../support/play.ts';
import { contentsOf, copyOf, edit, SMALL, SYSTEM, TOOLS, withPrototype, withSystem } from '../../support/projects.ts';

const base = await withPrototype({ viewports: '375,1440', browse: 'card-grid', feedback: 'stop' });
const revise = (dir, flags) => unattended(prototypeFlow, dir, { slug: 'tools', feedback: 'revise', ...flags });
const drawn = (asking, text) =>
  asking.panel(text).pages[0].draw({ width: 100, height: 30, phone: false }).map(plainText).join('\n');
const pagesOf = (dir) => Object.entries(contentsOf(dir, TOOLS)).filter(([path]) => /\.(html|css|js)$/.test(path));

describe('a revision', () => {
  test('is shown before and after, while it is being typed', async () => {
    const script = { feedback: 'revise', revise: 'wording', item: 'title', text: LEAVE };
    const { asked } = await play(prototypeFlow, copyOf(base), script);
    expect(drawn(asked.at(-1), 'Our kit')).toMatch(/Before.*After.*\bTools\b.*┊ Our kit/s);
  });

  test('can be undone, one after the other, back to the same bytes', async () => {
    const dir = copyOf(base);
    await revise(dir, { revise: 'field', action: 'remove', item: 'deposit' });
    await revise(dir, { revise: 'records', action: 'add', item: 'of-tool', text: 'loan' });
    expect(pagesOf(dir)).not.toEqual(pagesOf(base));
    for (const _ of [1, 2]) await revise(dir, { revise: 'undo' });
    expect(pagesOf(dir)).toEqual(pagesOf(base));
    expect((await revise(dir, { revise: 'undo' })).problem.message).toContain('not one of the choices');
  });

  test('is not undone over a hand edit of design.json', async () => {
    const dir = copyOf(base);
    await revise(dir, { revise: 'name', text: 'Shed' });
    edit(dir, `${TOOLS}/design.json`, '"seed": 1', '"seed": 2');
    expect((await revise(dir, { revise: 'undo' })).status).toBe('failed');
    expect(readJson(dir, TOOLS, 'design.json')).toMatchObject({ name: 'Shed', seed: 2 });
  });
});

test('open comments are offered in turn, each at its own block, and closed by what is done about them', async () => {
  const dir = copyOf(base);
  const said = { timestamp: '2026-01-01T10:00:00.000Z', status: 'pending', screen: 'tools' };
  saveComment(join(dir, TOOLS), { ...said, id: 'a', type: 'copy', block: 'card-grid', comment: 'Say "Find"' });
  saveComment(join(dir, TOOLS), { ...said, id: 'b', type: 'visual', comment: 'Make it pink' });
  const script = {
    feedback: ['revise', 'revise', 'stop'],
    revise: ['wording', 'rejected'],
    item: 'card-grid.search',
    text: 'Find a tool',
  };
  const { asked } = await play(prototypeFlow, dir, script);
  const askedOf = (id) => asked.filter((it) => it.id === id);
  expect(askedOf('comment').map(({ answer }) => answer)).toEqual(['a', 'b']);
  expect(askedOf('item')[0].draft).toMatch(/^card-grid\./);
  expect(listComments(join(dir, TOOLS)).map(({ status }) => status)).toEqual(['resolved', 'rejected']);
  expect(read(dir, TOOLS, 'index.html')).toContain('Find a tool');
});

describe('a wish for something that the design system lacks', () => {
  const WISH = { revise: 'color', screen: 'tools', block: 'card-grid', accent: '#ffee00' };

  test('changes nothing until its extension is approved, and --yes does not approve it', async () => {
    const dir = copyOf(base);
    await revise(dir, WISH);
    expect(readJson(dir, SYSTEM, 'manifest.json').extensions).toMatchObject([{ kind: 'token', status: 'rejected' }]);
    expect([pagesOf(dir), existsSync(join(dir, SYSTEM, 'extensions.css'))]).toEqual([pagesOf(base), false]);
  });

  test('adds readable tokens once approved, with the gate still open', async () => {
    const dir = copyOf(base);
    const { report } = await revise(dir, { ...WISH, 'approve-extension': true });
    const { gate, tokens } = readSystem(openWorkspace(dir));
    expect([gate.open, report.result.issues]).toEqual([true, []]);
    for (const table of [tokens.light, tokens.dark]) {
      const [action, subtle] = ['action', 'action-subtle'].map((role) => table[`--extension-color-ffee00-${role}`]);
      expect(wcagContrast(action, subtle)).toBeGreaterThanOrEqual(4.5);
    }
    expect(read(dir, TOOLS, 'index.html')).toContain('accent-color-ffee00');
    expect(filesIn(join(dir, SYSTEM, 'extensions'))).toEqual([
      expect.stringMatching(/^\d{4}-\d\d-\d\d-color-ffee00\.md$/),
    ]);
  });

  test('marks the place of a new component', async () => {
    const dir = copyOf(base);
    await revise(dir, {
      revise: 'component',
      component: 'Map <1>',
      purpose: 'Shows where each is.',
      'approve-extension': true,
    });
    expect(read(dir, TOOLS, 'index.html')).toContain('<h2>Map &lt;1&gt;</h2>');
    expect(readJson(dir, SYSTEM, 'manifest.json').extensions).toMatchObject([
      { kind: 'component', status: 'approved', decidedBy: 'Tester' },
    ]);
  });
});

describe('the user’s own pictures', () => {
  const svg = (fill) =>
    `<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><rect width="1" height="1" fill="${fill}"/></svg>`;
  const own = folder({
    'My Logo.svg': svg('red'),
    'photos/a.svg': svg('blue'),
    'photos/Step Ladder.svg': svg('green'),
    'photos/notes.txt': '',
  });

  test('are copied in, and one that is named after a record goes to that record', async () => {
    const dir = await withSystem();
    await unattended(prototypeFlow, dir, {
      ...SMALL,
      browse: 'card-grid',
      logo: `'${join(own, 'My Logo.svg')}'`,
      pictures: join(own, 'photos'),
    });
    const page = read(dir, TOOLS, 'index.html');
    const sources = [...page.matchAll(/<img[^>]* src="([^"]+)"/g)].map(([, src]) => src);
    expect(sources.map((src) => read(dir, TOOLS, src))).toEqual(['red', 'blue', 'green'].map(svg));
    expect(page).toMatch(/step-ladder\.svg((?!<li).)*Step ladder/s);
  });

  test('are refused, by name, when a browser could not show them', async () => {
    const dir = copyOf(base);
    writeFileSync(join(dir, 'phone.jpg'), '\0\0\0\x18ftypheic');
    await expect(revise(dir, { revise: 'logo', 'new-logo': 'phone.jpg' })).rejects.toThrow(
      'phone.jpg is not a picture',
    );
  });
});

test.each([
  ['viewport-mobile', [375], 'on phones only'],
  ['viewport-desktop', [1440], 'on large screens only'],
  ['layout-only', [375, 1440], 'the layout only'],
])('an approval can be limited to %s', async (scope, viewports, words) => {
  const dir = copyOf(base);
  await unattended(prototypeFlow, dir, { slug: 'tools', feedback: 'approve', scope });
  expect(readJson(dir, TOOLS, '.approval.json')).toMatchObject({ approvalScope: scope, viewports });
  expect((await unattended(statusFlow, dir)).report.receipt.body(200).map(plainText).join()).toContain(words);
});
