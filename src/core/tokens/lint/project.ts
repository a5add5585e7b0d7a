import { resolve } from 'node:path';
import { Problem } from '../../problem.ts';
import { readText } from '../../workspace/read.ts';
import { shownPath, type Workspace } from '../../workspace/workspace.ts';
import type { Declaration, Note } from '../model.ts';
import { cssPieces } from '../read/pieces.ts';
import type { SourceFile } from './css.ts';
import { filesToLint, stylesOf } from './files.ts';
import { applyEdits } from './fix.ts';
import { judgeFile, type LintIssue } from './judge.ts';
import { type KnownOptions, knownTokens } from './known.ts';
import { positionsIn, type Styles } from './statements.ts';
import { Suggester } from './suggest.ts';
import { isDefinition, PAGE, surroundingsOf } from './surroundings.ts';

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

const isSheet = ({ file }: Read): boolean => /\.(p|post)?css$/i.test(file);

/** Page-wide variables that the readers of token files would not see: in a page, a component or a Sass file. */
function looseTokens({ file, text, statements }: Read): Declaration[] {
  const own = statements.filter(
    (it) => isDefinition(it) && (it.property[0] === '$' ? !it.context : PAGE.test(it.context)),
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

/** Finds raw values and undefined variables. */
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
            it.statements.some((one) => isDefinition(one) && /:root|html|:host|@theme/.test(one.context))),
      )
      .map(({ file }) => file),
    loose: files.filter((it) => !isSheet(it)).flatMap(looseTokens),
  });
  const suggester = new Suggester(known);
  const around = surroundingsOf(files);
  for (const name of known.variables) around.declared.add(name);
  const result: LintResult = {
    issues: [],
    fixed: [],
    files: files.length,
    tokenFiles: known.files,
    unreadable,
    warnings: known.warnings,
  };
  for (const source of files) {
    const { issues, edits } = judgeFile(source, suggester, around);
    const isFixed = fix && edits.length > 0 && applyEdits(resolve(workspace.root, source.file), edits);
    for (const issue of issues) (isFixed && issue.fixable ? result.fixed : result.issues).push(issue);
  }
  return result;
}
