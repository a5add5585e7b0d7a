import '../../support/no-browser.ts';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseArguments } from '../../../src/cli/arguments.ts';
import { auditPages } from '../../../src/core/audit/audit.ts';
import { openWorkspace } from '../../../src/core/workspace/workspace.ts';
import { prototypeFlow } from '../../../src/flows/prototype/index.ts';
import { AREAS } from '../../../src/flows/prototype/revise/changes.ts';
import { HAS_SH, shellWords } from '../../support/cli.ts';
import { filesIn, read, readJson } from '../../support/folders.ts';
import { BACK, LEAVE, play, unattended } from '../../support/play.ts';
import { copyOf, SMALL, TOOLS, withPrototype, withSystem, workIn } from '../../support/projects.ts';

const TWO_SCREENS = { screens: 'tools,add-tool', fields: 'Name, Shelf, Maker', states: 'tools=default+empty' };
const FORM = 'pages/add-tool.html';
const inOrder = (text, ...parts) => expect(text).toMatch(new RegExp(parts.join('.*'), 's'));

const base = await withPrototype({ ...TWO_SCREENS, feedback: 'stop' });

const revising = (dir, answers, options) =>
  play(prototypeFlow, dir, { work: 'continue', feedback: ['revise', 'approve'], ...answers }, options);

const field = (action, more) => ({ revise: 'field', action, ...more });
const block = (action, item) => ({ revise: 'block', screen: 'tools', action, item });
const screen = (action, more) => ({ revise: 'screen', action, ...more });
const RETITLE = { revise: 'wording', screen: 'add-tool', item: 'title', text: 'Lend us a tool' };

/** Each check is given a reader of the prototype's files, and must hold after the revision but not before. */
const REVISIONS = {
  'wording reword': [RETITLE, (page) => inOrder(page(FORM), '<h1>Lend us a tool')],
  'field add': [field('add', { text: 'Weight: number' }), (page) => inOrder(page(FORM), 'Maker', 'Weight')],
  'field change': [field('change', { item: 'shelf', text: 'Rack' }), (page) => inOrder(page(FORM), 'Rack', 'Maker')],
  'field require': [
    field('require', { item: 'shelf' }),
    (page) => expect(page(FORM)).toMatch(/<input[^>]*"shelf"[^>]* required/),
  ],
  'field remove': [field('remove', { item: 'shelf' }), (page) => expect(page(FORM)).not.toContain('Shelf')],
  'field move-up': [field('move-up', { item: 'maker' }), (page) => inOrder(page(FORM), '>Maker', '>Shelf')],
  'field move-down': [field('move-down', { item: 'shelf' }), (page) => inOrder(page(FORM), '>Maker', '>Shelf')],
  'block add': [block('add', 'detail'), (page) => inOrder(page('index.html'), 'data-block="detail"')],
  'block remove': [block('remove', 'table'), (page) => expect(page('index.html')).not.toContain('<table')],
  'block move-up': [block('move-up', 'table'), (page) => inOrder(page('index.html'), '<table', '<h1')],
  'block move-down': [block('move-down', 'page-header'), (page) => inOrder(page('index.html'), '<table', '<h1')],
  'screen add': [screen('add', { item: 'tool' }), (page) => inOrder(page('index.html'), 'href="pages/tool.html')],
  'screen add-blank': [screen('add-blank', { text: 'Help' }), (page) => inOrder(page('pages/help.html'), '<h1>Help')],
  'screen remove': [screen('remove', { item: 'add-tool' }), (page) => expect(() => page(FORM)).toThrow()],
  'screen menu': [
    screen('menu', { item: 'add-tool' }),
    (page) => expect(page('index.html').match(/<nav.*?<\/nav>/s)[0]).toContain(FORM),
  ],
  'screen move-up': [
    screen('move-up', { item: 'add-tool' }),
    (page) => inOrder(page('content/copy.md'), '# Add tool', '# Tools'),
  ],
  'screen move-down': [
    screen('move-down', { item: 'tools' }),
    (page) => inOrder(page('content/copy.md'), '# Add tool', '# Tools'),
  ],
  'block swap': [block('swap', 'table.list'), (page) => inOrder(page('index.html'), 'class="list"')],
  'screen rename': [screen('rename', { item: 'add-tool', text: 'Lend' }), (page) => inOrder(page(FORM), '<h1>Lend')],
  'link link': [
    { revise: 'link', screen: 'tools', item: 'table.more', to: 'add-tool' },
    (page) => inOrder(page('index.html'), `href="${FORM}" data-transition="tools-table-more"`),
  ],
  'records add': [
    { revise: 'records', action: 'add', item: 'of-tool', text: 'loan' },
    (page) => inOrder(page('pages/add-loan.html'), '<option>Cordless drill'),
  ],
  'records examples': [
    { revise: 'records', action: 'examples', text: 'Awl, Adze' },
    (page) => inOrder(page('index.html'), '>Awl<', '>Adze<'),
  ],
  'name rename': [{ revise: 'name', text: 'Shed' }, (page) => inOrder(page('index.html'), '<title>Tools · Shed')],
  states: [
    { revise: 'states', 'new-states': 'tools=default+loading' },
    (page) => inOrder(page('pages/tools--loading.html'), 'data-state="loading"'),
  ],
};

