import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { hashContent } from '../../workspace/hash.ts';
import { pictureType } from './pictures.ts';
import type { QaIssue } from './report.ts';

/** As text they grow by a third, which leaves the report small enough to send by email. */
export const MOST_PICTURE_MEGABYTES = 12;

/** Only the first use of a picture has its `source`. The page's script fills in the others. */
export interface Embedded {
  id: string;
  source?: string;
}

export interface Evidence {
  before?: Embedded;
  after?: Embedded;
  /** It has pictures, and they did not fit. */
  isLeftOut?: boolean;
}

/** Each issue's pictures by its id. The worst issues come first, so they are the ones that fit. */
export function embedPictures(issues: readonly QaIssue[], root: string): Record<string, Evidence> {
  const embedded = new Set<string>();
  let room = MOST_PICTURE_MEGABYTES * 2 ** 20;
  const embed = (bytes: Buffer): Embedded => {
    const id = `picture-${hashContent(bytes).slice(0, 16)}`;
    if (embedded.has(id)) return { id };
    embedded.add(id);
    room -= bytes.length;
    return { id, source: `data:image/${pictureType(bytes)};base64,${bytes.toString('base64')}` };
  };
  const evidenceOf = ({ occurrences: [first] }: QaIssue): Evidence => {
    const [before, after] = [first?.before, first?.screenshot].map((path) =>
      path ? readFileSync(resolve(root, path)) : undefined,
    );
    if ((before?.length ?? 0) + (after?.length ?? 0) > room) return { isLeftOut: true };
    return { before: before && embed(before), after: after && embed(after) };
  };
  return Object.fromEntries(issues.map((issue) => [issue.id, evidenceOf(issue)]));
}
