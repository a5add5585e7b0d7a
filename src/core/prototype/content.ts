import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { tokenFiles } from '../system/read.ts';
import { hashFiles, hashValue } from '../workspace/hash.ts';
import { listFiles } from '../workspace/read.ts';
import type { Workspace } from '../workspace/workspace.ts';

const CONTENT_FOLDERS = ['pages', 'styles', 'scripts', 'assets', 'content', 'mocks'];

/** What a reviewer sees. Draftline's own records (config, reviews, approval) are not part of it. */
export const contentFiles = (dir: string): string[] => [
  ...(existsSync(join(dir, 'index.html')) ? ['index.html'] : []),
  ...CONTENT_FOLDERS.flatMap((folder) => listFiles(dir, folder)),
];

export const isPage = (path: string): boolean => /^(index|pages\/.*)\.html?$/.test(path);

/** What a review or an approval is bound to. */
export interface Hashes {
  contentHash: string;
  tokensHash: string;
}

export const currentHashes = ({ system }: Workspace, dir: string): Hashes => ({
  contentHash: hashValue(hashFiles(dir, contentFiles(dir))),
  tokensHash: hashValue(hashFiles(system, tokenFiles(system))),
});
