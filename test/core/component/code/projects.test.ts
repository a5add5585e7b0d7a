import { beforeAll, describe, expect, it } from 'vitest';
import { installed } from '../../../support/packages.ts';
import { FLAVOURS, plansFor, VITEST } from './flavours.ts';
import { BARE, STANDARD } from './plans.ts';
import { failureOf, realProject } from './project.ts';

beforeAll(() => installed('components'), 600_000);

describe('generated components, with every state and with the fewest', () => {
  it.each(Object.entries(FLAVOURS))('type-check and pass their own tests: %s', async (_, flavour) => {
    const { root } = await realProject(flavour, plansFor(flavour, [...STANDARD, ...BARE]));
    if (flavour.check) expect.soft(await failureOf(root, ...flavour.check)).toBe('');
    expect(await failureOf(root, ...VITEST)).toBe('');
  });
});

describe('in the other language', () => {
  it.each(['Vue', 'Svelte'])('%s passes its tests as JavaScript', async (name) => {
    const { root, targets } = await realProject({ ...FLAVOURS[name], typescript: false }, STANDARD);
    expect(targets[0].typescript).toBe(false);
    expect(await failureOf(root, ...VITEST)).toBe('');
  });

  it('the scripts of plain HTML type-check', async () => {
    const { root } = await realProject({ ...FLAVOURS['plain HTML'], typescript: true }, STANDARD);
    expect(await failureOf(root, 'tsc')).toBe('');
  });
});

describe('with Jest', () => {
  const settings = {
    transform: {
      '\\.[jt]sx?$': [
        'ts-jest',
        {
          diagnostics: false,
          tsconfig: {
            jsx: 'react-jsx',
            module: 'commonjs',
            moduleResolution: 'node',
            verbatimModuleSyntax: false,
            esModuleInterop: true,
            isolatedModules: true,
          },
        },
      ],
    },
    moduleNameMapper: { '\\.module\\.css$': 'identity-obj-proxy' },
    testMatch: ['**/components/**/*.spec.*'],
  };
  const files = { 'jest.config.json': JSON.stringify(settings), 'src/__tests__/old.spec.ts': '' };

  it.each([
    ['react', ['react', 'jest', '@radix-ui/react-dialog']],
    ['html', ['jest']],
  ])('passes its tests in %s, kept as the project keeps its own', async (fixture, packages) => {
    const plans = plansFor({ kinds: ['dialog', 'menu'] }, STANDARD);
    const { root, targets } = await realProject({ fixture, packages, files }, plans);
    expect(targets[0]).toMatchObject({ testRunner: 'jest', primitives: fixture === 'react' ? 'radix' : 'native' });
    expect(await failureOf(root, 'jest', '--runInBand', '--no-cache')).toBe('');
  });
});
