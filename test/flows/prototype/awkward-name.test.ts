import '../../support/no-browser.ts';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { parse } from 'parse5';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { plainText } from '../../../src/core/text/lines.ts';
import { prototypeFlow } from '../../../src/flows/prototype/index.ts';
import { panelLines } from '../../../src/screens/wizard/panel.ts';
import { filesIn, folder, read } from '../../support/folders.ts';
import { play } from '../../support/play.ts';
import { AWKWARD_NAME, TOOLS } from '../../support/projects.ts';

const nodesOf = (node) => [node, ...((node.content ?? node).childNodes ?? []).flatMap(nodesOf)];
const textOf = (node) => nodesOf(node).flatMap(({ value }) => value ?? []);

async function make(name, example) {
  const dir = folder();
  const script = { name, starter: 'records', noun: 'beehive', examples: example, depth: 'realistic', approve: 'all' };
  const { asked } = await play(prototypeFlow, dir, { ...script, feedback: 'approve' }, { flags: { slug: 'tools' } });
  return { dir, asked };
}

const EXAMPLE = '</script><i>蜂</i>';
const awkward = await make(AWKWARD_NAME, EXAMPLE);

test('the name is text in every page and in the styleboard, which have the same elements as with a plain name', async () => {
  const plain = await make('Apiary', 'Orchard');
  const pages = filesIn(awkward.dir).filter((path) => path.endsWith('.html'));
  const shape = (nodes) =>
    nodes.flatMap(({ tagName, attrs }) => (tagName ? [[tagName, ...attrs.map(({ name }) => name)].join(' ')] : []));
  expect(pages.length).toBeGreaterThan(10);
  for (const path of pages) {
    const [nodes, plainNodes] = [awkward, plain].map(({ dir }) => nodesOf(parse(read(dir, path))));
    for (const tag of ['title', 'body']) {
      expect(textOf(nodes.find(({ tagName }) => tagName === tag)).join(''), path).toContain(AWKWARD_NAME);
    }
    expect(new Set(shape(nodes)), path).toEqual(new Set(shape(plainNodes)));
  }
});

test('Markdown holds no live tag, and the sample data is still a script', () => {
  const notes = filesIn(awkward.dir).filter((path) => path.endsWith('.md'));
  expect(notes.filter((path) => /(?<!\\)<\/?[bi]>/.test(read(awkward.dir, path)))).toEqual([]);
  const window = {};
  runInNewContext(read(join(awkward.dir, TOOLS, 'scripts/data.js')), Object.assign(window, { window }));
  expect(JSON.stringify({ ...window, window: undefined })).toContain(EXAMPLE);
});

test('every page of every panel is a straight box, at any width and in both views', () => {
  let named = 0;
  for (const asking of awkward.asked) {
    const panel = asking.panel(asking.answer);
    for (const turned of panel?.pages.keys() ?? []) {
      for (const [width, flipped] of [30, 41, 63, 78, 110].flatMap((it) => [
        [it, false],
        [it, true],
      ])) {
        const view = { turned, flipped, turnKeys: '← →', flipKey: 'v' };
        const rows = panelLines(panel, view, { width, height: 40 }).map(plainText);
        const widths = [...new Set(rows.map((row) => stringWidth(row)))];
        expect(widths.length === 1 && widths[0] <= width, `${asking.id}\n${rows.join('\n')}`).toBe(true);
        named += Number(rows.join().includes(AWKWARD_NAME));
      }
    }
  }
  expect(named).toBeGreaterThan(0);
});
