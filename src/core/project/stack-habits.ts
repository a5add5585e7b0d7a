export const FILE_NAMINGS = ['kebab', 'pascal', 'kebab-folder', 'pascal-folder'] as const;
export type FileNaming = (typeof FILE_NAMINGS)[number];

const COMPONENT_FOLDERS = [
  'src/components/ui',
  'src/lib/components/ui',
  'app/components/ui',
  'components/ui',
  'src/lib/components',
  'src/components',
  'app/components',
  'src/ui',
  'components',
];
const COMPONENT_FILE = /\.([jt]sx|vue|svelte|html)$|(^|\/)[A-Z][^/]*\.js$/;
const TEST_FILE = /\.(test|spec)\.[cm]?[jt]sx?$/;

/** True when more than half of the items pass. */
const mostly = <T>(items: readonly T[], passes: (item: T) => boolean): boolean =>
  items.filter(passes).length * 2 > items.length;

export const componentFolder = (files: readonly string[]): string | undefined =>
  COMPONENT_FOLDERS.find((folder) => files.some((path) => path.startsWith(`${folder}/`)));

/** How the components in `folder` are named. Undefined when it has none. */
export function fileNaming(files: readonly string[], folder: string): FileNaming | undefined {
  const paths = files
    .filter((path) => path.startsWith(folder && `${folder}/`) && COMPONENT_FILE.test(path))
    .filter((path) => !/\.(test|spec|stories)\./.test(path))
    .map((path) => path.slice(folder ? folder.length + 1 : 0).split('/'));
  if (!paths.length) return undefined;
  const hasOwnFolder = ([first, second]: string[]): boolean => ['index', first].includes(second?.split('.')[0] ?? '');
  const inFolders = mostly(paths, hasOwnFolder);
  const isPascal = mostly(paths, (path) => /^[A-Z]/.test(path.at(inFolders ? 0 : -1) ?? ''));
  return `${isPascal ? 'pascal' : 'kebab'}${inFolders ? '-folder' : ''}`;
}

export interface TestHabits {
  suffix: 'test' | 'spec';
  /** Tests are kept in `__tests__`, not beside what they test. */
  apart: boolean;
}

export function testHabits(files: readonly string[]): TestHabits {
  // End-to-end suites have habits of their own.
  const tests = files.filter((path) => TEST_FILE.test(path) && !/(^|\/)(e2e|cypress|playwright)\//.test(path));
  return {
    suffix: mostly(tests, (path) => path.includes('.spec.')) ? 'spec' : 'test',
    apart: mostly(tests, (path) => path.includes('__tests__/')),
  };
}
