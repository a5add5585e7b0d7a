import type { Layer } from '../model.ts';
import { THEME_AXIS } from '../modes.ts';
import { readProse } from './design-prose.ts';
import { readGroups } from './groups.ts';
import { parseYaml } from './parse-data.ts';
import type { Part, Reading } from './reading.ts';
import { child, entriesOf, isBranch, type Tree } from './tree.ts';

const ABOUT = /^(version|name|description|omitted)$/;

async function frontMatter(yaml: string, file: string, reading: Reading): Promise<Layer[]> {
  const document = await parseYaml(yaml, file, reading);
  const groups = (tree: Tree): Layer[] => {
    const own = entriesOf(tree).filter(([key, it]) => isBranch(it) && !ABOUT.test(key) && key !== 'modes');
    return readGroups({ ...tree, value: new Map(own) }, reading);
  };
  const modes = entriesOf(child(document, 'modes')).flatMap(([mode, tree]) =>
    groups(tree).map((layer) => ({ ...layer, when: { [THEME_AXIS]: mode } })),
  );
  return [...groups(document), ...modes];
}

/** The tokens in a DESIGN.md's front matter or, when it has none, in its lists and tables. */
export async function readDesignMd(path: string, reading: Reading): Promise<Part> {
  const [text, file] = [reading.text(path), reading.shown(path)];
  const yaml = text.match(/^\s*---[ \t]*\n.*?\n(?=---[ \t]*(\n|$))/s)?.[0];
  const stated = yaml ? await frontMatter(yaml, file, reading) : [];
  const hasAny = stated.some(({ declarations }) => declarations.length);
  if (!hasAny) reading.warn({ file }, 'It has no tokens in front matter, so they are read from its lists and tables.');
  return { format: 'DESIGN.md', name: path, layers: hasAny ? stated : readProse(text.split('\n'), file, reading) };
}
