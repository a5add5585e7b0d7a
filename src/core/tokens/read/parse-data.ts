import { printParseErrorCode, visit } from 'jsonc-parser';
import { errorMessage } from '../../problem.ts';
import { MAX_NESTING, overLimit } from '../limits.ts';
import type { Place } from '../model.ts';
import { brokenAt, type Reading } from './reading.ts';
import type { Tree } from './tree.ts';

/** YAML aliases can multiply a small file. */
const MAX_YAML_VALUES = 2_000_000;

const tooDeep = ({ file, line }: Place) =>
  overLimit(`${file}:${line}: it is nested more than ${MAX_NESTING} levels deep.`, 'Check that it is a token file.');

function setKey(map: Map<string, Tree>, key: string, tree: Tree, reading: Reading): void {
  const earlier = map.get(key);
  if (earlier) reading.warn(tree, `"${key}" is there twice. This one is used, not the one on line ${earlier.line}.`);
  map.set(key, tree);
}

export function parseJson(text: string, file: string, reading: Reading): Tree {
  const top: Tree[] = [];
  const open: (Tree[] | Map<string, Tree>)[] = [top];
  let key = '';
  let keyLine = 0;
  const add = (value: Tree['value'], line: number): void => {
    const parent = open.at(-1) as Tree[] | Map<string, Tree>;
    if (Array.isArray(parent)) parent.push({ value, file, line: line + 1 });
    else setKey(parent, key, { value, file, line: keyLine + 1 }, reading);
  };
  const begin = (value: Tree[] | Map<string, Tree>, line: number): void => {
    add(value, line);
    if (open.push(value) > MAX_NESTING) throw tooDeep({ file, line: line + 1 });
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin(new Map(), line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line) {
        key = name;
        keyLine = line;
      },
      onLiteralValue: (value, _offset, _length, line) => add(value, line),
      onError(code, _offset, _length, line) {
        const cause = printParseErrorCode(code).replace(/(?<=.)[A-Z]/g, ' $&');
        throw brokenAt({ file, line: line + 1 }, `this is not valid JSON: ${cause.toLowerCase()}`);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0] ?? { value: null, file, line: 1 };
}

async function parseJson5(text: string, file: string, reading: Reading): Promise<Tree> {
  const { parse, evaluate } = await import('@humanwhocodes/momoa');
  type Node = ReturnType<typeof parse>['body'];
  function convert(node: Node, depth: number, line: number = node.loc.start.line): Tree {
    if (depth > MAX_NESTING) throw tooDeep({ file, line });
    if (node.type === 'Array') return { file, line, value: node.elements.map((it) => convert(it.value, depth + 1)) };
    if (node.type !== 'Object') return { file, line, value: evaluate(node) as Tree['value'] };
    const value = new Map<string, Tree>();
    for (const { name, value: member } of node.members) {
      const key = name.type === 'Identifier' ? name.name : name.value;
      setKey(value, key, convert(member, depth + 1, name.loc.start.line), reading);
    }
    return { file, line, value };
  }
  let body: Node;
  try {
    body = parse(text, { mode: 'json5' }).body;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep({ file, line: 1 });
    const cause = errorMessage(error).replace(/ ?\(\d+:\d+\)$/, '');
    throw brokenAt({ file, line: (error as Partial<Place>).line ?? 1 }, `this is not valid JSON5: ${cause}`);
  }
  return convert(body, 0);
}

export async function parseYaml(text: string, file: string, reading: Reading): Promise<Tree> {
  const { isAlias, isMap, isScalar, isSeq, isNode, LineCounter, parseDocument } = await import('yaml');
  const lineCounter = new LineCounter();
  // The library's own check for repeated keys takes quadratic time, and so does its search for an anchor.
  const document = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false });
  const [error] = document.errors;
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line;
  if (error) throw brokenAt({ file, line: lineAt(error.pos[0]) }, `this is not valid YAML: ${error.message}`);
  const anchors = new Map<string, unknown>();
  let values = 0;
  function convert(node: unknown, depth: number, line: number): Tree {
    if (depth > MAX_NESTING) throw tooDeep({ file, line });
    if (++values > MAX_YAML_VALUES) throw overLimit(`${file} unfolds into too many values.`, 'Use fewer YAML aliases.');
    if (isAlias(node)) return convert(anchors.get(node.source), depth + 1, line);
    if (isNode(node) && node.anchor) anchors.set(node.anchor, node);
    if (isSeq(node)) return { file, line, value: node.items.map((item) => convert(item, depth + 1, line)) };
    if (!isMap(node)) {
      // Without quotes, YAML takes #c33 for a comment.
      const hex = isScalar(node) && node.value === null ? node.comment?.match(/^[\da-f]{3,8}\b/i)?.[0] : undefined;
      return { file, line, value: hex ? `#${hex}` : isScalar(node) ? (node.value as Tree['value']) : null };
    }
    // Without quotes, it takes {color.brand} for a mapping.
    const [only] = node.items;
    if (node.flow && node.items.length === 1 && only?.value === null) return { file, line, value: `{${only.key}}` };
    const value = new Map<string, Tree>();
    const inherited: [string, Tree][] = [];
    for (const { key, value: member } of node.items) {
      const name = isScalar(key) ? (key.source ?? String(key.value)) : String(key);
      const tree = convert(member, depth + 1, isNode(key) ? lineAt(key.range?.[0]) : line);
      if (name === '<<' && tree.value instanceof Map) inherited.push(...tree.value);
      else setKey(value, name, tree, reading);
    }
    return { file, line, value: new Map([...inherited, ...value]) };
  }
  return convert(document.contents, 0, 1);
}

/** JSON, with or without comments and trailing commas, JSON5 or YAML, as the file's name says. */
export async function parseData(path: string, reading: Reading, askedAt?: Place): Promise<Tree> {
  const [text, file] = [reading.text(path, askedAt), reading.shown(path)];
  if (/\.ya?ml$/i.test(path)) return parseYaml(text, file, reading);
  return /\.json5$/i.test(path) ? parseJson5(text, file, reading) : parseJson(text, file, reading);
}
