import { join } from 'node:path';
import * as z from 'zod';
import { readJson, toJson, VERSION_1 } from '../../workspace/json.ts';
import { listFolder } from '../../workspace/read.ts';
import { writeFile } from '../../workspace/write.ts';

export const ALTERNATIVES_FOLDER = 'alternatives';
export const COMPARISON_PAGE = `${ALTERNATIVES_FOLDER}/index.html`;
const RECORD = 'alternative.json';

const alternativeSchema = z.looseObject({
  version: z.literal(1),
  name: z.string(),
  label: z.string(),
  /** The entry of `DIRECTIONS` that made it. Absent for the design that the others were made from. */
  direction: z.string().optional(),
  status: z.enum(['active', 'parked', 'rejected']),
  /** It became the prototype itself. */
  chosen: z.boolean().optional(),
  rejectedReason: z.string().optional(),
  axes: z.array(z.string()),
  differsBecause: z.string(),
  gains: z.string(),
  givesUp: z.string(),
});
export type Alternative = z.infer<typeof alternativeSchema>;

export const listAlternatives = (dir: string): Alternative[] =>
  listFolder(join(dir, ALTERNATIVES_FOLDER)).flatMap(({ name, isFolder }) => {
    const record = isFolder
      ? readJson(join(dir, ALTERNATIVES_FOLDER, name, RECORD), alternativeSchema, VERSION_1)
      : undefined;
    return record ? [{ ...record, name }] : [];
  });

export const saveAlternative = (dir: string, alternative: Alternative): void =>
  writeFile(dir, `${ALTERNATIVES_FOLDER}/${alternative.name}/${RECORD}`, toJson(alternative));

/** Choosing one parks every other. */
export function settleAlternatives(dir: string, chosen: string): void {
  const all = listAlternatives(dir);
  const rejectedReason = `${all.find(({ name }) => name === chosen)?.label ?? chosen} was chosen instead.`;
  for (const alternative of all.filter(({ status }) => status === 'active')) {
    const { chosen: _earlier, ...rest } = alternative;
    saveAlternative(
      dir,
      alternative.name === chosen
        ? { ...alternative, chosen: true }
        : ({ ...rest, status: 'parked', rejectedReason } as Alternative),
    );
  }
}

/** After a choice was undone: the chosen one is parked, and the design that it was made from is active again. */
export function unsettleAlternatives(dir: string): void {
  const all = listAlternatives(dir);
  const undone = all.find(({ chosen, direction }) => chosen && direction);
  const reason = `${undone?.label} was chosen instead.`;
  const origin = all.findLast(({ direction, rejectedReason }) => !direction && rejectedReason === reason);
  if (!undone || !origin) return;
  saveAlternative(dir, { ...origin, status: 'active', chosen: true, rejectedReason: undefined });
  saveAlternative(dir, { ...undone, status: 'parked', chosen: undefined, rejectedReason: 'The choice was undone.' });
}
