import { join } from 'node:path';
import { Problem } from '../problem.ts';
import { readJson, toJson, VERSION_1 } from '../workspace/json.ts';
import { writeFile } from '../workspace/write.ts';
import { blockKind } from './blocks/index.ts';
import { type Edit, revise } from './edits/index.ts';
import { possibleStates } from './scene.ts';
import { type Design, designSchema } from './schema.ts';

export const DESIGN_FILE = 'design.json';

const repeated = (items: readonly { id: string }[]): string | undefined => {
  const seen = new Set<string>();
  return items.find(({ id }) => seen.size === seen.add(id).size)?.id;
};

/** What the schema cannot see: ids that clash, and ids that point at nothing. */
function findFault({ entities, screens, transitions }: Design): string | undefined {
  const lists = [
    entities,
    screens,
    transitions,
    ...entities.map(({ fields }) => fields),
    ...screens.map(({ blocks }) => blocks),
  ];
  const twice = lists.map(repeated).find(Boolean);
  if (twice) return `the id "${twice}" is used twice`;
  const entityIds = new Set(entities.map(({ id }) => id));
  for (const screen of screens) {
    const orphan = screen.blocks.find(({ type, entity }) =>
      entity ? !entityIds.has(entity) : blockKind(type).needsEntity && !entities.length,
    );
    if (orphan) return `the block "${orphan.id}" of the screen "${screen.id}" needs an entity that is not there`;
    const impossible = screen.states.find((state) => !possibleStates(screen).includes(state));
    if (impossible) return `no block of the screen "${screen.id}" can show the state "${impossible}"`;
    if (!screen.states.includes('default')) return `the screen "${screen.id}" lacks the state "default"`;
  }
  const screenIds = new Set(screens.map(({ id }) => id));
  const astray = transitions.find(({ from, to }) => !screenIds.has(from.screen) || !screenIds.has(to.screen));
  return astray && `the transition "${astray.id}" names a screen that is not there`;
}

/** Undefined for a prototype that was written by hand or by another tool. */
export function readDesign(dir: string): Design | undefined {
  const path = join(dir, DESIGN_FILE);
  const design = readJson(path, designSchema, VERSION_1);
  const fault = design && findFault(design);
  if (fault)
    throw new Problem(
      'input',
      'broken-design',
      `In ${path}, ${fault}.`,
      'Correct the file, or restore an earlier copy of it.',
    );
  return design;
}

/** Through the schema, so that the keys are in one order however the design came about. */
export const writeDesign = (dir: string, design: Design): void =>
  writeFile(dir, DESIGN_FILE, toJson(designSchema.parse(design)));

export function requireDesign(dir: string): Design {
  const design = readDesign(dir);
  if (design) return design;
  throw new Problem('input', 'no-design', `${join(dir, DESIGN_FILE)} is gone.`, 'Restore it, then try again.');
}

/** Makes the edit unless it is there already, as it is when a run was killed just after saving it. */
export function saveRevision(dir: string, edit: Edit, revisionsBefore: number): void {
  const design = requireDesign(dir);
  const isMade = JSON.stringify(design.revisions[revisionsBefore]?.edit) === JSON.stringify(edit);
  if (!isMade) writeDesign(dir, revise(design, edit));
}
