import { join, relative } from 'node:path';
import { ownFolders, shownPath, type Workspace } from '../workspace/workspace.ts';
import { peek, projectFiles } from './stack-files.ts';
import { type CodeFormat, codeFormat } from './stack-format.ts';
import { componentFolder, type FileNaming, fileNaming, type TestHabits, testHabits } from './stack-habits.ts';
import {
  FRAMEWORK_PACKAGES,
  isOlder,
  type PackageManager,
  type Packages,
  packageFolder,
  packageManager,
  packagesOf,
  upTo,
} from './stack-packages.ts';

export type Framework = keyof typeof FRAMEWORK_PACKAGES | 'html';

/** What a project is built with, and its habits. Plain JSON. Paths are from the workspace's folder. */
export interface Stack {
  /** The folder of the package that was looked at. Empty for the workspace itself. */
  home: string;
  /** `html` also stands for any other web framework. Absent where there is no interface yet. */
  framework?: Framework;
  /** It is an app for phones, with no DOM. */
  isNative: boolean;
  typescript: boolean;
  /** Absent when there is no Tailwind, or one in which plain utility classes do not work. */
  tailwind?: 3 | 4;
  testRunner?: 'vitest' | 'jest';
  packages: Packages;
  manager: PackageManager;
  /** Where its components are, if it has any. */
  components?: string;
  hasSourceFolder: boolean;
  naming?: FileNaming;
  tests: TestHabits;
  /** Relative imports must end in `.js`. */
  needsExtensions: boolean;
  format: CodeFormat;
  /** The file that is loaded first, where a stylesheet for the whole app is imported. */
  entry?: string;
  /** Its own styles follow the system's dark mode. */
  followsSystemTheme: boolean;
  /** The first words of its own CSS variables: `color` for `--color-bg`. */
  variablePrefixes: string[];
}

const OTHER_FRAMEWORKS = ['@angular/core', 'astro', 'solid-js', 'lit', 'preact', 'ember-source', '@builder.io/qwik'];
const ENTRIES = [
  /^(src\/)?app\/(layout|root)\.[jt]sx?$/,
  /^(src\/)?pages\/_app\.[jt]sx?$/,
  /^src\/routes\/\+layout\.svelte$/,
  /^(app\/)?app\.vue$/,
  /^src\/main\.[jt]sx?$/,
  /^src\/index\.[jt]sx?$/,
];
const MOST_STYLESHEETS = 100;

export interface StackQuery {
  /** Where the components are to go, which in a monorepo decides the package. Absolute. */
  folder?: string;
  /** File names that say nothing about the project's own styles. */
  ignore?: readonly string[];
}

function frameworkOf(packages: Packages, files: readonly string[]): Framework | undefined {
  const frameworks = ['svelte', 'vue', 'react'] as const;
  const known =
    frameworks.find((framework) => FRAMEWORK_PACKAGES[framework].some((name) => name in packages)) ??
    frameworks.find((framework) => files.some((path) => path.endsWith(`.${framework}`)));
  const hasPages = files.some((path) => /\.(html?|php|erb|twig|njk|liquid|hbs|ejs)$/.test(path));
  return known ?? (hasPages || OTHER_FRAMEWORKS.some((name) => name in packages) ? 'html' : undefined);
}

function tailwindOf(version: string | undefined, config: string, styles: string): Stack['tailwind'] {
  const hasPrefix =
    /\bprefix\s*:\s*["'`][^"'`]/.test(config) || /@import\s+["']tailwindcss[^;]*\bprefix\(/.test(styles);
  if (version === undefined || hasPrefix || isOlder(version, '3.4')) return undefined;
  return isOlder(version, '4') ? 3 : 4;
}

function testRunnerOf(packages: Packages): Stack['testRunner'] {
  if ('vitest' in packages) return 'vitest';
  return 'jest' in packages || 'react-scripts' in packages ? 'jest' : undefined;
}

/** Reads manifests, file names and stylesheets. Nothing of the project's is run. */
export function detectStack(workspace: Workspace, { folder, ignore = [] }: StackQuery = {}): Stack {
  const { root } = workspace;
  const dir = packageFolder(root, folder);
  const packages = packagesOf(root, dir);
  const files = projectFiles(dir, ownFolders(workspace));
  const contentOf = (pattern: RegExp): string =>
    files
      .filter((path) => pattern.test(path) && !ignore.some((name) => path.endsWith(name)))
      .slice(0, MOST_STYLESHEETS)
      .map((path) => peek(dir, path))
      .join('\n');
  const shown = (path: string | undefined) => path && shownPath(workspace, join(dir, path));

  const framework = frameworkOf(packages, files);
  const styles = contentOf(/\.(css|scss|sass|less)$/);
  const components = componentFolder(files);
  const chosen = folder ? relative(dir, folder).replaceAll('\\', '/') : components;
  const isEmpty = !framework && !files.some((path) => /\.[cm]?jsx?$/.test(path));
  return {
    home: shownPath(workspace, dir),
    framework,
    isNative: 'react-native' in packages && !('react-dom' in packages),
    typescript:
      isEmpty || files.includes('tsconfig.json') || files.some((path) => /^src\/.*(?<!\.d)\.tsx?$/.test(path)),
    tailwind: tailwindOf(packages.tailwindcss, contentOf(/^tailwind\.config\./), styles),
    testRunner: testRunnerOf(packages),
    packages,
    manager: packageManager(root, dir),
    components: shown(components),
    hasSourceFolder: files.some((path) => path.startsWith('src/')),
    naming:
      [chosen, components?.replace(/\/ui$/, '')].map((at) => at && fileNaming(files, at)).find(Boolean) || undefined,
    tests: testHabits(files),
    needsExtensions: /"module(Resolution)?"\s*:\s*"node(16|18|20|next)"/i.test(contentOf(/^tsconfig(\.app)?\.json$/)),
    format: codeFormat(upTo(root, dir)),
    entry: shown(ENTRIES.map((entry) => files.find((path) => entry.test(path))).find(Boolean)),
    followsSystemTheme: /prefers-color-scheme|color-scheme:\s*(light dark|dark light)/.test(styles),
    variablePrefixes: [...new Set(styles.match(/(?<=(?<![\w-])--)[a-z][a-z0-9]*(?=-[\w-]+\s*:)/g))],
  };
}
