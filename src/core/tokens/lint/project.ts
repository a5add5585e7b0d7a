import { resolve } from 'node:path';
import { Problem } from '../../problem.ts';
import { readText } from '../../workspace/read.ts';
import { shownPath, type Workspace } from '../../workspace/workspace.ts';
import type { Declaration, Note } from '../model.ts';
import { cssPieces } from '../read/pieces.ts';
import type { SourceFile } from './css.ts';
import { filesToLint, stylesOf } from './files.ts';
import { applyEdits, type Edit } from './fix.ts';
import { type KnownOptions, knownTokens } from './known.ts';
import { spellingOf } from './spelling.ts';
import { positionsIn, type Statement, type Styles } from './statements.ts';
import { Suggester } from './suggest.ts';
import { type LintFinding, type Suspect, suspectsIn } from './values.ts';

export interface LintIssue extends LintFinding {
  column: number;
  /** What to write in place of the value. Null when there is no token of its kind. */
  suggestion: string | null;
  token: string | null;
  tokenValue: string | null;
  /** The token has this very value, and can be written here. */
  fixable: boolean;
}

export interface LintResult {
  issues: LintIssue[];
  fixed: LintIssue[];
  files: number;
  tokenFiles: string[];
  /** Why files could not be checked. */
  unreadable: string[];
  warnings: Note[];
}

export interface LintRequest extends Omit<KnownOptions, 'sheets' | 'loose'> {
  sources: readonly string[];
  fix?: boolean;
}

type Read = SourceFile & Styles;

/** Libraries set these while the page runs. */
const SET_AT_RUN_TIME = /^--(tw|radix|bits|reka|headlessui|anchor|button-width|input-width)\b/;
const PAGE = /^(@layer \S* ?)?(:root|html|:host|:global\(:root\)|@theme\b.*)$/;

const isDefinition = ({ property }: Statement): boolean => /^(--|\$)/.test(property);
const isSheet = ({ file }: Read): boolean => /\.(p|post)?css$/i.test(file);

/** Page-wide variables that the readers of token files would not see: in a page, a component or a Sass file. */
function looseTokens({ file, text, statements }: Read): Declaration[] {
  const own = statements.filter(
    (it) => isDefinition(it) && (it.property[0] === '$' ? !it.context() : PAGE.test(it.context())),
  );
  const positionOf = positionsIn(own.length ? text : '');
  return own.map(({ property: name, value, offset }) => ({
    name,
    path: [name.replace(/^(--|\$)/, '')],
    value: cssPieces(value.replace(/\s*!\w+/g, '').trim()),
    file,
    line: positionOf(offset).line,
  }));
}

async function readAll(
  paths: readonly string[],
  workspace: Workspace,
): Promise<{ files: Read[]; unreadable: string[] }> {
  const [files, unreadable] = [[] as Read[], [] as string[]];
  for (const path of paths) {
    try {
      const source = { file: shownPath(workspace, path), text: readText(path) ?? '' };
      files.push({ ...source, ...(await stylesOf(source)) });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      unreadable.push(error.message);
    }
  }
  return { files, unreadable };
}

/** Finds raw values and undefined variables. Where a token is defined, its value is of course raw. */
export async function lintProject(
  workspace: Workspace,
  { sources, fix, ...request }: LintRequest,
): Promise<LintResult> {
  const { code, tokens } = filesToLint(sources, workspace);
  const { files, unreadable } = await readAll(code, workspace);
  const known = await knownTokens(workspace, {
    ...request,
    named: [...request.named, ...tokens],
    sheets: files
      .filter(
        (it) =>
          isSheet(it) &&
          (/^@import\s+(?!url\(["']?http)/m.test(it.text) ||
            it.statements.some((one) => isDefinition(one) && /:root|html|:host|@theme/.test(one.context()))),
      )
      .map(({ file }) => file),
    loose: files.filter((it) => !isSheet(it)).flatMap(looseTokens),
  });
  const suggester = new Suggester(known);
  const declared = new Set(known.variables);
  let hasOwnRem = false;
  for (const { declared: names, statements } of files) {
    for (const name of names) declared.add(name);
    for (const it of statements) {
      if (isDefinition(it)) declared.add(it.property);
      hasOwnRem ||= it.property === 'font-size' && PAGE.test(it.context()) && !/^(100%|16px|1rem)$/.test(it.value);
    }
  }
  const counts = ({ kind, value }: Suspect, statement: Statement): boolean => {
    if (kind === 'undefined-variable')
      return !declared.has(value) && !SET_AT_RUN_TIME.test(value) && !value.includes('#');
    if (isDefinition(statement) || (statement.property === 'font-size' && PAGE.test(statement.context()))) return false;
    // A project that has no tokens for motion is not asked to use them for "ease" and "200ms".
    return kind === 'duration' || (kind === 'easing' && !value.includes('(')) ? suggester.has(kind) : true;
  };

  const result: LintResult = {
    issues: [],
    fixed: [],
    files: files.length,
    tokenFiles: known.files,
    unreadable,
    warnings: known.warnings,
  };
  for (const source of files) {
    const positionOf = positionsIn(source.text);
    const issues: LintIssue[] = [];
    const edits: Edit[] = [];
    for (const statement of source.statements) {
      const { property, syntax } = statement;
      for (const suspect of suspectsIn(property, statement.value)) {
        if (!counts(suspect, statement)) continue;
        const { kind } = suspect;
        const nearest = kind === 'undefined-variable' ? undefined : suggester.nearest(kind, suspect.value, property);
        const spelling = nearest && spellingOf(nearest.token, statement, suspect, source.file);
        const name = kind === 'undefined-variable' ? suggester.spelling(suspect.value) : nearest?.token.name;
        const mixesUnits = hasOwnRem && suspect.value.endsWith('rem') !== nearest?.token.value.endsWith('rem');
        const fixable = Boolean(nearest?.isExact && spelling?.isSafe && !mixesUnits && !suspect.isFallback);
        const { line, column } = positionOf(statement.offset + suspect.offset);
        const value = syntax === 'number' ? suspect.value.replace(/px$/, '') : suspect.value;
        const suggestion = spelling?.text ?? (name ? `var(${name})` : null);
        issues.push({
          file: source.file,
          line,
          column,
          value,
          kind,
          property,
          suggestion,
          token: name ?? null,
          tokenValue: nearest?.token.value ?? null,
          fixable,
        });
        if (fix && fixable && spelling)
          edits.push({
            offset: spelling.offset,
            old: source.text.slice(spelling.offset, spelling.offset + spelling.length),
            text: spelling.text,
          });
      }
    }
    const isFixed = edits.length > 0 && applyEdits(resolve(workspace.root, source.file), edits);
    for (const issue of issues.sort((a, b) => a.line - b.line || a.column - b.column))
      (isFixed && issue.fixable ? result.fixed : result.issues).push(issue);
  }
  return result;
}
