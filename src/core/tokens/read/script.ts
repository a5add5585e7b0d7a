import { familiesOf, familyCss } from '../css-values.ts';
import type { Declaration, TokenType } from '../model.ts';
import { runInChild } from './child.ts';
import { readCss } from './css.ts';
import { readGroups } from './groups.ts';
import { lineOfKeys } from './line-of-keys.ts';
import { parseJson } from './parse-data.ts';
import { cssPieces } from './pieces.ts';
import { brokenAt, type Part, type Reading, someOf } from './reading.ts';
import { evaluateScript } from './script-job.ts';
import { entriesOf, isBranch, itemsOf, type Tree } from './tree.ts';

/** These hold rules, not values. */
const NOT_TOKENS = /^(keyframes|typography|container|data|aria|supports)$/;
const TYPES: Record<string, TokenType> = { colors: 'color', fontFamily: 'fontFamily', fontWeight: 'fontWeight' };

/** A theme's values by their keys. A font size may bring a line height, or an object of settings, with it. */
function valuesOf(tree: Tree, keys: string[]): [keys: string[], css: string][] {
  if (isBranch(tree)) return entriesOf(tree).flatMap(([key, member]) => valuesOf(member, [...keys, key]));
  if (!Array.isArray(tree.value)) return tree.value === null ? [] : [[keys, String(tree.value)]];
  const items = itemsOf(tree);
  const settings = items.filter(isBranch).flatMap((it) => valuesOf(it, keys));
  const words = items.filter((it) => !isBranch(it)).flatMap((it) => valuesOf(it, keys).map(([, css]) => css));
  const [size = '', lineHeight] = words;
  if (keys[0] === 'fontSize')
    return [
      [keys, size],
      ...(lineHeight ? valuesOf({ ...tree, value: lineHeight }, [...keys, 'lineHeight']) : settings),
    ];
  const names =
    keys[0] === 'fontFamily'
      ? words.flatMap(familiesOf).map((it) => (it.startsWith('var(') ? it : familyCss(it)))
      : words;
  return [...(names.length ? [[keys, names.join(', ')] as [string[], string]] : []), ...settings];
}

function cssOf(styles: unknown): string {
  return Object.entries(styles ?? {})
    .map(([key, value]) =>
      typeof value === 'object' ? `${key} { ${cssOf(value)} }` : key.startsWith('--') ? `${key}: ${value};` : '',
    )
    .join(' ');
}

/** A Tailwind 3 config, or a module that exports tokens. This runs the project's code. */
export async function readScript(path: string, reading: Reading): Promise<Part> {
  const [code, file] = [reading.text(path), reading.shown(path)];
  reading.options.onRun?.(file);
  const output = await runInChild(evaluateScript, { path, code }, path, reading);
  if ('error' in output) throw brokenAt({ file, line: output.line }, `it stopped with an error: ${output.error}`);
  for (const imported of output.files) reading.files.add(imported);
  if (output.absent.length) {
    reading.warn({ file }, `Not installed, so whatever it takes from them is left out: ${someOf(output.absent)}.`);
  }
  const tree = parseJson(output.json ?? '{}', file, reading);
  if (!output.isTailwind) {
    const layers = readGroups(tree, reading);
    for (const it of layers.flatMap(({ declarations }) => declarations)) it.line = lineOfKeys(code, it.path);
    return { format: 'JavaScript', name: path, layers };
  }

  const rules = entriesOf(tree)
    .map(([name]) => name)
    .filter((name) => NOT_TOKENS.test(name));
  if (rules.length) reading.warn({ file }, `Left out, as rules rather than values: ${someOf(rules)}.`);
  const declarations = valuesOf(tree, [])
    .filter(([[section = ''], css]) => !NOT_TOKENS.test(section) && !css.includes('\0'))
    .map(([keys, css]): Declaration => {
      reading.count(file);
      return {
        name: keys.join('.'),
        path: keys.filter((key) => key !== 'DEFAULT'),
        type: keys.length === 2 || keys[0] === 'colors' ? TYPES[keys[0] ?? ''] : undefined,
        value: cssPieces(css.replace(/\s*\/\s*<alpha-value>/g, '').replaceAll('<alpha-value>', '1')),
        file,
        line: lineOfKeys(code, keys),
      };
    });
  const { layers } = readCss(path, reading, output.baseStyles.map(cssOf).join(' '));
  return { format: 'Tailwind 3', name: path, layers: [{ when: {}, declarations }, ...layers] };
}
