import {
  type AtRule,
  type Container,
  CssSyntaxError,
  type Node,
  type Parser,
  parse,
  type Root,
  type Rule,
} from 'postcss';
import { Problem } from '../../problem.ts';
import { positionsIn, type Statement, type Styles } from './statements.ts';
import { tailwindStyles } from './tailwind.ts';
import { type LintFinding, suspectsIn } from './values.ts';

export interface LintOptions {
  /** The custom properties that other files declare. Without it, variables are not checked. */
  declared?: ReadonlySet<string>;
}

/** A stretch of CSS in a file. */
export interface Stretch {
  css: string;
  offset: number;
  syntax: 'css' | 'sass' | 'inline';
}

export interface SourceFile {
  file: string;
  text: string;
}

// var() does not work in these, so a token cannot be asked for.
const TAKES_NO_TOKENS = /^(property|font-face|font-palette-values|counter-style)$/i;

function contextOf(node: Node | undefined): string {
  if (node?.type !== 'rule' && node?.type !== 'atrule') return '';
  const own = node.type === 'rule' ? (node as Rule).selector : `@${(node as AtRule).name} ${(node as AtRule).params}`;
  return `${contextOf(node.parent as Node)} ${own}`.trim();
}

function parseStretch({ css, offset }: Stretch, { file, text }: SourceFile, parser: Parser<Root>): Root {
  try {
    return parser(css, { map: false });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const line = positionsIn(text)(offset).line + (error.line ?? 1) - 1;
    const message = `${file} has broken CSS: ${error.reason.toLowerCase()} on line ${line}.`;
    throw new Problem('input', 'broken-file', message, 'Correct that line, then try again.');
  }
}

export function cssStyles(stretch: Stretch, source: SourceFile, parser: Parser<Root> = parse): Styles {
  const statements: Statement[] = [];
  const declared: string[] = [];
  const { css, syntax } = stretch;
  function read(parent: Container): void {
    const context = (): string => contextOf(parent as Node);
    // What a CSS module exports is read by JavaScript, which needs the values themselves.
    if ((parent as Rule).selector === ':export') return;
    const takesTokens = !(parent.type === 'atrule' && TAKES_NO_TOKENS.test((parent as AtRule).name));
    for (const node of parent.nodes ?? []) {
      const start = node.source?.start?.offset ?? 0;
      if (node.type === 'decl' && takesTokens) {
        // The raw value still has its comments, and so its true length.
        const raw = node.raws.value as { raw: string; scss?: string } | undefined;
        const value = raw?.scss ?? raw?.raw ?? node.value;
        const offset = stretch.offset + Math.max(start, css.indexOf(value, start + node.prop.length));
        // Sass writes `font: { size: 1px }` for font-size.
        const outer = (parent as Rule).selector?.match(/^([\w-]+):$/)?.[1];
        statements.push({
          property: outer ? `${outer}-${node.prop}` : node.prop,
          value,
          offset,
          syntax,
          context,
          rule: parent,
        });
      }
      if (node.type === 'atrule') {
        const offset = stretch.offset + Math.max(start, css.indexOf(node.params, start));
        if (node.name === 'property') declared.push(node.params);
        if (node.name === 'apply') statements.push(...tailwindStyles(node.params, offset).statements);
        // The arguments of a mixin that has a block are mostly breakpoints, which end up in a media query.
        if (node.name === 'include' && !node.nodes)
          statements.push({ property: '@include', value: node.params, offset, syntax, context, rule: parent });
      }
      if ('nodes' in node) read(node);
    }
  }
  read(parseStretch(stretch, source, parser));
  return { statements, declared };
}

/** Judges all the CSS of one file together, since any part may declare a variable that another reads. */
export function findingsOf(styles: Styles, { file, text }: SourceFile, { declared }: LintOptions): LintFinding[] {
  const own = new Set([...styles.declared, ...styles.statements.map(({ property }) => property)]);
  const isUndefined = (name: string): boolean => declared !== undefined && !declared.has(name) && !own.has(name);
  const positionOf = positionsIn(text);
  return styles.statements.flatMap(({ property, value: written, offset: start }) =>
    suspectsIn(property, written)
      .filter(({ kind, value }) => kind !== 'undefined-variable' || isUndefined(value))
      .map(({ value, kind, offset }) => ({ file, line: positionOf(start + offset).line, value, kind, property })),
  );
}

/** The values in a stylesheet that should have been tokens. */
export const lintCss = (text: string, file: string, options: LintOptions = {}): LintFinding[] =>
  findingsOf(cssStyles({ css: text, offset: 0, syntax: 'css' }, { file, text }), { file, text }, options);
