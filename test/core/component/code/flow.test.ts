import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { defaultPlan } from '../../../../src/core/component/default-plan.ts';
import { codeReport, codeSteps } from '../../../../src/flows/component/code.ts';
import { filesIn, read } from '../../../support/folders.ts';
import { play, unattended } from '../../../support/play.ts';
import { edit } from '../../../support/projects.ts';
import { barePlan, buyButton } from './plans.ts';
import { projectWith } from './project.ts';

const flowFor = (plan) => ({
  command: 'component',
  steps: codeSteps(() => plan),
  report(state) {
    const { result, next } = codeReport(state);
    return { result: { ...result, next } };
  },
});
const button = flowFor(defaultPlan('button'));
const app = (files = {}) =>
  projectWith({ react: '19', tailwindcss: '4' }, { 'tsconfig.json': '{}', 'src/main.tsx': '', ...files }).root;
const FOLDER = 'src/components';
const TOKENS = `${FOLDER}/design-tokens.css`;

describe('the steps that write code', () => {
  it('ask three things, and say how the app gets the tokens', async () => {
    const dir = app();
    const { ids, report } = await play(button, dir);
    expect(ids).toEqual(['code', 'code-folder', 'code-as-detected']);
    expect(report.result.code.files.slice(0, 3)).toEqual(
      ['Button.tsx', 'cx.ts', 'Button.test.tsx'].map((name) => `${FOLDER}/${name}`),
    );
    expect(report.result.next).toBe("In src/main.tsx, add: import './components/design-tokens.css';");
  });

  it('ask for each detail on request', async () => {
    const dir = app();
    const answers = {
      'code-as-detected': 'no',
      language: 'javascript',
      'file-names': 'kebab',
      'build-on': 'radix',
      'test-runner': 'none',
    };
    await play(flowFor(defaultPlan('menu')), dir, answers);
    expect(filesIn(join(dir, FOLDER)).filter((path) => path.startsWith('menu'))).toEqual(['menu.jsx']);
    expect(read(dir, FOLDER, 'menu.jsx')).toContain("from 'radix-ui'");
  });

  it('write nothing when no code is wanted', async () => {
    const dir = app();
    expect((await unattended(button, dir, { code: 'none' })).report.result.code).toBeNull();
    expect(existsSync(join(dir, FOLDER))).toBe(false);
  });

  it("give a user's own component its own name and variants, and only its own states", async () => {
    const dir = app();
    await unattended(flowFor(buyButton), dir);
    await unattended(flowFor(barePlan('button')), dir);
    expect(read(dir, FOLDER, 'BuyNow.tsx')).toContain("export type BuyNowVariant = 'in-stock' | 'sold-out';");
    expect(read(dir, FOLDER, 'BareButton.tsx')).not.toMatch(/loading|variant|hover:/);
  });

  it("do not replace the user's file without a yes", async () => {
    const dir = app({ [`${FOLDER}/Button.tsx`]: 'mine' });
    expect((await unattended(button, dir)).problem).toMatchObject({ code: 'edited-files' });
    await unattended(button, dir, { 'replace-code': 'no' });
    expect(read(dir, FOLDER, 'Button.tsx')).toBe('mine');
    expect(existsSync(join(dir, FOLDER, 'Button.test.tsx'))).toBe(false);
    await unattended(button, dir, { 'replace-code': 'yes' });
    expect(read(dir, FOLDER, 'Button.tsx')).toContain('forwardRef');
  });

  it('keep an edit, other components and their keyframes, and name what a flavour no longer needs', async () => {
    const dir = app();
    await unattended(flowFor(defaultPlan('dialog')), dir);
    await unattended(button, dir, { code: 'react-css-modules' });
    edit(dir, `${FOLDER}/cx.ts`, 'Joins', 'Ties');
    expect((await unattended(button, dir, { code: 'react-tailwind' })).report.result.code).toMatchObject({
      kept: [`${FOLDER}/cx.ts`],
      leftOver: [`${FOLDER}/Button.module.css`],
    });
    expect(filesIn(join(dir, FOLDER)).filter((path) => /^(Button|Dialog)\.(tsx|module)/.test(path))).toEqual([
      'Button.module.css',
      'Button.tsx',
      'Dialog.tsx',
    ]);
    expect(read(dir, TOKENS).match(/(?<=@keyframes )\S+/g)).toEqual(['dl-btn-spin', 'dl-dialog-rise']);
  });

  it('are written where and how they were last time', async () => {
    const dir = app();
    const flags = { code: 'react-css-modules', language: 'javascript', 'file-names': 'kebab', 'code-folder': 'src/ui' };
    const { files } = (await unattended(button, dir, flags)).report.result.code;
    expect((await unattended(button, dir)).report.result.code.files).toEqual(files);
  });

  it('keep the stylesheet of a component whose edits are kept', async () => {
    const dir = app();
    await unattended(button, dir, { code: 'react-css-modules' });
    const before = read(dir, FOLDER, 'Button.module.css');
    edit(dir, `${FOLDER}/Button.tsx`, /$/, '// Mine');
    const plan = defaultPlan('button');
    await unattended(flowFor({ ...plan, variants: plan.variants.slice(0, 2), css: '' }), dir, { 'replace-code': 'no' });
    expect(read(dir, FOLDER, 'Button.module.css')).toBe(before);
  });

  it.each([
    [{ 'code-folder': '../elsewhere' }, /leads outside/],
    [{ 'code-folder': 'src/main.tsx' }, /is a file/],
    [{ 'token-prefix': 'brand' }, /already has variables/],
    [{ 'token-prefix': 'a;b' }, /one short word/],
  ])('refuse %o', async (flags, message) => {
    const dir = app({ 'src/a.css': ':root { --brand-red: red; }' });
    const { problem } = await unattended(button, dir, flags).catch((problem) => ({ problem }));
    expect(problem.message).toMatch(message);
  });
});

describe('the tokens file', () => {
  it("sets only variables, none with a name of the project's, and keeps its prefix afterwards", async () => {
    const dir = app({ 'src/a.css': ':root { --radius-md: 0; --dl-gap: 0; }' });
    await unattended(button, dir, { code: 'react-css-modules' });
    await unattended(flowFor(defaultPlan('badge')), dir);
    const set = read(dir, TOKENS)
      .replace(/@(font-face|keyframes)[\s\S]*?\n\}/g, '')
      .match(/(?<=^\s+)[\w-]+(?=:)/gm);
    expect(set).toContain('--dls-radius-md');
    expect(set.filter((name) => !name.startsWith('--dls-'))).toEqual([]);
    expect((await unattended(button, dir, { 'token-prefix': 'acme' })).problem.message).toMatch(
      /would lose their tokens/,
    );
  });

  it.each([
    ['', false],
    ['@media (prefers-color-scheme: dark) { body { color: white; } }', true],
  ])('follows the system to dark only if the app does', async (styles, follows) => {
    const dir = app({ 'src/a.css': styles });
    await unattended(button, dir);
    expect(read(dir, TOKENS).includes('prefers-color-scheme')).toBe(follows);
    expect(read(dir, TOKENS)).toContain('.dark {');
  });
});
