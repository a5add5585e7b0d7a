import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Problem } from '../../problem.ts';
import { printable } from '../../text/words.ts';
import { listFolder } from '../../workspace/read.ts';
import { userPath } from '../../workspace/user-path.ts';
import { ownFolders, type Workspace } from '../../workspace/workspace.ts';
import { overLimit } from '../limits.ts';
import { DATA_FILE } from '../read/folder.ts';
import { cssStyles, type SourceFile } from './css.ts';
import { joinStyles, type Styles } from './statements.ts';

export const MAX_LINTED_FILES = 50_000;

type Reader = (source: SourceFile) => Promise<Styles>;

const NOTHING = joinStyles([]);

/** A new syntax adds a line here. Each parser is loaded only for a file that needs it. */
const READERS: [RegExp, Reader][] = [
  [/\.(p|post)?css$/i, async (it) => cssStyles({ css: it.text, offset: 0, syntax: 'css' }, it)],
  [
    /\.scss$/i,
    async (it) => cssStyles({ css: it.text, offset: 0, syntax: 'sass' }, it, (await import('postcss-scss')).parse),
  ],
  [/\.html?$/i, async (it) => (await import('./html.ts')).htmlStyles(it)],
  [/\.(vue|svelte|astro)$/i, async (it) => (await import('./single-file.ts')).singleFileStyles(it)],
  [
    /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/i,
    async (it) =>
      /style\s*=|-\[|-\(--|\[[a-z-]+:/.test(it.text)
        ? (await import('./jsx.ts')).scriptStyles({ code: it.text, offset: 0 }, it)
        : NOTHING,
  ],
];

const readerOf = (path: string): Reader | undefined => READERS.find(([pattern]) => pattern.test(path))?.[1];

/** A script may set a variable by its name in a string: `setProperty('--x', 1)`, or a font loader's `variable`. */
export async function stylesOf(source: SourceFile): Promise<Styles> {
  const { statements, declared } = (await readerOf(source.file)?.(source)) ?? NOTHING;
  const named = /css$/i.test(source.file)
    ? []
    : Array.from(source.text.matchAll(/(?<=["'`])--[\w-]+(?=["'`])|(?<=\s)--[\w-]+(?==)/g), String);
  return { statements, declared: [...declared, ...named] };
}

const PASSED_OVER = /^(\..*|node_modules|dist|build|out|coverage|vendor|storybook-static)$|\.min\.\w+$/;

/** The code to check, and the token files that were named beside it. Built and installed files count only when named. */
export function filesToLint(sources: readonly string[], workspace: Workspace): { code: string[]; tokens: string[] } {
  const [code, tokens, own] = [new Set<string>(), [] as string[], ownFolders(workspace)];
  const add = (dir: string): void => {
    for (const { name, isFolder } of listFolder(dir)) {
      const path = join(dir, name);
      if (PASSED_OVER.test(name) || own.includes(path)) continue;
      if (isFolder) add(path);
      else if (readerOf(path) && code.add(path).size > MAX_LINTED_FILES) {
        throw overLimit(
          `There are more than ${MAX_LINTED_FILES.toLocaleString('en')} files to check.`,
          'Name a smaller folder.',
        );
      }
    }
  };
  for (const source of sources) {
    const path = userPath(workspace.root, source);
    const found = statSync(path, { throwIfNoEntry: false });
    if (!found)
      throw new Problem('input', 'no-such-file', `There is no file at ${printable(source)}.`, 'Check the path.');
    if (found.isDirectory()) add(path);
    else if (DATA_FILE.test(path) || /\.md$/i.test(path)) tokens.push(path);
    else if (readerOf(path)) code.add(path);
    else throw cannotLint(`Draftline cannot check ${printable(source)}.`);
  }
  if (!code.size) throw cannotLint(`There is no code to check in ${printable(sources.join(', '))}.`);
  return { code: [...code], tokens };
}

const cannotLint = (message: string): Problem =>
  new Problem(
    'input',
    'unknown-format',
    message,
    'Name CSS, SCSS, HTML, Vue, Svelte or JSX files, or a folder of them.',
  );
