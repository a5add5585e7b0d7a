import { rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import type { Viewport } from '../audit/plan.ts';
import { DEPTHS, type Depth } from '../render/html/options.ts';
import { readJson, toJson, VERSION_1 } from '../workspace/json.ts';
import { listFolder } from '../workspace/read.ts';
import { writeFile } from '../workspace/write.ts';
import { TARGET_NAMES, TARGETS, type TargetName } from './targets.ts';
import { viewportFor } from './viewports.ts';

export const CONFIG_FILE = 'config.json';
const side = z.number().int().positive().max(10_000);

const configSchema = z.looseObject({
  target: z.enum(TARGET_NAMES).optional(),
  viewports: z
    .array(z.union([side, z.looseObject({ name: z.string().optional(), width: side, height: side.optional() })]))
    .optional(),
  interaction: z.enum(DEPTHS).optional(),
});

/** Where a prototype runs, and how real it is. */
export interface Setup {
  target: TargetName;
  viewports: Viewport[];
  depth: Depth;
}

const readRaw = (dir: string) => readJson(join(dir, CONFIG_FILE), configSchema, VERSION_1);

/** A prototype from elsewhere may have no `config.json`, or one with bare widths. */
export function readSetup(dir: string): Setup {
  const { target = 'web', viewports = [], interaction = 'click-through' } = readRaw(dir) ?? {};
  const sizes = viewports.map((it): Viewport => {
    if (typeof it === 'number') return viewportFor(target, it);
    const known = viewportFor(target, it.width, it.height);
    return { ...known, name: it.name ?? known.name };
  });
  return {
    target,
    viewports: sizes.length ? sizes : TARGETS[target].defaults,
    depth: interaction,
  };
}

/** Only what differs is written, so the rest of the file stays as its author left it. */
export function writeSetup(dir: string, setup: Setup): void {
  const [raw, current] = [readRaw(dir), readSetup(dir)];
  const differs = (key: keyof Setup): boolean => !raw || JSON.stringify(setup[key]) !== JSON.stringify(current[key]);
  const { runtime, constraints } = TARGETS[setup.target];
  const changes = {
    ...(differs('target') && { target: setup.target, runtime, constraints }),
    ...(differs('viewports') && { viewports: setup.viewports }),
    ...(differs('depth') && { interaction: setup.depth }),
  };
  if (Object.keys(changes).length)
    writeFile(dir, CONFIG_FILE, toJson(raw ? { ...raw, ...changes } : { version: 1, ...changes, approval: 'draft' }));
}

export function writeApprovalStatus(dir: string, approval: 'draft' | 'approved'): void {
  const raw = readRaw(dir);
  if (raw?.approval !== approval) writeFile(dir, CONFIG_FILE, toJson({ ...raw, approval }));
}

export function writeCapabilityMode(dir: string, capabilityMode: string): void {
  const raw = readRaw(dir);
  if (raw && raw.capabilityMode !== capabilityMode) writeFile(dir, CONFIG_FILE, toJson({ ...raw, capabilityMode }));
}

/** Takes back a folder that got no further than its `config.json`. */
export function removeIfUnbuilt(dir: string): void {
  const [only, ...others] = listFolder(dir);
  if (only?.name !== CONFIG_FILE || others.length) return;
  rmSync(join(dir, CONFIG_FILE));
  rmdirSync(dir);
}
