import { colorOfCss, familiesOf, familyCss } from '../css-values.ts';
import type { Declaration, Layer } from '../model.ts';
import { THEME_AXIS } from '../modes.ts';
import { readGroups } from './groups.ts';
import { parseYaml } from './parse-data.ts';
import type { Part, Reading } from './reading.ts';
import { child, entriesOf, isBranch, type Tree } from './tree.ts';

const ABOUT = /^(version|name|description|omitted)$/;
const VALUE = /#[\da-f]{3,8}\b|\b(rgba?|hsla?|oklch|cubic-bezier)\([^()]*\)|(?<![\w.])[\d.]+(px|r?em|ms)\b/i;
const GROUPS: [RegExp, string][] = [
  [/radi|round|corner|shape/i, 'rounded'],
  [/shadow|elevation|depth/i, 'shadows'],
  [/spac|layout|grid/i, 'spacing'],
  [/typo|font|type|text/i, 'typography'],
  [/motion|anima|duration|easing/i, 'motion'],
];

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

/** A list item or a table row that names something and then gives its value: `- **Primary** (#0a5): buttons`. */
function statementIn(row: string, headings: string): { label: string; css: string } | undefined {
  const cells = row.trim().startsWith('|') ? row.split('|').slice(1) : undefined;
  const text =
    (cells ? `${cells[0]}: ${cells.slice(1).join(' ; ')}` : row.match(/^\s*(?:[-*+]|\d+\.)\s+(.*)/)?.[1]) ?? '';
  const [, label = '', rest = ''] =
    text.replace(/\*\*|__/g, '').match(/^([^:(#—–]{1,60}?)\s*(?:[:—–]|(?=[(#])| - )(.*)$/) ?? [];
  const quoted = rest.match(/`([^`]+)`/)?.[1];
  const isFont = /font|family|typeface/i.test(`${label} ${headings.split('\n').at(-1)}`) && !VALUE.test(rest);
  const family = isFont ? (quoted ?? rest.match(/^\s*([A-Z][\w ,"'-]*?)\s*(?:$|[(;.—–]| - )/)?.[1]) : undefined;
  const stated = quoted && VALUE.test(quoted) ? quoted.replace(/^[\w-]+:\s*|;$/g, '') : rest.match(VALUE)?.[0];
  const css = family ? familiesOf(family).map(familyCss).join(', ') : stated;
  return css && /[\p{L}\p{N}]/u.test(label) ? { label: label.replaceAll('`', '').trim(), css } : undefined;
}

function prose(lines: readonly string[], file: string, reading: Reading): Layer[] {
  const light = new Map<string, Declaration>();
  const dark = new Map<string, Declaration>();
  const headings: string[] = [];
  for (const [index, row] of lines.entries()) {
    const [, level, title] = row.match(/^(#{1,6})\s+(.*)/) ?? [];
    if (level) headings.splice(Math.min(headings.length, level.length - 1), 9, title ?? '');
    const found = row.length < 2000 && statementIn(row, headings.join('\n'));
    if (!found) continue;
    const about = headings
      .toReversed()
      .map((it) => GROUPS.find(([pattern]) => pattern.test(it))?.[1])
      .find(Boolean);
    const group = colorOfCss(found.css) ? 'colors' : (about ?? 'sizes');
    const key =
      found.label
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-') ?? '';
    const [name, into] = [
      `${group}.${key}`,
      headings.slice(1).some((it) => /\bdark\b/i.test(it) && !/light/i.test(it)) ? dark : light,
    ];
    const earlier = into.get(name);
    const place = { file, line: index + 1 };
    if (!earlier) into.set(name, { name, path: [group, key], value: [found.css], ...place });
    else if (earlier.value[0] !== found.css)
      reading.warn(place, `${found.label} has another value on line ${earlier.line}, which is used.`);
    reading.count(file);
  }
  const inDark = dark.size ? [{ when: { [THEME_AXIS]: 'dark' }, declarations: [...dark.values()] }] : [];
  return [{ when: {}, declarations: [...light.values()] }, ...inDark];
}

/** The tokens in a DESIGN.md's front matter or, when it has none, in its lists and tables. */
export async function readDesignMd(path: string, reading: Reading): Promise<Part> {
  const [text, file] = [reading.text(path), reading.shown(path)];
  const yaml = text.match(/^\s*---[ \t]*\n.*?\n(?=---[ \t]*(\n|$))/s)?.[0];
  const stated = yaml ? await frontMatter(yaml, file, reading) : [];
  const hasAny = stated.some(({ declarations }) => declarations.length);
  if (!hasAny) reading.warn({ file }, 'It has no tokens in front matter, so they are read from its lists and tables.');
  return { format: 'DESIGN.md', name: path, layers: hasAny ? stated : prose(text.split('\n'), file, reading) };
}
