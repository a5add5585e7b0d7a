import { type ParserPlugin, parse } from '@babel/parser';
import type { Node, ObjectProperty } from '@babel/types';
import { errorMessage, Problem } from '../../problem.ts';
import { kebabCase } from '../../text/words.ts';
import type { SourceFile } from './css.ts';
import { joinStyles, positionsIn, type Statement, type Styles } from './statements.ts';
import { tailwindStyles } from './tailwind.ts';

/** React adds `px` to a bare number for these. */
const TAKES_PIXELS =
  /^(padding|margin|inset)|(gap|width|height|radius|offset)$|^(top|right|bottom|left|font-size|letter-spacing|flex-basis)$/;

/** Constants may name each other in a circle. */
const MOST_STEPS = 8;

const isNode = (value: unknown): value is Node => typeof (value as Node | undefined)?.type === 'string';

function nodesBelow(top: Node): Node[] {
  const nodes = [top];
  for (const node of nodes) for (const child of Object.values(node).flat()) if (isNode(child)) nodes.push(child);
  return nodes;
}

const keyOf = ({ key, computed }: ObjectProperty): string | undefined =>
  key.type === 'StringLiteral' ? key.value : key.type === 'Identifier' && !computed ? key.name : undefined;

/** The literals that an expression can come to, through conditions and the file's own constants. */
function outcomesOf(node: Node | null | undefined, constants: ReadonlyMap<string, Node>, depth: number = 0): Node[] {
  const of = (...nodes: (Node | null | undefined)[]): Node[] =>
    nodes.flatMap((it) => outcomesOf(it, constants, depth + 1));
  if (!node || depth > MOST_STEPS) return [];
  if (node.type === 'ConditionalExpression') return of(node.consequent, node.alternate);
  if (node.type === 'LogicalExpression') return of(node.left, node.right);
  if (node.type === 'ArrayExpression') return of(...node.elements);
  if (node.type === 'Identifier') return of(constants.get(node.name));
  if (node.type === 'SpreadElement') return of(node.argument);
  if ('expression' in node && isNode(node.expression)) return of(node.expression);
  // StyleSheet.create({ ... })
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression')
    return of(node.arguments[0]).filter(({ type }) => type === 'ObjectExpression');
  if (node.type !== 'MemberExpression') return [node];
  const name = node.property.type === 'Identifier' && !node.computed ? node.property.name : undefined;
  const members = of(node.object).flatMap((it) => (it.type === 'ObjectExpression' ? it.properties : []));
  return of(
    ...members.map((it) => (it.type === 'ObjectProperty' && (name ?? keyOf(it)) === keyOf(it) ? it.value : undefined)),
  );
}

/** A stretch of JavaScript in a file. */
export interface Script {
  code: string;
  offset: number;
  /** It is the value of a style attribute, and not a module. */
  isStyle?: boolean;
}

function parseScript({ code, offset, isStyle }: Script, { file, text }: SourceFile): Node {
  const plugins: ParserPlugin[] = ['decorators', 'typescript', ...(/\.[cm]?ts$/.test(file) ? [] : (['jsx'] as const))];
  try {
    return parse(isStyle ? `(${code})` : code, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      plugins,
    }).program;
  } catch (error) {
    const { line } = positionsIn(text)(offset + ((error as { pos?: number }).pos ?? 0));
    const message = `${file} has broken code on line ${line}: ${errorMessage(error).replace(/\.? ?\(\d+:\d+\)$/, '')}.`;
    throw new Problem('input', 'broken-file', message, 'Correct that line, then try again.');
  }
}

/** Style props, and Tailwind's arbitrary values in any string. */
export function scriptStyles(script: Script, source: SourceFile): Styles {
  const nodes = nodesBelow(parseScript(script, source));
  const shift = script.offset - (script.isStyle ? 1 : 0);
  const isNative = /from ['"](react-native|next\/og|@vercel\/og|satori|@react-(pdf|email)\/[\w-]+)['"]/.test(
    script.code,
  );
  const textsOf = (node: Node): [text: string, offset: number][] => {
    const ranges =
      node.type === 'StringLiteral'
        ? [[(node.start ?? 0) + 1, (node.end ?? 0) - 1]]
        : node.type === 'TemplateLiteral'
          ? node.quasis.map(({ start, end }) => [start, end])
          : [];
    return ranges.map(([start, end]) => [
      source.text.slice(shift + (start ?? 0), shift + (end ?? 0)),
      shift + (start ?? 0),
    ]);
  };
  const constants = new Map(
    nodes.flatMap((it) =>
      it.type === 'VariableDeclarator' && it.id.type === 'Identifier' && it.init
        ? [[it.id.name, it.init] as const]
        : [],
    ),
  );

  const statements = new Map<number, Statement>();
  const read = new Set<Node>();
  function readStyle(style: Node | null | undefined): void {
    for (const object of outcomesOf(style, constants)) {
      if (object.type !== 'ObjectExpression' || read.has(object)) continue;
      read.add(object);
      for (const member of object.properties) {
        if (member.type !== 'ObjectProperty') readStyle(member);
        else readProperty(keyOf(member) ?? '', member.value, object.start ?? 0);
      }
    }
  }
  function readProperty(key: string, value: Node, rule: number): void {
    const property = key.startsWith('--') ? key : kebabCase(key);
    const add = (text: string, offset: number, syntax: Statement['syntax']): unknown =>
      statements.set(offset, {
        property,
        value: text,
        offset,
        syntax: isNative ? 'native' : syntax,
        rule,
        context: '',
      });
    // A constant may serve other code too, so only what is written in the style is its value.
    for (const node of outcomesOf(value, new Map())) {
      const written = source.text.slice(shift + (node.start ?? 0), shift + (node.end ?? 0));
      const isPixels = /^-?[\d.]+$/.test(written) && TAKES_PIXELS.test(property) && property !== 'line-height';
      if (isPixels && !script.isStyle) add(`${written}px`, shift + (node.start ?? 0), 'number');
      for (const [text, offset] of textsOf(node)) add(text, offset, 'inline');
    }
  }
  for (const node of nodes) {
    if (node.type === 'JSXAttribute' && node.name.name === 'style') readStyle(node.value);
    if (node.type === 'Program' && script.isStyle) readStyle(node.body[0]);
  }
  const classes = nodes.flatMap(textsOf).map((it) => tailwindStyles(...it));
  return joinStyles([{ statements: [...statements.values()], declared: [] }, ...classes]);
}
