import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Problem } from '../../problem.ts';
import { hashContent } from '../../workspace/hash.ts';
import { readBytes } from '../../workspace/read.ts';
import { userPath } from '../../workspace/user-path.ts';
import { prototypeFolder, type Workspace } from '../../workspace/workspace.ts';
import { isInside, pathInside } from '../../workspace/write.ts';

/** Outside what an approval is bound to. */
const SHARE_FOLDER = 'share';
const MAX_MEGABYTES = 400;

/** The full path of the file to write. `typed` may name a file or a folder. */
export function shareDestination(workspace: Workspace, slug: string, typed?: string): string {
  const dir = prototypeFolder(workspace, slug);
  const named = typed === undefined ? pathInside(dir, SHARE_FOLDER) : userPath(workspace.root, typed);
  const isFolder =
    typed === undefined || /[\\/]$/.test(typed) || statSync(named, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? join(named, `${slug}.html`) : named;
  if (!/\.html?$/i.test(file)) {
    const message = `${basename(file)} does not end in .html, so it would not open in a browser.`;
    throw new Problem('input', 'not-html', message, 'Give --out a name that ends in .html.');
  }
  const isBeside = [dir, workspace.prototypes].includes(dirname(file)) && basename(file).toLowerCase() !== 'index.html';
  if (!isInside(workspace.prototypes, file) || isInside(join(dir, SHARE_FOLDER), file) || isBeside) return file;
  const message = `${typed} is among the files of a prototype or of the design system, which approvals are bound to.`;
  throw new Problem('input', 'inside-prototype', message, 'Name a place outside them, or leave --out out.');
}

const sealOf = (html: string, slug: string): string => `<!-- draftline ${hashContent(slug + html)} -->\n`;

/** The file carries its own hash, so an untouched copy is known wherever it was put. */
export const sealed = (html: string, slug: string): string => html + sealOf(html, slug);

/** Something is there, and it is not an untouched copy of this prototype. */
export function isUsersFile(file: string, slug: string): boolean {
  const text = readBytes(file, MAX_MEGABYTES)?.toString().replaceAll('\r\n', '\n');
  return text !== undefined && text !== sealed(text.slice(0, -sealOf('', slug).length), slug);
}