test('every kind of revision has a case here', () => {
  const kinds = AREAS.flatMap((area) => area.actions.map((action) => `${area.value} ${action.value}`));
  // Undo needs an earlier revision, and is tested with the feedback loop.
  expect([...Object.keys(REVISIONS), 'undo undo']).toEqual(expect.arrayContaining(kinds));
});

test.each(Object.entries(REVISIONS))('%s changes the pages, and is counted', async (_, [answers, check]) => {
  const dir = copyOf(base);
  const page = (path) => read(dir, TOOLS, path);
  expect(() => check(page)).toThrow();
  const outcome = await revising(dir, { ...answers, override: 'It is only a test.' });
  expect(outcome.problem ?? outcome.status).toBe('done');
  check(page);
  expect(readJson(dir, TOOLS, '.approval.json').feedbackRounds).toBe(1);
});

test('only the pages that changed are audited again, unless Run reviews is chosen', async () => {
  const dir = copyOf(base);
  auditPages.mockClear();
  const reword = { ...RETITLE, item: 'form.submit' };
  await revising(dir, { ...reword, feedback: ['revise', 'review', 'approve'] });
  const [afterRevision, afterReview, ...others] = auditPages.mock.calls.map(([{ pages }]) =>
    pages.map(({ path }) => path),
  );
  expect(afterRevision).toContain(FORM);
  expect(afterRevision).not.toContain('index.html');
  expect(afterReview.toSorted()).toEqual(filesIn(join(dir, TOOLS)).filter((path) => path.endsWith('.html')));
  expect([others, readJson(dir, TOOLS, '.approval.json').feedbackRounds]).toEqual([[], 1]);
});

test('the next verdict is round 2 of the same step, and Back does not undo the change', async () => {
  const { asked } = await revising(copyOf(base), { ...RETITLE, feedback: ['revise', BACK, 'stop'] });
  const [first, second, third] = asked.filter(({ id }) => id === 'feedback');
  expect(second).toMatchObject({ step: first.step, of: first.of, round: 2 });
  expect(third.notice).toContain('The change is made');
});

test('a revision that would not work is explained in place', async () => {
  const dir = copyOf(base);
  const { asked } = await revising(dir, field('add', { text: ['Shelf', 'A, B', LEAVE] }));
  expect(asked.slice(-2)).toMatchObject([
    { id: 'text', draft: 'Shelf', notice: expect.stringContaining('already has a field') },
    { id: 'text', draft: 'A, B', notice: expect.stringContaining('more than one field') },
  ]);
  expect(readJson(dir, TOOLS, 'design.json').revisions).toEqual([]);
});

describe('a run that is killed around a revision', () => {
  test.each(['block add', 'field require', 'screen remove'])('makes %s once', async (kind) => {
    const [answers] = REVISIONS[kind];
    const dir = copyOf(base);
    // What a kill would leave: the folder as each task begins, and as it ends but before the run is saved.
    const moments = [];
    const work = ({ title }) => {
      const last = moments.at(-1);
      if (last || title === 'Make the change') moments.push(copyOf(dir));
      if (moments.length === 2) {
        const unsaved = copyOf(last);
        cpSync(join(dir, TOOLS), join(unsaved, TOOLS), { recursive: true });
        moments.push(unsaved);
      }
      return () => {};
    };
    const { run } = await revising(dir, { ...answers, override: 'A test.' }, { work });
    expect(moments.length).toBeGreaterThan(4);
    for (const moment of moments.slice(0, 5)) {
      await play(prototypeFlow, moment, { feedback: 'approve', override: 'A test.' }, { resume: run });
      expect(workIn(join(moment, TOOLS))).toEqual(workIn(join(dir, TOOLS)));
    }
  });
});

test.runIf(HAS_SH)('the printed command repeats revisions of different kinds', async () => {
  const [dir, again] = [await withSystem(), await withSystem()];
  const script = {
    feedback: ['revise', 'revise', 'revise', 'approve'],
    revise: ['wording', 'field', 'field'],
    action: ['add', 'remove'],
    item: ['title', 'shelf'],
    text: ['Our "tools"', 'Weight: number'],
  };
  const { repeat } = await play(prototypeFlow, dir, script, { flags: { ...SMALL, ...TWO_SCREENS } });
  const { flags } = parseArguments(prototypeFlow, shellWords(repeat[0]).slice(2), openWorkspace(again));
  expect((await unattended(prototypeFlow, again, flags)).problem).toBeUndefined();
  expect(readJson(again, TOOLS, '.approval.json').feedbackRounds).toBe(3);
  expect(workIn(again)).toEqual(workIn(dir));
});
