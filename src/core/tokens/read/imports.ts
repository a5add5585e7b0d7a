import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** The `node_modules` folders that a file's imports can come from, nearest first. */
export function packageFolders(dir: string): string[] {
  const above = dirname(dir) === dir ? [] : packageFolders(dirname(dir));
  return existsSync(join(dir, 'node_modules')) ? [join(dir, 'node_modules'), ...above] : above;
}

function targetOf(entry: unknown): string | undefined {
  if (typeof entry === 'string' || !entry || typeof entry !== 'object')
    return typeof entry === 'string' ? entry : undefined;
  const conditions = entry as Record<string, unknown>;
  return ['style', 'import', 'default'].map((key) => targetOf(conditions[key])).find((it) => it?.endsWith('.css'));
}

function candidatesInPackage(folder: string, specifier: string): string[] {
  const [, name = '', rest = ''] = specifier.match(/^((?:@[^/]+\/)?[^/]+)(.*)$/) ?? [];
  const dir = join(folder, name);
  let manifest: { exports?: Record<string, unknown>; style?: unknown; main?: unknown } = {};
  try {
    manifest = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  } catch {
    // Its files may still be there by name.
  }
  const named = [manifest.exports?.[`.${rest}`], ...(rest ? [] : [manifest.style, manifest.main])].map(targetOf);
  return [...named.filter((it) => it?.endsWith('.css')), rest, `${rest}.css`, `${rest}/index.css`].map((it) =>
    join(dir, it ?? ''),
  );
}

/** The file that a stylesheet's `@import` or `url()` means: beside it, or in an installed package. */
export function findImport(specifier: string, from: string): string | undefined {
  const name = specifier.replace(/^~|[?#].*$/g, '');
  const beside = resolve(dirname(from), name);
  const installed = /^[./]/.test(name) ? [] : packageFolders(dirname(from));
  return [beside, `${beside}.css`, ...installed.flatMap((folder) => candidatesInPackage(folder, name))].find(isFile);
}
