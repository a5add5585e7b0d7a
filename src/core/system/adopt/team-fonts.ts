import { basename, join, resolve } from 'node:path';
import { slugify } from '../../text/words.ts';
import type { Files } from '../../workspace/generated.ts';
import { readBytes } from '../../workspace/read.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import type { FontFace } from '../typefaces.ts';
import type { Adopted } from './adopted.ts';

const FORMATS: Record<string, string> = { woff2: 'woff2', woff: 'woff', ttf: 'truetype', otf: 'opentype' };

/** Copies of the font files that the team's stylesheets name. Where an original has gone, the copy stays. */
export function teamFonts(
  adopted: Adopted | undefined,
  workspace: Workspace | undefined,
): { faces: FontFace[]; files: Files } {
  const faces: FontFace[] = [];
  const files: Files = {};
  if (!adopted || !workspace) return { faces, files };
  for (const [index, { family, path, weight, unicodeRange }] of adopted.fonts.entries()) {
    const [, name = '', ending = ''] = basename(path).match(/^(.*)\.(woff2?|[ot]tf)$/) ?? [];
    const file = `fonts/${slugify(name, 'font')}-${index + 1}.${ending}`;
    const bytes = ending && (readBytes(resolve(workspace.root, path)) ?? readBytes(join(workspace.system, file)));
    if (!bytes) continue;
    files[file] = bytes;
    faces.push({ family: family.replaceAll('"', ''), weights: weight, file, format: FORMATS[ending], unicodeRange });
  }
  return { faces, files };
}
