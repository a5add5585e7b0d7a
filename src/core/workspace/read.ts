import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode, Problem } from '../problem.ts';

/** Far above any real settings file, stylesheet or page. */
const MAX_TEXT_MEGABYTES = 20;

const isAbsent = (error: unknown): boolean => ['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '');

export function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends. */
export function decodeText(bytes: Uint8Array, path: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split('\n');
    const line = lines.findIndex((text) => text.includes('\ufffd')) + 1;
    throw new Problem(
      'input',
      'unknown-encoding',
      `Line ${line} of ${path} is in an old text encoding, so its letters could be misread.`,
      'Save the file as UTF-8, then try again.',
    );
  }
}

/** The file's bytes, or undefined when there is no such file. */
export function readBytes(path: string, maxMegabytes: number = MAX_TEXT_MEGABYTES): Buffer | undefined {
  try {
    if (statSync(path).size > maxMegabytes * 2 ** 20) {
      const message = `${path} is larger than ${maxMegabytes} MB, the most that Draftline reads.`;
      throw new Problem('input', 'file-too-large', message, 'Check that it is the right file, or make it smaller.');
    }
    return readFileSync(path);
  } catch (error) {
    if (isAbsent(error)) return undefined;
    if (errorCode(error) !== 'EISDIR') throw error;
    throw new Problem('input', 'not-a-file', `${path} is a folder, but a file is needed.`, 'Name a file instead.');
  }
}

export function readText(path: string): string | undefined {
  const bytes = readBytes(path);
  return bytes && decodeText(bytes, path);
}

export interface Entry {
  name: string;
  isFolder: boolean;
}

/** A folder's files and folders in a stable order; none when it is absent. Symbolic links are left out. */
export function listFolder(dir: string): Entry[] {
  try {
    return readdirSync(dir, { withFileTypes: true })
      .filter((entry) => entry.isFile() || entry.isDirectory())
      .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    if (isAbsent(error)) return [];
    throw error;
  }
}

/** Every file below `root/folder`, relative to `root` and with forward slashes. Hidden files are left out. */
export function listFiles(root: string, folder: string): string[] {
  return listFolder(join(root, folder))
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap(({ name, isFolder }) => (isFolder ? listFiles(root, `${folder}/${name}`) : [`${folder}/${name}`]));
}
