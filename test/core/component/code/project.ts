import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { examplesOf } from '../../../../src/core/component/code/flavours/examples.ts';
import { identifierOf, pathsOf } from '../../../../src/core/component/code/names.ts';
import * as usual from '../../../../src/core/component/code/target.ts';
import { writeCode } from '../../../../src/core/component/code/write.ts';
import { detectStack } from '../../../../src/core/project/stack.ts';
import { openWorkspace } from '../../../../src/core/workspace/workspace.ts';
import { withLook } from '../../../support/designs.ts';
import { folder } from '../../../support/folders.ts';
import { installed } from '../../../support/packages.ts';

const FIXTURES = join(import.meta.dirname, 'fixtures');
let system: string;

/** A project with a design system, and with these packages in its package.json. */
export function projectWith(packages, files = {}) {
  const dependencies = Array.isArray(packages) ? Object.fromEntries(packages.map((name) => [name, '*'])) : packages;
  const dir = folder({ 'package.json': JSON.stringify({ private: true, type: 'module', dependencies }), ...files });
  system ??= withLook().root;
  cpSync(system, dir, { recursive: true });
  return openWorkspace(dir);
}

/** What the flow would choose with no flags. */
export function targetFor(workspace, kind, more = {}) {
  const stack = detectStack(workspace);
  const flavour = more.flavour ?? usual.usualFlavour(stack);
  return {
    flavour,
    folder: usual.usualFolder(flavour, stack),
    naming: usual.usualNaming(flavour, stack),
    typescript: usual.usesTypeScript(flavour, stack),
    primitives: usual.usualPrimitives(kind, flavour, stack),
    testRunner: stack.testRunner ?? 'vitest',
    tokenPrefix: 'dl',
    darkMode: 'switch',
    stack,
    ...more,
  };
}

const TSCONFIG = {
  compilerOptions: {
    target: 'es2022',
    module: 'preserve',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    types: ['vite/client'],
    strict: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ['src/components'],
};

/** A small real project from `fixtures/<fixture>`, with its packages in place and the code of `plans` written in it. */
export async function realProject({ fixture, packages, typescript = true, files = {}, target = {} }, plans) {
  const workspace = projectWith(packages, {
    'src/components/.keep': '',
    ...(typescript && { 'tsconfig.json': JSON.stringify(TSCONFIG) }),
    ...files,
  });
  const { root } = workspace;
  cpSync(join(FIXTURES, 'common'), root, { recursive: true });
  cpSync(join(FIXTURES, fixture), root, { recursive: true });
  const targets = plans.map(({ kind }) => targetFor(workspace, kind, target));
  for (const [index, plan] of plans.entries()) await writeCode(workspace, plan, targets[index]);
  const listed = plans.map((plan, index) => {
    const { dir, stem } = pathsOf(plan, targets[index]);
    return {
      name: plan.name,
      kind: plan.kind,
      Name: identifierOf(plan),
      path: dir + stem(),
      examples: examplesOf(plan),
    };
  });
  mkdirSync(join(root, 'src'), { recursive: true });
  writeFileSync(join(root, 'src/plans.json'), JSON.stringify(listed));
  symlinkSync(join(await installed('components'), 'node_modules'), join(root, 'node_modules'), 'junction');
  return { root, listed, targets };
}

/** Runs a program of the project's, and gives what it printed if it failed. */
export async function failureOf(root, program, ...args) {
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV)/.test(name))),
    NO_COLOR: '1',
  };
  const { failed, all } = await execa(program, args, {
    cwd: root,
    preferLocal: true,
    reject: false,
    all: true,
    env,
    extendEnv: false,
  });
  return failed ? all || 'It failed, and printed nothing.' : '';
}
