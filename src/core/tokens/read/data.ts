import { dirname, join, resolve } from 'node:path';
import { readFigma } from './figma.ts';
import { hasTokens, readGroups } from './groups.ts';
import { parseData } from './parse-data.ts';
import type { Part, Reading } from './reading.ts';
import { isResolver, readResolver } from './resolver.ts';
import { hasSets, readStudio } from './studio.ts';
import { child, entriesOf, itemsOf, type Tree, textAt } from './tree.ts';

const hasKey = (tree: Tree, key: string): boolean =>
  child(tree, key) !== undefined || entriesOf(tree).some(([, it]) => hasKey(it, key));

/** The files and folders that a Style Dictionary config builds from. A pattern stands for the folder that it starts in. */
export function configuredSources(document: Tree, path: string): string[] {
  const patterns = ['include', 'source'].flatMap((key) =>
    itemsOf(child(document, key)).map(({ value }) => String(value)),
  );
  const starts = patterns.map((pattern) => resolve(dirname(path), pattern.replace(/[^/]*[*{?].*$/, '')));
  return child(document, 'platforms') ? [...new Set(starts)] : [];
}

/** Whichever format of JSON or YAML this is. In a folder, a file of plain values is not taken for tokens. */
export async function readData(document: Tree, path: string, reading: Reading, inFolder: boolean): Promise<Part[]> {
  if (isResolver(document)) return [await readResolver(document, path, reading)];
  const figma = readFigma(document, path, reading);
  if (figma) return [figma];
  if (hasSets(document)) {
    const sets = entriesOf(document).filter(([key]) => !key.startsWith('$'));
    return readStudio(sets, child(document, '$themes'), child(document, '$metadata'), reading);
  }
  const isPlain = !hasTokens(document);
  if (isPlain && inFolder) {
    reading.warn(
      { file: document.file },
      'Left out: nothing in it has a $value. Name the file itself to read it as plain values.',
    );
    return [];
  }
  const format = isPlain ? 'plain values' : hasKey(document, '$value') ? 'DTCG' : 'Style Dictionary';
  const mode = textAt(document, '$extensions', 'com.figma.modeName');
  return [{ format: mode ? 'Figma variables' : format, name: path, layers: readGroups(document, reading) }];
}

/** A folder that Tokens Studio keeps: a file for each set, beside `$themes.json` and `$metadata.json`. */
export async function readStudioFolder(dir: string, names: readonly string[], reading: Reading): Promise<Part[]> {
  const trees = new Map<string, Tree>();
  for (const name of names) trees.set(name.replace(/\.[^./]+$/, ''), await parseData(join(dir, name), reading));
  const sets = [...trees].filter(([name]) => !name.startsWith('$'));
  return readStudio(sets, trees.get('$themes'), trees.get('$metadata'), reading);
}
