import { join } from 'node:path';
import { listFolder } from '../../workspace/read.ts';

export const DATA_FILE = /\.(json[c5]?|ya?ml|tokens)$/i;
export const SASS_FILE = /\.s[ac]ss$/i;
export const CSS_FILE = /\.(p|post)?css$/i;
export const SCRIPT_FILE = /\.[cm]?[jt]s$/i;

const NOT_TOKENS = /(^|\/)(package(-lock)?|[tj]sconfig[^/]*|composer|biome|pnpm-[^/]*)\.\w+$|\.(map|schema)\.json$/;

/** The files below a folder, by their paths from it. Installed packages and hidden files are passed over. */
export function filesBelow(dir: string, depth: number = 12): string[] {
  return listFolder(dir).flatMap(({ name, isFolder }) => {
    if (name.startsWith('.') || name === 'node_modules') return [];
    return isFolder ? (depth ? filesBelow(join(dir, name), depth - 1) : []).map((it) => `${name}/${it}`) : [name];
  });
}

/** Code is run only when it is named itself. */
export const scriptsIn = (dir: string): string[] =>
  filesBelow(dir).filter((name) => SCRIPT_FILE.test(name) && !name.endsWith('.d.ts'));

/** A folder often holds its tokens and what was built from them. These are its kinds of file, sources first. */
export function kindsIn(dir: string): string[][] {
  const names = filesBelow(dir).filter((name) => !NOT_TOKENS.test(name));
  const all = new Set(names);
  const css = names.filter(
    (name) => CSS_FILE.test(name) && !(name.endsWith('.min.css') && all.has(name.replace('.min.', '.'))),
  );
  const sass = names.filter((name) => SASS_FILE.test(name));
  const index = sass.filter((name) => /^_?index\.\w+$/.test(name));
  const variables = sass.filter(
    (name) => /^[^/]*(var|token|theme|settings|colou?r|palette)/i.test(name) && !name.includes('/'),
  );
  const data = names.filter((name) => DATA_FILE.test(name));
  const isBuilt = (name: string): boolean => /^(dist|build)\//.test(name);
  return [
    data.filter((name) => /resolver\.\w+$/.test(name)).slice(0, 1),
    data.filter((name) => !isBuilt(name)),
    data.filter(isBuilt),
    [index, variables.sort((a, b) => a.length - b.length), sass.filter((name) => /^[^_/][^/]*$/.test(name))].find(
      ({ length }) => length,
    ) ?? sass,
    css,
    names.filter((name) => /^design\.md$/i.test(name)),
  ].filter(({ length }) => length);
}
