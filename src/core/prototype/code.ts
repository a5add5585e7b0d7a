import { statSync } from 'node:fs';
import { join } from 'node:path';
import { parseSource, type SourceFile } from '../audit/source/file.ts';
import { localPathOf, referencesOf } from '../audit/source/references.ts';
import { readBytes, readText } from '../workspace/read.ts';
import { isInside } from '../workspace/write.ts';
import { contentFiles, isPage } from './content.ts';

const isOwnFile = (dir: string, path: string): boolean =>
  !/(^|\/)node_modules\/|\0/.test(path) &&
  isInside(dir, join(dir, path)) &&
  Boolean(statSync(join(dir, path), { throwIfNoEntry: false })?.isFile());

/** The pages, scripts and stylesheets, with those that they load from elsewhere in the prototype's folder. */
export function readCode(dir: string): SourceFile[] {
  const paths = new Set(contentFiles(dir).filter((path) => !path.startsWith('mocks/')));
  const files: SourceFile[] = [];
  for (const path of paths) {
    const full = join(dir, path);
    // Only code is looked for in a script, so an old encoding in its texts does no harm.
    const read = (): string => (isPage(path) ? readText(full) : readBytes(full)?.toString()) ?? '';
    const file = path.includes('node_modules/') ? undefined : parseSource(path, read);
    if (!file) continue;
    files.push(file);
    for (const local of referencesOf(file).flatMap((it) => localPathOf(it) ?? [])) {
      if (!paths.has(local) && isOwnFile(dir, local)) paths.add(local);
    }
  }
  return files;
}
