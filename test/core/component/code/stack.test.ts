import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { needsOf } from '../../../../src/core/component/code/needs.ts';
import { detectStack } from '../../../../src/core/project/stack.ts';
import { openWorkspace } from '../../../../src/core/workspace/workspace.ts';
import { folder } from '../../../support/folders.ts';
import { targetFor } from './project.ts';

const manifest = (dependencies) => JSON.stringify({ dependencies });
const project = (dependencies, files = {}) =>
  openWorkspace(folder({ ...(dependencies && { 'package.json': manifest(dependencies) }), ...files }));
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));

describe('what is chosen for a project', () => {
  it.each([
    [
      'no project',
      undefined,
      {},
      { flavour: 'react-tailwind', typescript: true, folder: 'src/components', testRunner: 'vitest' },
    ],
    [
      'pages alone',
      undefined,
      empty('index.html'),
      { flavour: 'html', typescript: false, folder: 'components', naming: 'kebab' },
    ],
    [
      'React in JavaScript',
      { react: '^18', jest: '29' },
      empty('src/App.jsx'),
      { flavour: 'react-css-modules', typescript: false, testRunner: 'jest' },
    ],
    [
      'Next.js',
      { next: '15', tailwindcss: '^4' },
      empty('tsconfig.json', 'components/ui/date-picker.tsx'),
      { flavour: 'react-tailwind', typescript: true, folder: 'components/ui', naming: 'kebab' },
    ],
    [
      'a folder for each',
      { react: '19' },
      empty('src/components/Avatar/index.tsx', 'src/components/Nav/Nav.tsx'),
      { naming: 'pascal-folder' },
    ],
    [
      'prefixed Tailwind',
      { react: '19', tailwindcss: '3.4' },
      { 'tailwind.config.js': "export default { prefix: 'tw-' }" },
      { flavour: 'react-css-modules' },
    ],
    [
      'Nuxt',
      { nuxt: '4' },
      empty('app/components/AppLogo.vue'),
      { flavour: 'vue', folder: 'app/components', naming: 'pascal' },
    ],
    [
      'SvelteKit',
      { '@sveltejs/kit': '2' },
      empty('src/routes/+page.svelte'),
      { flavour: 'svelte', folder: 'src/lib/components' },
    ],
    ['Angular', { '@angular/core': '20' }, empty('tsconfig.json'), { flavour: 'html', typescript: true }],
    [
      'a monorepo',
      {},
      { 'apps/api/package.json': '{}', 'apps/web/package.json': manifest({ vue: '3.5' }), 'apps/web/src/main.js': '' },
      { flavour: 'vue', folder: 'apps/web/src/components' },
    ],
  ])('%s', (_, dependencies, files, expected) => {
    expect(targetFor(project(dependencies, files), 'button')).toMatchObject(expected);
  });

  it.each([
    [{ 'radix-ui': '1' }, 'toast', 'radix'],
    [{ '@radix-ui/react-dialog': '1' }, 'dialog', 'radix'],
    [{ '@radix-ui/react-dialog': '1' }, 'menu', 'native'],
    [{ '@headlessui/react': '^2.2.0' }, 'menu', 'headless'],
    [{ '@headlessui/react': '^2.2.0' }, 'tooltip', 'native'],
    [{ '@headlessui/react': '^1.7.0' }, 'menu', 'native'],
  ])('with %o, a %s is %s', (packages, kind, primitives) => {
    expect(targetFor(project({ react: '19', ...packages }), kind).primitives).toBe(primitives);
  });
});

describe('detectStack', () => {
  it('believes the installed version before the range', () => {
    const workspace = project(
      { tailwindcss: 'catalog:' },
      { 'node_modules/tailwindcss/package.json': '{"version":"3.4.1"}' },
    );
    expect(detectStack(workspace).tailwind).toBe(3);
  });

  it('reads the package that holds the chosen folder', () => {
    const workspace = project({ react: '19' }, { 'docs/package.json': manifest({ svelte: '5' }) });
    expect(detectStack(workspace, { folder: join(workspace.root, 'docs/src/ui') })).toMatchObject({
      home: 'docs',
      framework: 'svelte',
    });
  });

  it("reads the project's formatting and its own variables", () => {
    const styles = ':root { --dl-gap: 1px; } @media (prefers-color-scheme: dark) {}';
    expect(detectStack(project({}, { '.prettierrc': 'semi: false', 'a.css': styles }))).toMatchObject({
      format: { semi: false },
      variablePrefixes: ['dl'],
      followsSystemTheme: true,
    });
  });

  it('names a broken package.json, with its line', () => {
    expect(() => detectStack(project(undefined, { 'package.json': '{\n"a" 1}' }))).toThrow(/package\.json.*line 2/);
  });
});

describe('needsOf', () => {
  it("lists what is missing or too old, for the project's package manager", () => {
    const { commands, notes } = needsOf(
      'button',
      targetFor(project({ vue: '^3.4.0', vitest: '4' }, empty('pnpm-lock.yaml')), 'button'),
    );
    expect(commands).toEqual([
      'pnpm add vue@latest',
      'pnpm add -D jsdom @testing-library/dom @testing-library/vue @testing-library/user-event',
    ]);
    expect(notes).toEqual(['The code needs vue 3.5 or newer, and the project has 3.4.0.']);
  });

  it('asks for the single Radix package where the project has others', () => {
    const workspace = project({ react: '19', 'react-dom': '19', '@radix-ui/react-tabs': '1' });
    const target = targetFor(workspace, 'menu', { primitives: 'radix', testRunner: 'none' });
    expect(needsOf('menu', target).commands).toEqual(['npm install @radix-ui/react-dropdown-menu']);
  });
});
