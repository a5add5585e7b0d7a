const TAILWIND_4 = { 'src/app.css': '@import "tailwindcss" source("./components");\n' };
const TAILWIND_3 = {
  'src/app.css': '@tailwind base;\n@tailwind utilities;\n',
  'tailwind.config.js': "export default { content: ['./src/components/**/*.{jsx,tsx}'] };\n",
};
const TSC = ['tsc'];
const FIVE = ['dialog', 'tabs', 'menu', 'tooltip', 'toast'];

/** Each is one project. `check` type-checks it. The first is the one that the others must look like. */
export const FLAVOURS = {
  'React with CSS modules': { fixture: 'react', packages: ['react'], check: TSC },
  'React with Tailwind 4': {
    fixture: 'react',
    packages: { react: '19', tailwindcss: '4' },
    files: TAILWIND_4,
    check: TSC,
  },
  'React with Tailwind 3, in JavaScript': {
    fixture: 'react',
    packages: { react: '19', tailwindcss: '3.4' },
    files: TAILWIND_3,
    typescript: false,
    target: { naming: 'kebab-folder' },
  },
  Radix: {
    fixture: 'react',
    packages: { react: '19', tailwindcss: '4', 'radix-ui': '1' },
    files: TAILWIND_4,
    check: TSC,
    kinds: FIVE,
  },
  'Headless UI': { fixture: 'react', packages: ['react', '@headlessui/react'], check: TSC, kinds: FIVE.slice(0, 3) },
  Vue: { fixture: 'vue', packages: ['vue'], check: ['vue-tsc'] },
  Svelte: {
    fixture: 'svelte',
    packages: ['svelte'],
    check: ['svelte-check', '--fail-on-warnings', '--output', 'machine', '--tsconfig', 'tsconfig.json'],
  },
  'plain HTML': { fixture: 'html', packages: [], typescript: false },
};

/** Vitest, in one worker, since starting jsdom for each file would take most of the time. */
export const VITEST = ['vitest', 'run', '--no-isolate', '--maxWorkers=1', '--testTimeout=60000'];

export const plansFor = ({ kinds }, plans) => plans.filter(({ kind }) => kinds?.includes(kind) ?? true);
