import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as z from 'zod';
import { readJson } from '../workspace/json.ts';
import { listFolder } from '../workspace/read.ts';
import { ifReadable } from './stack-files.ts';

const ranges = z.record(z.string(), z.string()).optional();
const manifestSchema = z.looseObject({
  dependencies: ranges,
  devDependencies: ranges,
  peerDependencies: ranges,
});

/** Versions by package name. A version is empty when neither the range nor node_modules tells it. */
export type Packages = Record<string, string>;

export const FRAMEWORK_PACKAGES = {
  react: ['react', 'next'],
  vue: ['vue', 'nuxt'],
  svelte: ['svelte', '@sveltejs/kit'],
} as const;

const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'bun.lockb': 'bun' } as const;
export type PackageManager = 'npm' | (typeof LOCKFILES)[keyof typeof LOCKFILES];

/** `dir` and the folders above it, as far as `root`. */
export const upTo = (root: string, dir: string): string[] =>
  dir.length > root.length ? [dir, ...upTo(root, dirname(dir))] : [root];

function declaredIn(dir: string): Record<string, string> {
  const manifest = readJson(join(dir, 'package.json'), manifestSchema);
  return { ...manifest?.peerDependencies, ...manifest?.devDependencies, ...manifest?.dependencies };
}

function installedVersion(folders: readonly string[], name: string): string | undefined {
  const read = (dir: string) =>
    readJson(join(dir, 'node_modules', name, 'package.json'), z.object({ version: z.string() }))?.version;
  return folders.map((dir) => ifReadable(() => read(dir))).find(Boolean);
}

/** What the package in `dir` can import: its own dependencies, and those of the repository around it. */
export function packagesOf(root: string, dir: string): Packages {
  const folders = upTo(root, dir);
  const declared: Record<string, string> = Object.assign({}, ...folders.toReversed().map(declaredIn));
  return Object.fromEntries(
    Object.entries(declared).map(([name, range]) => [
      name,
      installedVersion(folders, name) ?? range.match(/(?<![\w-])v?(\d+(\.\d+)*)/)?.[1] ?? '',
    ]),
  );
}

export const isOlder = (version: string | undefined, least: string): boolean =>
  Boolean(version) && `${version}.0`.localeCompare(least, 'en', { numeric: true }) < 0;

/** The package that holds `folder`. Without one: the project itself, or in a monorepo its first package with a UI. */
export function packageFolder(root: string, folder?: string): string {
  if (folder) return upTo(root, folder).find((dir) => existsSync(join(dir, 'package.json'))) ?? root;
  const within = (parent: string): string[] =>
    listFolder(join(root, parent)).flatMap(({ name, isFolder }) => (isFolder ? [join(root, parent, name)] : []));
  const hasUi = (declared: object | undefined): boolean =>
    Object.values(FRAMEWORK_PACKAGES).some((names) => names.some((name) => name in (declared ?? {})));
  if (hasUi(declaredIn(root))) return root;
  const usual = ['packages/ui', 'frontend', 'client', 'web'].map((path) => join(root, path));
  const members = [...usual, ...within('apps'), ...within('packages')];
  return members.find((dir) => hasUi(ifReadable(() => declaredIn(dir)))) ?? root;
}

export const packageManager = (root: string, dir: string): PackageManager =>
  Object.entries(LOCKFILES).find(([file]) => upTo(root, dir).some((at) => existsSync(join(at, file))))?.[1] ?? 'npm';
