import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { prototypeFlow } from '../../src/flows/prototype/index.ts';
import { systemFlow } from '../../src/flows/system/index.ts';
import { filesIn, folder, read } from './folders.ts';
import { unattended } from './play.ts';

export const SYSTEM = 'design/prototypes/_design-system';
export const TOOLS = 'design/prototypes/tools';
export const AWKWARD_NAME = '<b>"R&D"</b> 工具';

/** The least that can be approved: one screen in two states, at one size. */
export const SMALL = {
  slug: 'tools',
  starter: 'records',
  viewports: '375',
  screens: 'tools',
  states: 'tools=default+empty',
};

export function copyOf(dir) {
  const copy = folder();
  cpSync(dir, copy, { recursive: true });
  return copy;
}

export async function withSystem(flags = {}, dir = folder()) {
  const answers = { name: 'Tool Library', approve: 'all', approver: 'Tester', ...flags };
  expect(await unattended(systemFlow, dir, answers)).toMatchObject({ status: 'done' });
  return dir;
}

export async function withPrototype(flags = {}) {
  const dir = await withSystem();
  const outcome = await unattended(prototypeFlow, dir, { ...SMALL, feedback: 'approve', ...flags });
  expect(outcome.problem).toBeUndefined();
  return dir;
}

/** Changes a file as its owner might, and fails if there was nothing to change. */
export function edit(dir, path, from, to) {
  const before = read(dir, path);
  const after = before.replace(from, to);
  expect(after, `${from} in ${path}`).not.toBe(before);
  writeFileSync(join(dir, path), after);
}

/** Every file's bytes by its path. */
export const contentsOf = (...dir) =>
  Object.fromEntries(filesIn(join(...dir)).map((path) => [path, readFileSync(join(...dir, path), 'latin1')]));

/** What two runs must agree on. Times and ports are left out of the records, and may not appear anywhere else. */
export function workIn(dir) {
  const timeless = (text) => text.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, 'TIME').replace(/127\.0\.0\.1:\d+/g, 'PREVIEW');
  return Object.fromEntries(
    Object.entries(contentsOf(dir))
      .filter(([path]) => !path.startsWith('design/.draftline/audits/'))
      .map(([path, text]) => [path, path.endsWith('.json') ? timeless(text) : text]),
  );
}
