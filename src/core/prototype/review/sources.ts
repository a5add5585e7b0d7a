import { join } from 'node:path';
import { GAPS_FILE } from '../../render/html/styles.ts';
import { lintCss } from '../../tokens/lint/css.ts';
import { lintHtml } from '../../tokens/lint/html.ts';
import type { LintFinding } from '../../tokens/lint/values.ts';
import type { TokenTable } from '../../tokens/table.ts';
import { readText } from '../../workspace/read.ts';
import { isPage } from '../content.ts';

/** The text of a prototype's stylesheets and pages, by path. */
export type Sources = Map<string, string>;

export const readSources = (dir: string, files: readonly string[]): Sources =>
  new Map(
    files
      .filter((path) => isPage(path) || path.endsWith('.css'))
      .map((path) => [path, readText(join(dir, path)) ?? '']),
  );

export function lintSources(sources: Sources, tokens: TokenTable): LintFinding[] {
  // One stylesheet may set a custom property that another one reads.
  const local = [...sources.values()].flatMap((text) => text.match(/--[\w-]+(?=\s*:)/g) ?? []);
  const declared = new Set([...Object.keys(tokens.light), ...Object.keys(tokens.dark), ...local]);
  return [...sources]
    .filter(([path]) => path !== GAPS_FILE)
    .flatMap(([path, text]) => (isPage(path) ? lintHtml : lintCss)(text, path, { declared }));
}
