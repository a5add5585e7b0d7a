import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { DESIGN_FILE } from '../design/file.ts';
import { listFolder } from '../workspace/read.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** The slugs of the project's wireframes. */
export const listWireframes = ({ wireframes }: Workspace): string[] =>
  listFolder(wireframes).flatMap(({ name, isFolder }) =>
    isFolder && existsSync(join(wireframes, name, DESIGN_FILE)) ? [name] : [],
  );
