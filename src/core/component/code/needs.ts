import { isOlder } from '../../project/stack-packages.ts';
import type { Kind } from '../plan.ts';
import { type CodeTarget, FLAVOURS, radixPackage } from './target.ts';

/** What the project must add before the code and its tests run. Draftline installs nothing. */
export interface Needs {
  dependencies: string[];
  devDependencies: string[];
  /** Commands that install them, with the project's own package manager. */
  commands: string[];
  /** Settings that the project may lack. */
  notes: string[];
}

/** The oldest versions that the code works with. */
const OLDEST: Record<string, string> = { react: '18', vue: '3.5', svelte: '5.20', '@headlessui/react': '2.1' };
const BROUGHT_BY: Record<string, string[]> = {
  vue: ['nuxt'],
  jest: ['react-scripts'],
  'jest-environment-jsdom': ['react-scripts'],
};

function wanted(kind: Kind, { flavour, primitives, typescript, testRunner, stack }: CodeTarget) {
  const { framework } = FLAVOURS[flavour];
  const library = { native: [], radix: [radixPackage(kind, stack)], headless: ['@headlessui/react'] }[primitives];
  const runner = { vitest: ['vitest', 'jsdom'], jest: ['jest', 'jest-environment-jsdom'], none: [] }[testRunner];
  const testing = ['dom', ...(framework === 'html' ? [] : [framework]), 'user-event'];
  const types = [...(framework === 'react' ? ['react', 'react-dom'] : []), ...(testRunner === 'jest' ? ['jest'] : [])];
  return {
    dependencies: [
      ...{ react: ['react', 'react-dom'], vue: ['vue'], svelte: ['svelte'], html: [] }[framework],
      ...library,
    ],
    devDependencies: [
      ...(flavour === 'react-tailwind' ? ['tailwindcss'] : []),
      ...(typescript ? ['typescript', ...types.map((name) => `@types/${name}`)] : []),
      ...runner,
      ...(runner.length ? testing.map((name) => `@testing-library/${name}`) : []),
    ],
  };
}

function notesFor({ flavour, testRunner, stack }: CodeTarget): string[] {
  const lacks = (name: string): boolean => !(name in stack.packages);
  const hasFramework = stack.framework === FLAVOURS[flavour].framework && !lacks(stack.framework);
  const notes = {
    [`Vitest needs ${flavour === 'vue' ? '@vitejs/plugin-vue' : '@sveltejs/vite-plugin-svelte'} among its plugins.`]:
      testRunner === 'vitest' && (flavour === 'vue' || flavour === 'svelte') && (!hasFramework || !lacks('nuxt')),
    'Tailwind must be set up, with its base styles: see tailwindcss.com/docs/installation.':
      flavour === 'react-tailwind' && lacks('tailwindcss'),
    'The classes are for Tailwind 4 with no prefix, which is not what this project has.':
      flavour === 'react-tailwind' && !lacks('tailwindcss') && !stack.tailwind,
    'Jest needs a moduleNameMapper for CSS modules, such as identity-obj-proxy.':
      flavour === 'react-css-modules' &&
      testRunner === 'jest' &&
      ['identity-obj-proxy', 'next', 'react-scripts'].every(lacks),
    'Jest needs a transform for the files that the test imports: see jestjs.io/docs/code-transformation.':
      testRunner === 'jest' && lacks('jest') && lacks('react-scripts'),
    "Add svelteTesting() from @testing-library/svelte/vite to the plugins in Vite's settings.":
      flavour === 'svelte' && testRunner === 'vitest' && lacks('@testing-library/svelte'),
  };
  return Object.entries(notes).flatMap(([note, applies]) => (applies ? [note] : []));
}

export function needsOf(kind: Kind, target: CodeTarget): Needs {
  const { packages, manager } = target.stack;
  const missing = (names: string[]): string[] =>
    names.flatMap((name) => {
      const oldest = OLDEST[name];
      if (oldest && isOlder(packages[name], oldest)) return [`${name}@latest`];
      return [name, ...(BROUGHT_BY[name] ?? [])].some((source) => source in packages) ? [] : [name];
    });
  const all = wanted(kind, target);
  const [dependencies, devDependencies] = [missing(all.dependencies), missing(all.devDependencies)];
  const add = manager === 'npm' ? 'npm install' : `${manager} add`;
  const commands = [
    ...(dependencies.length ? [`${add} ${dependencies.join(' ')}`] : []),
    ...(devDependencies.length ? [`${add} -D ${devDependencies.join(' ')}`] : []),
  ];
  const tooOld = Object.entries(OLDEST)
    .filter(([name]) => dependencies.includes(`${name}@latest`))
    .map(([name, oldest]) => `The code needs ${name} ${oldest} or newer, and the project has ${packages[name]}.`);
  return { dependencies, devDependencies, commands, notes: [...tooOld, ...notesFor(target)] };
}
