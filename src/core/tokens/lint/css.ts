import { type AtRule, CssSyntaxError, type Declaration, parse, type Root } from 'postcss';
import { Problem } from '../../problem.ts';
import { type LintFinding, suspectsIn } from './values.ts';

export interface LintOptions {
  /** The custom properties that other files declare. Without it, variables are not checked. */
  declared?: ReadonlySet<string>;
}

/** A stretch of CSS, and the line of its file on which it starts. */
export interface Styles {
  css: string;
  line: number;
}

// var() does not work in these, so a token cannot be asked for.
const TAKES_NO_TOKENS = /^(property|font-face|font-palette-values|counter-style)$/i;

export const lineBreaksIn = (text: string): number => text.split('\n').length - 1;

function parseStyles({ css, line }: Styles, file: string): Root {
  try {
    return parse(css, { map: false });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const message = `${file} has broken CSS: ${error.reason.toLowerCase()} on line ${line + (error.line ?? 1) - 1}.`;
    throw new Problem('input', 'broken-file', message, 'Correct that line, then try again.');
  }
}

function lintDeclaration(declaration: Declaration, file: string, firstLine: number): LintFinding[] {
  const { prop: property, raws, source, parent } = declaration;
  if (parent?.type === 'atrule' && TAKES_NO_TOKENS.test((parent as AtRule).name)) return [];
  // The raw value still has its comments, and so its true line breaks.
  const written = raws.value?.raw ?? declaration.value;
  const start = firstLine + (source?.start?.line ?? 1) - 1 + lineBreaksIn(raws.between ?? '');
  return suspectsIn(property, written).map(({ value, kind, offset }) => {
    return { file, line: start + lineBreaksIn(written.slice(0, offset)), value, kind, property };
  });
}

/** Lints all the CSS of one file together, since any part may declare a variable that another reads. */
export function lintStyles(parts: readonly Styles[], file: string, { declared }: LintOptions): LintFinding[] {
  const own = new Set<string>();
  const findings: LintFinding[] = [];
  for (const part of parts) {
    parseStyles(part, file).walk((node) => {
      if (node.type === 'atrule' && node.name === 'property') own.add(node.params);
      if (node.type !== 'decl') return;
      own.add(node.prop);
      findings.push(...lintDeclaration(node, file, part.line));
    });
  }
  const isUndefined = (name: string): boolean => declared !== undefined && !declared.has(name) && !own.has(name);
  return findings.filter(({ kind, value }) => kind !== 'undefined-variable' || isUndefined(value));
}

/** The values in a stylesheet that should have been tokens. */
export const lintCss = (css: string, file: string, options: LintOptions = {}): LintFinding[] =>
  lintStyles([{ css, line: 1 }], file, options);
