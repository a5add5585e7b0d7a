import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CATEGORIES } from '../../../src/core/audit/categories.ts';
import { writeFile } from '../../../src/core/workspace/write.ts';
import { prototypeFlow } from '../../../src/flows/prototype/index.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { draftlineJson } from '../../support/cli.ts';
import { filesIn, read, readJson } from '../../support/folders.ts';
import { play, unattended } from '../../support/play.ts';
import { copyOf, edit, TOOLS, withPrototype, withSystem } from '../../support/projects.ts';

const PERFECT = Object.fromEntries(CATEGORIES.map((category) => [category, 100]));
const EMPTY = `${TOOLS}/pages/tools--empty.html`;
const MARKER = `${TOOLS}/.approval.json`;

await preferEmbeddedBrowser();
const states = 'tools=default+empty,add-tool=default+error';
const base = await withPrototype({ screens: 'tools,add-tool', fields: 'Name, Shelf', states, feedback: 'stop' });

const added = (html) => ['</main>', `${html}</main>`];
const FAULTS = {
  console: added('<script>console.error("The shelf fell over")</script>'),
  links: added('<p>Read <a href="rules.html">the rules</a> first.</p>'),
  visual: added('<p style="width: 200vw">A line that is far too wide.</p>'),
  functional: [/href="add-tool\.html"(?=[^>]*data-transition)/, 'href="../index.html"'],
  ux: added('<p><button style="all: unset; font-size: var(--text-xs)">x</button></p>'),
  performance: added('<script>for (let n = 0; n < 60; n++) fetch("../styles/reset.css?" + n)</script>'),
  content: added('<p>Lorem ipsum dolor sit amet.</p>'),
  accessibility: added('<p><input class="input"></p>'),
};

function withFault(category) {
  const dir = copyOf(base);
  edit(dir, EMPTY, ...FAULTS[category]);
  return dir;
}

const reviewOf = async (dir) => (await unattended(prototypeFlow, dir, { slug: 'tools' })).report.result;

test('as it is generated, every category scores 100', async () => {
  expect(await reviewOf(base)).toMatchObject({ healthScore: 100, categoryScores: PERFECT, blockers: [] });
});

test.each(CATEGORIES)('a planted %s fault lowers that score, and no other', async (category) => {
  const dir = withFault(category);
  const { categoryScores, issues } = await reviewOf(dir);
  expect(categoryScores[category]).toBeLessThan(100);
  expect({ ...categoryScores, [category]: 100 }).toEqual(PERFECT);
  expect(read(dir, TOOLS, '_reviews', category === 'accessibility' ? 'a11y.md' : 'polish.md')).toContain(issues[0].id);
});

describe('approval is blocked', () => {
  const APPROVE = ['prototype', '--slug', 'tools', '--feedback', 'approve', '--yes'];

  test('by a serious finding, until a reason is given, which is recorded', async () => {
    const dir = withFault('links');
    const blocked = await draftlineJson(dir, APPROVE);
    expect(blocked).toMatchObject({ code: 3, status: 'blocked', error: { code: 'approval-blocked' } });
    expect(await draftlineJson(dir, ['resume', blocked.run, '--override', ' '])).toMatchObject({ code: 2 });
    expect(existsSync(join(dir, MARKER))).toBe(false);

    const reason = 'The rules page comes next week.';
    expect(await draftlineJson(dir, ['resume', blocked.run, '--override', reason])).toMatchObject({ code: 0 });
    expect(readJson(dir, MARKER).override).toEqual({
      reason,
      blockers: [expect.stringContaining('A link leads nowhere')],
    });
  });

  test('by a rubric under 9, and Enter alone does not override it', async () => {
    const dir = copyOf(base);
    edit(dir, EMPTY, ...added('<p style="color: #301010; margin: 13px; padding: 7px">Ask at the desk.</p>'));
    const { asked, report } = await play(prototypeFlow, dir, { work: 'continue', feedback: 'approve', override: [''] });
    expect(asked.at(-1)).toMatchObject({ id: 'override', notice: expect.stringContaining('Give a reason') });
    expect(report.result).toMatchObject({ approval: 'draft', blockers: [expect.stringContaining('rubric')] });
  });

  test('by a fault that is made while the verdict is being asked for', async () => {
    const dir = copyOf(base);
    function feedback() {
      edit(dir, EMPTY, ...FAULTS.links);
      return 'approve';
    }
    expect((await play(prototypeFlow, dir, { work: 'continue', feedback })).ids.at(-1)).toBe('override');
  });
});

test('a prototype that was written by hand is reviewed and approved as it is, with no Revise', async () => {
  const dir = await withSystem();
  const files = {
    'index.html': `<!doctype html><html lang="en"><meta charset="utf-8"><title>Shed</title>
<meta name="viewport" content="width=device-width"><link rel="stylesheet" href="styles/site.css">
<main><h1>Shed</h1><p class="empty">No tools yet. Go back to <a href="index.html">the start</a>.</p></main>`,
    'styles/site.css': `@import "../../_design-system/tokens.css";
body { color: var(--color-fg); background: var(--color-bg); font-family: var(--font-body); }
a, a:hover, a:active, a:focus, a[aria-disabled] { color: var(--color-action); }`,
  };
  for (const [path, content] of Object.entries(files)) writeFile(dir, `${TOOLS}/${path}`, content);

  const script = { work: 'continue', feedback: 'approve' };
  const { asked, report } = await play(prototypeFlow, dir, script, { flags: { viewports: '375' } });
  expect(asked.at(-1).choices.map(({ value }) => value)).not.toContain('revise');
  expect(report.result).toMatchObject({ approval: 'approved', design: null, rubricScore: 9, partial: false });
  for (const [path, content] of Object.entries(files)) expect(read(dir, TOOLS, path)).toBe(content);
  expect(filesIn(join(dir, TOOLS))).not.toContain('design.json');

  appendFileSync(join(dir, TOOLS, 'styles/site.css'), 'h1 { margin: 0; }');
  expect((await draftlineJson(dir, ['status'])).result.prototypes).toMatchObject([{ approval: 'stale' }]);
});
