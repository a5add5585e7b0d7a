import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkContrast, colorOf } from '../../src/core/system/contrast.ts';
import { readSystem } from '../../src/core/system/read.ts';
import { tokenValue } from '../../src/core/tokens/table.ts';
import { openWorkspace } from '../../src/core/workspace/workspace.ts';
import { componentFlow } from '../../src/flows/component/index.ts';
import { statusFlow } from '../../src/flows/status.ts';
import { systemFlow } from '../../src/flows/system/index.ts';
import { filesIn, folder, read } from '../support/folders.ts';
import { play, unattended } from '../support/play.ts';
import { SYSTEM } from '../support/projects.ts';

const THEME = `:root { --primary: #7a1f5c; --background: #fffaf0; --foreground: #221a20; --radius: 3px; --font-sans: "Acme Sans", sans-serif }
.dark { --primary: #f0a8d8; --background: #1a1418; --foreground: #f6eef2 }`;
const APPROVAL = { approve: 'all', approver: 'Ada' };
const systemOf = (dir) => readSystem(openWorkspace(dir));

async function adopted(files = { 'theme.css': THEME }, flags = {}) {
  const dir = folder(files);
  const outcome = await unattended(systemFlow, dir, { from: Object.keys(files)[0], ...APPROVAL, ...flags });
  return { dir, outcome, result: outcome.report?.result, ...systemOf(dir) };
}

describe('--from', () => {
  test("the team's values play their roles, in light and dark", async () => {
    const { tokens, gate, dir } = await adopted();
    const colors = (theme) => ['button', 'bg', 'fg'].map((role) => colorOf(tokens, role, theme));
    expect([gate.open, colors('light'), colors('dark')]).toEqual([
      true,
      ['#7a1f5c', '#fffaf0', '#221a20'],
      ['#f0a8d8', '#1a1418', '#f6eef2'],
    ]);
    expect(['--radius-md', '--font-body'].map((name) => tokenValue(tokens, name))).toEqual([
      '3px',
      '"Acme Sans", sans-serif',
    ]);
    expect(read(dir, SYSTEM, 'tokens.css')).toMatch(
      /--radius-md: 3px; \/\* from --radius \*\/\n[\s\S]*--shadow-sm: .*\/\* proposed \*\//,
    );
    expect(read(dir, 'theme.css')).toBe(THEME);
  });

  test('the twelve categories are present or missing, and each gap has a proposal', async () => {
    const { categories } = (await adopted()).result;
    const missing = categories.filter(({ status }) => status === 'missing');
    expect(categories).toHaveLength(12);
    expect(missing.map(({ name }) => name)).toEqual([
      'semantic colours',
      'neutral colours',
      'border colours',
      'spacing',
      'shadow',
      'duration',
      'easing',
    ]);
    for (const { proposed } of missing) expect(Object.keys(proposed)).not.toEqual([]);
  });

  test('--yes alone approves no proposal', async () => {
    const dir = folder({ 'theme.css': THEME });
    expect((await unattended(systemFlow, dir, { from: 'theme.css' })).status).toBe('paused');
    expect(systemOf(dir).gate.open).toBe(false);
  });

  test('a token with an unhelpful name is known by where it is used', async () => {
    const { tokens } = await adopted({
      'a.css':
        ':root { --x: #fdf6e3; --y: #073642; --z: #b3261e } body { background: var(--x); color: var(--y) } button { background: var(--z) }',
    });
    expect(['bg', 'fg', 'button'].map((role) => colorOf(tokens, role))).toEqual(['#fdf6e3', '#073642', '#b3261e']);
    expect(tokens.dark).toEqual({});
  });

  test.each(['#ffffff', '#fdf6e3', '#dde3ea', '#101418', '#2b1a40'])(
    'every pair can be read on a page of %s, and changes are told',
    async (page) => {
      for (const primary of ['#ffd400', '#3b82f6', '#0a2540', '#888888']) {
        const { tokens, result } = await adopted({
          'a.css': `:root { --bg: ${page}; --primary: ${primary}; --warning: #e0a800; --text-muted: #8a8a8a }`,
        });
        expect(checkContrast(tokens).filter(({ level }) => level === 'fails')).toEqual([]);
        expect(result.adjustments.join().includes('--warning')).toBe(colorOf(tokens, 'warning') !== '#e0a800');
      }
    },
  );

  test("the team's font files are copied, and a typeface without any is named", async () => {
    const face = '@font-face { font-family: "Acme Sans"; src: url(acme.woff2) }';
    const { dir, result } = await adopted({ 'theme.css': face + THEME, 'acme.woff2': 'wOF2' });
    expect([filesIn(join(dir, SYSTEM, 'fonts')), result.adjustments]).toEqual([['acme-1.woff2'], []]);
    expect((await adopted()).result.adjustments).toEqual([expect.stringContaining('no font file for Acme Sans')]);
  });

  test('names and values stay text in tokens.css', async () => {
    const tokens = {
      'primary */ } <x>': { $value: '#7a1f5c' },
      font: { body: { $type: 'fontFamily', $value: 'a}</style>' } },
    };
    const { dir, gate } = await adopted({ 't.json': JSON.stringify(tokens) });
    expect([gate.open, read(dir, SYSTEM, 'tokens.css').includes('<')]).toEqual([true, false]);
  });

  test("a flag takes the place of the team's value for that part alone", async () => {
    const { tokens } = await adopted(undefined, { corners: 'sharp', 'brand-color': '#005f73' });
    expect([tokenValue(tokens, '--radius-md'), colorOf(tokens, 'button'), colorOf(tokens, 'bg')]).toEqual([
      '0px',
      '#005f73',
      '#fffaf0',
    ]);
  });
});

