// The library entry: make and judge prototypes from a program, with no questions. Gates apply here as they do anywhere.
export { fieldListSchema, makeEntity } from './core/design/entities.ts';
export { readDesign, writeDesign } from './core/design/file.ts';
export { type Design, designSchema, type Entity, type Field, type Screen } from './core/design/schema.ts';
export { startDesign } from './core/design/starters/index.ts';
export { Problem } from './core/problem.ts';
export { approvePrototype } from './core/prototype/approve.ts';
export { buildPrototype } from './core/prototype/build.ts';
export { listPrototypes, type PrototypeStatus } from './core/prototype/list.ts';
export type { Review } from './core/prototype/review/review.ts';
export { reviewPrototype } from './core/prototype/review/run.ts';
export { approveSections } from './core/system/approve.ts';
export { deriveTokens } from './core/system/derive.ts';
export { type DesignSystem, readSystem } from './core/system/read.ts';
export { saveSystem } from './core/system/save.ts';
export { SECTION_NAMES } from './core/system/sections.ts';
export type { SystemSettings } from './core/system/settings.ts';
export { openWorkspace, prototypeFolder, type Workspace } from './core/workspace/workspace.ts';
