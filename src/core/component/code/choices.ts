import { join } from 'node:path';
import * as z from 'zod';
import { readJson, toJson, VERSION_1 } from '../../workspace/json.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { writeFile } from '../../workspace/write.ts';
import { type CodeTarget, FLAVOURS, type Flavour } from './target.ts';

const choicesSchema = z.looseObject({
  version: z.literal(1),
  flavour: z.enum(Object.keys(FLAVOURS) as Flavour[]),
  folder: z.string(),
  naming: z.enum(['pascal', 'kebab', 'pascal-folder', 'kebab-folder']),
  typescript: z.boolean(),
  primitives: z.enum(['native', 'radix', 'headless']),
  testRunner: z.enum(['vitest', 'jest', 'none']),
});

/** How a component's code was last written, so that the next run updates those files and makes no second copy. */
export type CodeChoices = z.infer<typeof choicesSchema>;

const fileOf = (workspace: Workspace, name: string): string => join(workspace.components, name, 'code.json');

export const readChoices = (workspace: Workspace, name: string): CodeChoices | undefined =>
  readJson(fileOf(workspace, name), choicesSchema, VERSION_1);

export function saveChoices(workspace: Workspace, name: string, target: CodeTarget): void {
  const { flavour, folder, naming, typescript, primitives, testRunner } = target;
  const choices = {
    ...readChoices(workspace, name),
    version: 1,
    flavour,
    folder,
    naming,
    typescript,
    primitives,
    testRunner,
  };
  writeFile(workspace.root, fileOf(workspace, name), toJson(choices));
}
