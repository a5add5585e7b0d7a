import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { asProblem } from '../../problem.ts';
import { TOKEN_FILES } from '../../system/read.ts';
import { shownPath, type Workspace } from '../../workspace/workspace.ts';
import type { Declaration, Note, Selection, Token, TokenSource } from '../model.ts';
import { selectModes, themeModes } from '../modes.ts';
import { readTokens } from '../read/index.ts';
import type { ReadOptions } from '../read/reading.ts';
import { resolveTokens } from '../resolve.ts';
import { kebabName } from '../write/names.ts';

export interface KnownToken extends Token {
  /** As CSS declares it, or as `tokens export` would. */
  variable: string;
  /** It has another value in the dark. */
  varies: boolean;
  /** It has another value in some other mode, such as on a wide screen. */
  shifts: boolean;
  isTailwind3: boolean;
}

export interface Known {
  /** Where several are as good, the earlier one is suggested. */
  tokens: KnownToken[];
  variables: Set<string>;
  files: string[];
  warnings: Note[];
}

export interface KnownOptions extends Omit<ReadOptions, 'root'> {
  /** When there are any, no others are looked for. */
  named: readonly string[];
  /** Checked stylesheets that set variables for the whole page. */
  sheets: readonly string[];
  /** The same, from other kinds of file. */
  loose: Declaration[];
  modes: readonly string[];
}

const MOST_SOURCES = 6;

/** Names that a mode sets, or whose values lead to one that it does. */
function shiftingIn({ layers }: TokenSource, tokens: readonly Token[], chosen: Selection): Set<string> {
  const isOther = ([axis, mode]: [string, string]): boolean =>
    chosen[axis] !== mode && !/dark|light|^supports|gamut/i.test(mode);
  const names = new Set(
    layers.flatMap(({ when, declarations }) =>
      Object.entries(when).some(isOther) ? declarations.map(({ name }) => name) : [],
    ),
  );
  for (let known = 0; known < names.size; ) {
    known = names.size;
    for (const { name, pieces } of tokens)
      if (pieces.some((it) => typeof it === 'object' && names.has(it.to))) names.add(name);
  }
  return names;
}

function tokensOf(source: TokenSource, modes: readonly string[]): KnownToken[] {
  const { dark } = themeModes(source);
  const inDark = new Map(
    (dark && !modes.length ? resolveTokens(source, dark).tokens : []).map(({ name, value }) => [name, value]),
  );
  const chosen = selectModes(source, source.axes.length ? modes : []);
  const { tokens } = resolveTokens(source, chosen);
  const shifting = shiftingIn(source, tokens, chosen);
  return tokens.map((token) =>
    Object.assign(token, {
      variable: `--${kebabName(token)}`,
      varies: (inDark.get(token.name) ?? token.value) !== token.value,
      // A colour is meant to follow a brand or a theme.
      shifts: token.type !== 'color' && shifting.has(token.name),
      isTailwind3: source.formats.includes('Tailwind 3') && /\.[cm]?[jt]s$/.test(token.file),
    }),
  );
}

/** The tokens that code is held against: those that are named, or else the project's own and its design system's. */
export async function knownTokens(
  workspace: Workspace,
  { named, sheets, loose, modes, ...options }: KnownOptions,
): Promise<Known> {
  const warnings: Note[] = [];
  const read = (paths: readonly string[]): Promise<TokenSource> =>
    readTokens(paths, { ...options, root: workspace.root });
  /** One source that cannot be read does not cost the others. */
  const readFound = async (paths: readonly string[]): Promise<TokenSource[]> => {
    try {
      return paths.length ? [await read(paths)] : [];
    } catch (error) {
      options.signal?.throwIfAborted();
      if (paths.length > 1) return (await Promise.all(paths.map((path) => readFound([path])))).flat();
      const { code, message } = asProblem(error);
      if (code !== 'no-tokens') warnings.push({ file: paths[0], message: `Its tokens are left out. ${message}` });
      return [];
    }
  };
  const likely = named.length
    ? []
    : (await import('../discover.ts')).findTokenSources(workspace).slice(0, MOST_SOURCES);
  for (const { path } of likely.filter(({ runsCode }) => runsCode)) {
    warnings.push({ file: path, message: 'It is code, and is run for its tokens only if you name it with --tokens.' });
  }
  const found = likely.flatMap(({ path, runsCode }) => (runsCode || sheets.includes(path) ? [] : path));
  const system = TOKEN_FILES.map((name) => join(workspace.system, name)).filter(
    (path) => !named.length && existsSync(path),
  );
  const own = [
    ...(named.length ? [await read(named)] : []),
    ...(await readFound([...found, ...sheets.filter((path) => !named.includes(path))])),
    {
      formats: [],
      files: [],
      axes: [],
      layers: [{ when: {}, declarations: loose }],
      warnings: [],
      uses: [],
      fonts: [],
    },
  ];
  const sources = [...own, ...(await readFound(system.map((path) => shownPath(workspace, path))))];
  const tokens = sources.flatMap((source) => tokensOf(source, modes));
  const variables = new Set(tokens.flatMap(({ name, variable }) => (name.startsWith('$') ? [] : variable)));
  for (const { declarations } of sources.flatMap(({ layers }) => layers))
    for (const { name } of declarations) variables.add(name);
  return { tokens, variables, files: [...new Set(tokens.map(({ file }) => file))], warnings };
}
