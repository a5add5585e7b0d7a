import type { Framework, Stack } from '../../project/stack.ts';
import type { FileNaming } from '../../project/stack-habits.ts';
import { isOlder } from '../../project/stack-packages.ts';
import type { Kind } from '../plan.ts';

export const FLAVOURS = {
  'react-tailwind': { label: 'React with Tailwind', framework: 'react' },
  'react-css-modules': { label: 'React with CSS modules', framework: 'react' },
  vue: { label: 'Vue', framework: 'vue' },
  svelte: { label: 'Svelte', framework: 'svelte' },
  html: { label: 'Plain HTML', framework: 'html' },
} as const satisfies Record<string, { label: string; framework: Framework }>;
export type Flavour = keyof typeof FLAVOURS;

export type Primitives = 'native' | 'radix' | 'headless';

/** How one component's code is to be written. Plain JSON. */
export interface CodeTarget {
  flavour: Flavour;
  /** From the workspace's folder. */
  folder: string;
  naming: FileNaming;
  typescript: boolean;
  primitives: Primitives;
  testRunner: 'vitest' | 'jest' | 'none';
  /** What goes before every CSS variable's name, so that none meets one of the project's or of Tailwind's. */
  tokenPrefix: string;
  /** Whether the dark tokens follow the system's setting, or only the app's own switch. */
  darkMode: 'system' | 'switch';
  stack: Stack;
}

export const TOKENS_FILE = 'design-tokens.css';

/** The single Radix package for each kind that is built on one. */
export const RADIX_PACKAGES: Partial<Record<Kind, string>> = {
  dialog: '@radix-ui/react-dialog',
  tabs: '@radix-ui/react-tabs',
  menu: '@radix-ui/react-dropdown-menu',
  tooltip: '@radix-ui/react-tooltip',
  toast: '@radix-ui/react-toast',
};
const HEADLESS_KINDS: readonly Kind[] = ['dialog', 'tabs', 'menu'];

export function primitivesFor(kind: Kind, flavour: Flavour): Primitives[] {
  const isReact = FLAVOURS[flavour].framework === 'react';
  return [
    'native',
    ...(isReact && RADIX_PACKAGES[kind] ? (['radix'] as const) : []),
    ...(isReact && HEADLESS_KINDS.includes(kind) ? (['headless'] as const) : []),
  ];
}

/** The single package in a project that takes Radix that way, and otherwise the one that holds them all. */
export function radixPackage(kind: Kind, { packages }: Stack): string {
  const single = RADIX_PACKAGES[kind] ?? 'radix-ui';
  const takesSingles = Object.values(RADIX_PACKAGES).some((name) => name in packages) && !('radix-ui' in packages);
  return single in packages || takesSingles ? single : 'radix-ui';
}

export function usualPrimitives(kind: Kind, flavour: Flavour, stack: Stack): Primitives {
  const { packages } = stack;
  const has = {
    native: false,
    radix: radixPackage(kind, stack) in packages,
    headless: '@headlessui/react' in packages && !isOlder(packages['@headlessui/react'], '2.1'),
  };
  return primitivesFor(kind, flavour).find((primitives) => has[primitives]) ?? 'native';
}

export function usualFlavour({ framework, tailwind }: Stack): Flavour {
  if (!framework) return 'react-tailwind';
  if (framework !== 'react') return framework;
  return tailwind ? 'react-tailwind' : 'react-css-modules';
}

export function usualFolder(flavour: Flavour, stack: Stack): string {
  const inSource = stack.hasSourceFolder || (!stack.framework && flavour !== 'html');
  const nested = flavour === 'svelte' ? 'src/lib/components' : 'src/components';
  return stack.components ?? [stack.home, inSource ? nested : 'components'].filter(Boolean).join('/');
}

export const usualNaming = (flavour: Flavour, { naming }: Stack): FileNaming =>
  naming ?? (flavour === 'html' ? 'kebab' : 'pascal');

/** A page with no build step cannot load TypeScript. */
export const usesTypeScript = (flavour: Flavour, { typescript, framework }: Stack): boolean =>
  typescript && (flavour !== 'html' || framework !== undefined);
