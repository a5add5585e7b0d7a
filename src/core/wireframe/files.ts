import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { requireDesign, writeDesign } from '../design/file.ts';
import type { Design } from '../design/schema.ts';
import { renderSketch } from '../render/sketch/index.ts';
import { type Files, findClashes, writeGenerated } from '../workspace/generated.ts';
import { type Workspace, wireframeFolder } from '../workspace/workspace.ts';
import { renderSpec } from './spec.ts';

export const SPEC_FILE = 'wireframe.md';
export const SKETCH_FILE = 'wireframe.html';

export interface Wireframe {
  slug: string;
  design: Design;
  /** The screen that comes first. */
  screen: string;
  sketch: boolean;
}

/** A sketch that is there already is redrawn too, so that it never shows an older design. */
function filesOf(dir: string, { design, screen, sketch }: Wireframe): Files {
  const screens = design.screens.toSorted((a, b) => Number(b.id === screen) - Number(a.id === screen));
  const isSketched = sketch || existsSync(join(dir, SKETCH_FILE));
  return {
    [SPEC_FILE]: renderSpec(design, screens),
    ...(isSketched && { [SKETCH_FILE]: renderSketch(design, screens) }),
  };
}

export function findWireframeClashes(workspace: Workspace, wireframe: Wireframe): string[] {
  const dir = wireframeFolder(workspace, wireframe.slug);
  return findClashes(dir, filesOf(dir, wireframe));
}

/** Returns the names of the files. */
export function saveWireframe(workspace: Workspace, wireframe: Wireframe, replace: readonly string[] = []): string[] {
  const dir = wireframeFolder(workspace, wireframe.slug);
  writeDesign(dir, wireframe.design);
  const files = filesOf(dir, { ...wireframe, design: requireDesign(dir) });
  writeGenerated(dir, files, { replace });
  return Object.keys(files);
}
