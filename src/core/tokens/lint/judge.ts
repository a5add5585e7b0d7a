import type { SourceFile } from './css.ts';
import type { Edit } from './fix.ts';
import { spellingOf } from './spelling.ts';
import { positionsIn, type Statement, type Styles } from './statements.ts';
import type { Suggester } from './suggest.ts';
import { holdsAt, isDefinition, PAGE, type Surroundings, standsAlone } from './surroundings.ts';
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

interface Judged {
  issue: LintIssue;
  edit?: Edit;
  /** What the statements of one rule share. */
  rule: number | string;
  changesInTheDark: boolean;
}

/** Libraries set these while the page runs. */
const SET_AT_RUN_TIME = /^--(tw|radix|bits|reka|headlessui|anchor|button-width|input-width)\b/;
const TEXT_OR_FILL = /^(color|text|background(-color)?)$/;

/** Where a token is defined, its value is of course raw. */
function counts(
  { kind, value }: Suspect,
  statement: Statement,
  suggester: Suggester,
  { declared }: Surroundings,
): boolean {
  if (kind === 'undefined-variable')
    return !declared.has(value) && !SET_AT_RUN_TIME.test(value) && !value.includes('#');
  if (isDefinition(statement) || (statement.property === 'font-size' && PAGE.test(statement.context))) return false;
  // A project that has no tokens for motion is not asked to use them for "ease" and "200ms".
  return kind === 'duration' || (kind === 'easing' && !value.includes('(')) ? suggester.has(kind) : true;
}

/** Text that followed the theme on a fill that did not, or the other way round, could not be read in the dark. */
function keepPairsTogether(judged: readonly Judged[]): void {
  const colors = judged.filter(({ issue }) => issue.kind === 'color' && TEXT_OR_FILL.test(issue.property));
  const staying = new Set(
    colors.filter(({ issue, changesInTheDark }) => !(issue.fixable && changesInTheDark)).map(({ rule }) => rule),
  );
  for (const { issue, rule, changesInTheDark } of colors)
    if (changesInTheDark && staying.has(rule)) issue.fixable = false;
}

/** One file's findings in order, and the edits that would mend those that are fixable. */
export function judgeFile(
  source: SourceFile & Styles,
  suggester: Suggester,
  around: Surroundings,
): { issues: LintIssue[]; edits: Edit[] } {
  const { file, text } = source;
  const [positionOf, isAlone] = [positionsIn(text), /\.html?$/i.test(file) && standsAlone(source)];
  const judged: Judged[] = [];
  for (const statement of source.statements) {
    const { property, syntax } = statement;
    for (const suspect of suspectsIn(property, statement.value)) {
      const { kind } = suspect;
      const offset = statement.offset + suspect.offset;
      // It is only the end of something that a template fills in.
      if (text[offset - 1] === '}' || !counts(suspect, statement, suggester, around)) continue;
      const nearest = kind === 'undefined-variable' ? undefined : suggester.nearest(kind, suspect.value, property);
      const token = nearest?.token;
      const spelling = token && spellingOf(token, statement, suspect, source);
      const name = kind === 'undefined-variable' ? suggester.spelling(suspect.value) : token?.name;
      const fixable = Boolean(
        token &&
          nearest.isExact &&
          spelling?.isSafe &&
          holdsAt(token, statement, suspect, around) &&
          (!isAlone || token.file === file),
      );
      const { line, column } = positionOf(offset);
      const value = syntax === 'number' ? suspect.value.replace(/px$/, '') : suspect.value;
      const suggestion = spelling?.text ?? (name ? `var(${name})` : null);
      judged.push({
        issue: {
          file,
          line,
          column,
          value,
          kind,
          property,
          suggestion,
          token: name ?? null,
          tokenValue: token?.value ?? null,
          fixable,
        },
        edit: spelling && { offset, old: text.slice(offset, offset + spelling.length), text: spelling.text },
        rule: statement.rule,
        changesInTheDark: token?.varies === true,
      });
    }
  }
  keepPairsTogether(judged);
  return {
    issues: judged.map(({ issue }) => issue).sort((a, b) => a.line - b.line || a.column - b.column),
    edits: judged.flatMap(({ issue, edit }) => (issue.fixable && edit) || []),
  };
}
