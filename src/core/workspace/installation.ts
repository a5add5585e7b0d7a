import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This module runs from `src/` in tests and from `dist/` when installed, so the depth is not fixed.
function findPackageRoot(dir: string): string {
  return existsSync(join(dir, 'package.json')) || dir === dirname(dir) ? dir : findPackageRoot(dirname(dir));
}

const root = findPackageRoot(dirname(fileURLToPath(import.meta.url)));

/** A file that ships inside Draftline's own package. */
export const shippedFile = (...path: string[]): string => join(root, ...path);

/** A file of one of Draftline's dependencies, such as `axe-core/axe.min.js`. */
export const dependencyFile = (specifier: string): string =>
  createRequire(shippedFile('package.json')).resolve(specifier);

const manifest = (): { version: string; engines: { node: string } } =>
  JSON.parse(readFileSync(shippedFile('package.json'), 'utf8'));

export const draftlineVersion = (): string => manifest().version;
export const oldestNode = (): string => manifest().engines.node.replace('>=', '');
