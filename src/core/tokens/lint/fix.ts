import { realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { encodingOf, readBytes } from '../../workspace/read.ts';
import { writeFile } from '../../workspace/write.ts';

/** `offset` and `old` are in the file's text as it is read, with no byte-order mark and with plain line ends. */
export interface Edit {
  offset: number;
  old: string;
  text: string;
}

/** Keeps the file's encoding and line ends. False, with nothing written, when it has changed since it was read. */
export function applyEdits(path: string, edits: readonly Edit[]): boolean {
  const bytes = readBytes(path) ?? Buffer.alloc(0);
  const encoding = encodingOf(bytes);
  const saved = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const parts: string[] = [];
  let [at, plain, copied] = [saved.startsWith('\ufeff') ? 1 : 0, 0, 0];
  const advanceTo = (offset: number): number => {
    for (; plain < offset; plain++) at += saved.startsWith('\r\n', at) ? 2 : 1;
    return at;
  };
  for (const { offset, old, text } of edits.toSorted((a, b) => a.offset - b.offset)) {
    const [start, end] = [advanceTo(offset), advanceTo(offset + old.length)];
    if (saved.slice(start, end).replace(/\r\n?/g, '\n') !== old) return false;
    parts.push(saved.slice(copied, start), text);
    copied = end;
  }
  const fixed = Buffer.from(parts.join('') + saved.slice(copied), encoding === 'utf-8' ? 'utf8' : 'utf16le');
  const real = realpathSync(path);
  writeFile(dirname(real), basename(real), encoding === 'utf-16be' ? fixed.swap16() : fixed);
  return true;
}
