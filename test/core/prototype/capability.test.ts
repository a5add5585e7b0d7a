import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { approvePrototype } from '../../../src/core/prototype/approve.ts';
import { readSetup } from '../../../src/core/prototype/config.ts';
import { inspect } from '../../../src/core/prototype/review/inspect.ts';
import { reviewPrototype } from '../../../src/core/prototype/review/run.ts';
import { prototypeFolder } from '../../../src/core/workspace/workspace.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { withLook } from '../../support/designs.ts';
import { folder, read, readJson } from '../../support/folders.ts';
import { edit } from '../../support/projects.ts';

await preferEmbeddedBrowser();

const PLAN = 'decisions/prototype-capability-plan.md';
const inspected = (dir) => inspect(dir, undefined, readSetup(dir));
const list = (dir, line) => edit(dir, PLAN, '## Libraries / APIs\n', `## Libraries / APIs\n${line}\n`);
const withScript = (code) => folder({ 'index.html': '<script type="module" src="js/a.js"></script>', 'js/a.js': code });

test.each([
  ['native-static', 'say("import a from \'b\'; fetch(c)")', []],
  ['enhanced-native', 'canvas.getContext("2d")', []],
  ['bundled-dependency', 'import { select } from "@scope/d3/select"', ['bare import @scope/d3']],
  ['bundled-dependency', 'import "../node_modules/gsap/index.js"', ['node_modules path gsap']],
  ['framework-sandbox', 'import("https://esm.sh/react@19")', ['CDN link react']],
  ['handoff-only', 'import "./App.tsx"', []],
])('%s: %s', (mode, code, dependencies) => {
  const dir = withScript(code);
  const { capability, findings } = inspected(dir);
  expect([capability.mode, existsSync(join(dir, PLAN))]).toEqual([mode, mode !== 'native-static']);
  expect(capability.dependencies.map(({ kind, name }) => `${kind} ${name}`)).toEqual(dependencies);
  expect(findings.map(({ rule, url, line }) => [rule, url, line])).toEqual(
    dependencies.map(() => ['unlisted-dependency', '/js/a.js', 1]),
  );
});

test('only a whole name that a person wrote in the list counts, and their plan is never rewritten', () => {
  const dir = withScript('import "d3"; import "fetch"; fetch("a")');
  inspected(dir);
  list(dir, '- d3-scale and `fetch@1.2`');
  const theirs = read(dir, PLAN);
  expect(inspected(dir).capability.dependencies.map(({ listed }) => listed)).toEqual([false, true]);
  writeFileSync(join(dir, 'js/a.js'), 'fetch("a")');
  expect(inspected(dir).findings.map(({ detail }) => detail)).toEqual([
    `Line 3 of ${PLAN} should say "Mode: enhanced-native".`,
  ]);
  expect(read(dir, PLAN)).toBe(theirs);
});

test('a plan that nobody edited goes when it is no longer needed', () => {
  const dir = withScript('fetch("a")');
  inspected(dir);
  writeFileSync(join(dir, 'js/a.js'), '');
  inspected(dir);
  expect(existsSync(join(dir, PLAN))).toBe(false);
});

test('approval waits for the plan to list a dependency, override or not', { timeout: 120_000 }, async () => {
  const workspace = withLook();
  const dir = prototypeFolder(workspace, 'own');
  mkdirSync(dir);
  writeFileSync(join(dir, 'config.json'), '{ "viewports": [375] }');
  writeFileSync(join(dir, 'index.html'), '<h1>Sales</h1>\n<script>const draw = () => import("chart.js")</script>');
  const approve = () => approvePrototype(workspace, 'own', { approver: 'Tester', override: 'It is a rough one' });
  await reviewPrototype(workspace, 'own');
  await expect(approve()).rejects.toMatchObject({
    kind: 'gate',
    message: expect.stringContaining('chart.js (index.html, line 2)'),
    next: expect.stringContaining(PLAN),
  });
  list(dir, '- chart.js: draws the sales chart. MIT.');
  await approve();
  expect(readJson(dir, '.approval.json').capabilityMode).toBe('bundled-dependency');
});