test("a component's spec may use the team's names, and its white text stays text", async () => {
  const spec = '# Button\n## States\n| State | Background | Text |\n|-|-|-|\n| Default | `--foreground` | #fffaf0 |';
  const { dir } = await adopted({ 'theme.css': THEME, 'button.md': spec });
  const { report } = await unattended(componentFlow, dir, { spec: 'button.md', code: 'none' });
  expect(report.result.notTaken).toEqual([]);
  expect(read(dir, report.result.css)).toContain('--button-color-button: var(--color-fg)');
  expect(read(dir, report.result.css)).toContain('color-button-fg: #fffaf0');
});

describe('in the wizard', () => {
  const LOOSE = { 'src/colors.css': ':root { --sea: #0b6e99; --plum: #7a1f5c; --moss: #3d7a33 }' };

  test('sources are offered, and only a doubtful role is asked about', async () => {
    const dir = folder(LOOSE);
    const { ids } = await play(systemFlow, dir, { 'role-brand': '--plum', ...APPROVAL });
    expect(ids).toEqual(['use-tokens', 'role-brand', 'gaps', 'name', 'approve', 'approver']);
    expect(colorOf(systemOf(dir).tokens, 'button')).toBe('#7a1f5c');
  });

  test('a script that names no source adopts none', async () => {
    const dir = folder(LOOSE);
    await unattended(systemFlow, dir, APPROVAL);
    expect(systemOf(dir).settings).not.toHaveProperty('adopted');
  });

  test('tokens that are added on seeing the gaps are read', async () => {
    const dir = folder({ 'theme.css': THEME });
    const add = () => writeFileSync(join(dir, 'theme.css'), `${THEME} :root { --danger: #b00020 }`) ?? 'again';
    await play(systemFlow, dir, { gaps: [add, 'propose'], ...APPROVAL });
    expect(colorOf(systemOf(dir).tokens, 'danger')).toBe('#b00020');
  });
});

describe('when the source changes', () => {
  const driftOf = async (dir) => (await unattended(statusFlow, dir)).report.result.drift;

  test('status names the values and the approvals, and taking them withdraws only those', async () => {
    const { dir } = await adopted();
    writeFileSync(join(dir, 'theme.css'), `/* Reworded. */ ${THEME}`);
    expect(await driftOf(dir)).toMatchObject({ state: 'same' });
    writeFileSync(join(dir, 'theme.css'), THEME.replace('3px', '10px'));
    const changes = [{ role: '--radius-md', token: '--radius', from: '3px', to: '10px' }];
    expect(await driftOf(dir)).toMatchObject({
      state: 'changed',
      files: ['theme.css'],
      changes,
      sections: ['radius-elevation'],
    });
    expect(systemOf(dir).gate.open).toBe(true);
    await unattended(systemFlow, dir);
    expect(systemOf(dir).gate.open).toBe(true);
    await unattended(systemFlow, dir, { 'refresh-tokens': 'yes' });
    expect([systemOf(dir).gate.missing, (await driftOf(dir)).state]).toEqual([['radius-elevation'], 'same']);
  });

  test('status runs no config, and says so', async () => {
    const config = (extra) => `${extra} module.exports = { theme: { colors: { primary: '#7a1f5c' } } };`;
    const { dir } = await adopted({ 'tailwind.config.js': config('') });
    writeFileSync(join(dir, 'tailwind.config.js'), config('require("fs").writeFileSync("ran", "");'));
    expect(await driftOf(dir)).toMatchObject({ state: 'unknown', files: ['tailwind.config.js'] });
    expect(filesIn(dir)).not.toContain('ran');
  });

  test('one that is broken leaves the design system as it is', async () => {
    const { dir } = await adopted();
    writeFileSync(join(dir, 'theme.css'), ':root {');
    expect(await driftOf(dir)).toMatchObject({ state: 'unreadable', problem: expect.stringContaining('theme.css:1') });
    expect((await unattended(systemFlow, dir)).status).toBe('done');
  });
});
