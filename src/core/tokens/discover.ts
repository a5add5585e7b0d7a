import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listFolder, readText } from '../workspace/read.ts';
import { ownFolders, type Workspace } from '../workspace/workspace.ts';
import { CSS_FILE, DATA_FILE, SASS_FILE } from './read/folder.ts';

export interface LikelySource {
  /** From the project's folder. */
  path: string;
  format: string;
  /** About how many tokens it has, counted without reading it properly. */
  size: number;
  runsCode: boolean;
}

const PASSED_OVER =
  /^(\..*|node_modules|dist|build|out|coverage|vendor|target|tmp|__\w+__|tests?|fixtures|storybook-static)$/;
const MAX_DEPTH = 6;
const MAX_ENTRIES = 20_000;
/** Someone is waiting for the first question, perhaps in a home folder. Nearer folders are searched first. */
const MAX_MS = 1500;
const MAX_BYTES = 2 ** 21;
const FEWEST_TOKENS = 3;

const SIGNS: [file: RegExp, format: string, token: RegExp][] = [
  [/(^|\/)tailwind\.config\.[cm]?[jt]s$/, 'Tailwind 3', /:\s*["'[]/g],
  [/(^|\/)design\.md$/i, 'DESIGN.md', /#[\da-f]{3,8}\b/gi],
  [SASS_FILE, 'SCSS', /^\$[\w-]+\s*:/gm],
  [CSS_FILE, 'CSS', /(?<=(?::root|@theme|html|:host)[^{}]{0,80}\{[^}]{0,2000})--[\w-]+\s*:/g],
  [DATA_FILE, 'Figma variables', /"valuesByMode"/g],
  [DATA_FILE, 'token files', /\$value["']?\s*:|["']value["']\s*:\s*["'](#[\da-f]{3}|\{|[\d.]+(px|rem))/gi],
];

function likely(root: string, path: string): LikelySource[] {
  const signs = SIGNS.filter(([file]) => file.test(path));
  if (!signs.length || /\.min\.|(^|\/)package(-lock)?\.json$/.test(path) || statSync(join(root, path)).size > MAX_BYTES)
    return [];
  let text: string;
  try {
    text = readText(join(root, path)) ?? '';
  } catch {
    return [];
  }
  const found = signs.map(([, format, token]) => ({ format, size: text.match(token)?.length ?? 0 }));
  return found
    .filter(({ size }) => size >= FEWEST_TOKENS)
    .slice(0, 1)
    .map(({ format, size }) => ({
      path,
      size,
      format: /@theme\b/.test(text) ? 'Tailwind 4' : format,
      runsCode: format === 'Tailwind 3',
    }));
}

/** Token files that lie together are one source: the folder that is named for them, or else the one that they are in. */
function folderOf({ path, format }: LikelySource): string {
  return format === 'token files' ? (path.match(/^(.*?tokens?)\//i)?.[1] ?? dirname(path)) : '.';
}

/** Where a project seems to keep its tokens, likeliest first. Nothing is run, and Draftline's own work is passed over. */
export function findTokenSources(workspace: Workspace): LikelySource[] {
  const { root } = workspace;
  const skipped = ownFolders(workspace);
  const files: LikelySource[] = [];
  const folders = [''];
  let entries = 0;
  const deadline = performance.now() + MAX_MS;
  for (const folder of folders) {
    for (const { name, isFolder } of entries < MAX_ENTRIES && performance.now() < deadline
      ? listFolder(join(root, folder))
      : []) {
      const path = folder + name;
      entries++;
      if (!isFolder) files.push(...likely(root, path));
      else if (!PASSED_OVER.test(name) && path.split('/').length <= MAX_DEPTH && !skipped.includes(join(root, path)))
        folders.push(`${path}/`);
    }
  }
  const sources = new Map<string, LikelySource>();
  for (const file of files) {
    const folder = folderOf(file);
    const path =
      folder !== '.' && files.some((other) => other !== file && folderOf(other) === folder) ? folder : file.path;
    sources.set(path, { ...file, path, size: file.size + (sources.get(path)?.size ?? 0) });
  }
  const isNamed = ({ path }: LikelySource): number =>
    Number(/token|theme|variables|design|global|tailwind/i.test(path));
  return [...sources.values()].sort((a, b) => isNamed(b) - isNamed(a) || b.size - a.size);
}
