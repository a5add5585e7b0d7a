import { CssSyntaxError, type Parser, parse, type Root } from 'postcss';
import { Problem } from '../../problem.ts';
import { type Outline, outlineOf, plainOutline } from './outline.ts';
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

// var() does not work in these at-rules, and what a CSS module exports is read by JavaScript.
const TAKES_NO_TOKENS = /^(@(property|font-face|font-palette-values|counter-style)\b|:export$)/i;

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

export function cssStyles(stretch: Stretch, source: SourceFile, parser?: Parser<Root>): Styles {
  const statements: Statement[] = [];
  const declared: string[] = [];
  const { css, syntax } = stretch;
  function read(nodes: readonly Outline[], parent: string, context: string, rule: number): void {
    // Sass writes `font: { size: 1px }` for font-size.
    const prefix = parent.endsWith(':') ? `${parent.slice(0, -1)}-` : '';
    for (const node of nodes) {
      const offset = stretch.offset + node.offset;
      if ('property' in node) {
        statements.push({ property: prefix + node.property, value: node.value, offset, syntax, context, rule });
        continue;
      }
      const { heading, inside } = node;
      const [start = '', name] = heading.match(/^@([\w-]+)\s*/) ?? [];
      const [params, at] = [heading.slice(start.length), offset + start.length];
      if (name === 'property') declared.push(params);
      if (name === 'apply') statements.push(...tailwindStyles(params, at).statements);
      // The arguments of a mixin that has a block are mostly breakpoints, which end up in a media query.
      if (name === 'include' && !inside)
        statements.push({ property: '@include', value: params, offset: at, syntax, context, rule });
      if (inside && !TAKES_NO_TOKENS.test(heading))
        read(inside, heading, context ? `${context} ${heading}` : heading, offset);
    }
  }
  read(
    (!parser && plainOutline(css)) || outlineOf(parseStretch(stretch, source, parser ?? parse).nodes, css),
    '',
    '',
    stretch.offset,
  );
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
