import { statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { Problem } from '../problem.ts';
import { slugify, uniqueSlug } from '../text/words.ts';
import { hashContent } from '../workspace/hash.ts';
import { listFolder, readBytes } from '../workspace/read.ts';
import { writeFile } from '../workspace/write.ts';

const MAX_MEGABYTES = 10;
const MOST_PICTURES = 40;
const KINDS = 'PNG, JPEG, WebP, GIF, AVIF or SVG';

/** By how each file begins, since a phone's HEIC photo renamed to .jpg still shows in no browser. */
const SIGNATURES: [extension: string, start: RegExp][] = [
  ['png', /^\x89PNG/],
  ['jpg', /^\xff\xd8\xff/],
  ['gif', /^GIF8/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['avif', /^.{4}ftypavi[fs]/s],
  ['svg', /^(\xef\xbb\xbf)?\s*<.*?(?<=<)svg[\s>]/s],
];

/** A file of the user's, and the path that its copy gets in the prototype. */
export interface Asset {
  from: string;
  to: string;
}

const refuse = (message: string, next: string): Problem => new Problem('input', 'bad-picture', message, next);

function readPicture(path: string): { bytes: Buffer; extension: string } {
  const bytes = readBytes(path, MAX_MEGABYTES);
  if (!bytes) throw refuse(`There is no file at ${path}.`, 'Check the path.');
  const [extension] = SIGNATURES.find(([, start]) => start.test(bytes.toString('latin1', 0, 2000))) ?? [];
  if (!extension) throw refuse(`${basename(path)} is not a picture that browsers show.`, `Save it as ${KINDS}.`);
  return { bytes, extension };
}

/** The folder is named after the content, so that a new picture never takes the place of one that is in use. */
function planAssets(paths: readonly string[]): Asset[] {
  const names: string[] = [];
  return paths.map((from) => {
    const { bytes, extension } = readPicture(from);
    names.push(uniqueSlug(slugify(basename(from, extname(from)), 'picture'), names));
    return { from, to: `assets/${hashContent(bytes).slice(0, 6)}/${names.at(-1)}.${extension}` };
  });
}

export const planLogo = (path: string): Asset => planAssets([path])[0] as Asset;

/** One picture, or all those in a folder. */
export function planPictures(path: string): Asset[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return planAssets([path]);
  const names = listFolder(path).flatMap(({ name, isFolder }) =>
    !isFolder && /^[^.].*\.(png|jpe?g|gif|webp|avif|svg)$/i.test(name) ? [name] : [],
  );
  if (!names.length) throw refuse(`${path} holds no pictures.`, `Put ${KINDS} files in it.`);
  if (names.length > MOST_PICTURES)
    throw refuse(
      `${path} holds ${names.length} pictures, and ${MOST_PICTURES} is the most.`,
      'Put the best ones in a folder of their own.',
    );
  return planAssets(names.map((name) => join(path, name)));
}

export function copyAssets(dir: string, assets: readonly Asset[]): void {
  for (const { from, to } of assets) writeFile(dir, to, readPicture(from).bytes);
}
