import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SECTION_NAMES } from '../../src/core/system/sections.ts';
import { plainText } from '../../src/core/text/lines.ts';
import { componentFlow } from '../../src/flows/component/index.ts';
import { statusFlow } from '../../src/flows/status.ts';
import { systemFlow } from '../../src/flows/system/index.ts';
import { draftlineJson, HAS_SH, shell } from '../support/cli.ts';
import { folder, read, readJson } from '../support/folders.ts';
import { ENTER } from '../support/keys.ts';
import { LEAVE, play, unattended } from '../support/play.ts';
import { contentsOf, copyOf, edit, SYSTEM, withSystem } from '../support/projects.ts';
import { openTerminal } from '../support/terminal.ts';

const COMPONENTS = 'design/components';
const approved = await withSystem();
const project = () => copyOf(approved);
const run = (dir, flags) => unattended(componentFlow, dir, { code: 'none', ...flags });
const answer = (dir, script) => play(componentFlow, dir, { code: 'none', ...script });
const specOf = (dir, name) => read(dir, COMPONENTS, name, 'spec.md');
const cssOf = (dir, name) => read(dir, COMPONENTS, name, `${name}.css`);

async function specified(dir, flags) {
  const outcome = await run(dir, flags);
  expect(outcome.problem).toBeUndefined();
  return outcome.report.result;
}

/** A design system that another tool made and approved. */
const foreign = (css) =>
  folder({
    [`${SYSTEM}/tokens.css`]: css,
    [`${SYSTEM}/manifest.json`]: JSON.stringify({
      status: 'approved',
      sections: Object.fromEntries(SECTION_NAMES.map((name) => [name, 'approved'])),
    }),
  });
const SPARSE = `--color-action: #7a1f5c; --color-success: #060; --color-neutral-1: #eee; --color-bg: #fff; --color-fg: #111;
  --color-border: #ccc; --font-body: "</style><script>alert(1)</script>|\`"; --space-1: 4px; --radius-md: 2px;`;

describe('the gate', () => {
  test('is exit 3 with nobody there, and nothing is written', async () => {
    const dir = folder();
    const reply = await draftlineJson(dir, ['component', '--component', 'button', '--yes']);
    expect(reply).toMatchObject({
      code: 3,
      error: { code: 'token-gate-shut', message: expect.stringMatching(/^A component needs/) },
    });
    expect(existsSync(join(dir, COMPONENTS))).toBe(false);
  });

  test('leads a person through the design system, and stays shut unless that is approved', async () => {
    const [refused, passed] = [folder(), folder()];
    await answer(refused, { approve: 'none' });
    const { status } = await answer(passed, { approve: 'all', approver: 'Ada' });
    expect([existsSync(join(refused, COMPONENTS)), status, existsSync(join(passed, COMPONENTS, 'button'))]).toEqual([
      false,
      'done',
      true,
    ]);
  });

  test('checks the twelve categories of a system that is already approved', async () => {
    const { problem } = await run(foreign(`:root { ${SPARSE} }`), { component: 'button' });
    expect(problem).toMatchObject({
      kind: 'gate',
      code: 'tokens-incomplete',
      message: expect.stringContaining('shadow, duration and easing'),
    });
  });

  test('is looked at again when a paused run goes on', async () => {
    const dir = project();
    const paused = await answer(dir, { matrix: LEAVE });
    edit(dir, `${SYSTEM}/tokens.css`, /--color-danger: .*;/, '--color-danger: red;');
    const { problem } = await unattended(componentFlow, dir, {}, { resume: paused.run });
    expect([problem.code, existsSync(join(dir, COMPONENTS))]).toEqual(['token-gate-shut', false]);
  });
});

test('a script gets the spec, its page and the code from one command', async () => {
  const dir = project();
  const { code, result } = await draftlineJson(dir, ['component', '--component', 'button', '--yes']);
  expect([code, result.code.flavour]).toEqual([0, 'react-tailwind']);
  expect([result.spec, result.page, ...result.code.files].filter((path) => !existsSync(join(dir, path)))).toEqual([]);
  expect(result.code.files).toContainEqual(expect.stringMatching(/button\.tsx$/i));
});

describe('the state matrix', () => {
  test('is confirmed before anything is written', async () => {
    const dir = project();
    const { status, ids } = await answer(dir, { matrix: LEAVE });
    expect([status, ids, existsSync(join(dir, COMPONENTS))]).toEqual([
      'paused',
      ['component', 'change', 'where', 'platform', 'variants', 'sizes', 'matrix'],
      false,
    ]);
  });

  test('decides what the spec, the page and the CSS hold', async () => {
    const dir = project();
    const matrix = 'primary-md=hover+disabled+phone,ghost-md=hover';
    const { states } = await specified(dir, { component: 'button', variants: 'primary,ghost', sizes: 'md', matrix });
    expect(states).toEqual(['resting', 'hover', 'focus', 'disabled']);
    expect(read(dir, COMPONENTS, 'button/matrix.html').match(/(?<=data-cell=")[^"]+/g)).toEqual([
      ...states.map((state) => `primary md ${state}`),
      ...states.slice(0, 3).map((state) => `ghost md ${state}`),
    ]);
    expect(specOf(dir, 'button')).toContain('| hover | `--color-button-hover` | `--color-button-fg` |');
    expect(specOf(dir, 'button')).toContain('| What changes | Phone, 375 |\n');
    expect(cssOf(dir, 'button')).not.toMatch(/data-loading|:active|btn-danger|btn-sm|keyframes/);
  });

  test.each([
    [80, 24],
    [120, 32],
  ])('shows all of its columns at %ix%i', async (columns, rows) => {
    const terminal = openTerminal(
      project(),
      ['component', 'input', '--change', 'new', '--where', 'Forms', '--platform', 'web', '--sizes', 'md'],
      { columns, rows },
    );
    await terminal.shows('Which variants');
    terminal.press(ENTER);
    await terminal.shows('Is this everything', 'default md', 'Locked', '1440', '--control-field-bg');
    terminal.expectFits();
  });
});

describe('gaps', () => {
  test('are each proposed, and can be given another value', async () => {
    const dir = project();
    const { asked } = await answer(dir, {
      component: 'tabs',
      gap: ['accept', 'change'],
      'gap-value': ['red', '0.3'],
    });
    expect(asked.filter(({ id }) => id === 'gap').map(({ prompt }) => prompt)).toEqual([
      'NO TOKEN for --tabs-measure. Use 68ch?',
      'NO TOKEN for --tabs-disabled-opacity. Use 0.45?',
    ]);
    expect(asked.findLast(({ id }) => id === 'gap-value').notice).toContain('It must be a number');
    expect(specOf(dir, 'tabs')).toMatch(/\| \*\*NO TOKEN\*\* \| `--tabs-disabled-opacity` \|.*\| `0.45` \| `0.3` \|/);
    expect((await specified(dir, { component: 'tabs' })).gaps.map(({ value }) => value)).toEqual(['68ch', '0.3']);
  });

  test("include what another tool's system lacks, whose values stay text", async () => {
    const dir = foreign(
      `:root { ${SPARSE} --shadow-sm: none; --duration-quick: 1ms; --ease-standard: linear; --button-disabled-opacity: 0.2 }`,
    );
    const before = contentsOf(dir, SYSTEM);
    const { gaps } = await specified(dir, { component: 'button', gap: 'accept-all' });
    expect(gaps).toContainEqual(expect.objectContaining({ token: '--color-button', value: 'var(--color-action)' }));
    expect(gaps.map(({ token }) => token)).not.toContain('--button-disabled-opacity');
    expect(read(dir, COMPONENTS, 'button/matrix.html')).not.toContain('<script');
    expect(specOf(dir, 'button')).toContain('| `--font-body` | `"</style><script>alert(1)</script>\\| "` |');
    expect(contentsOf(dir, SYSTEM)).toEqual(before);
  });
});

describe('a component of your own', () => {
  const ANSWERS = {
    component: 'your-own',
    'component-name': 'PlanCard',
    where: '<b>Pricing</b> | *page*',
    variants: 'Free, Pro',
    'looks-like': ['outlined', 'raised'],
    restyle: ['color-bg-elevated', 'radius-lg', 'none'],
    'restyle-in': 'every-variant',
    'restyle-to': ['color-action-subtle', 'a-value'],
    'restyle-value': '22px',
  };

  test('has its own name, variants and tokens, and is offered again', async () => {
    const dir = project();
    const { report } = await answer(dir, {
      ...ANSWERS,
      restyle: ['color-fg-muted', 'radius-lg', 'none'],
      'restyle-in': ['pro', 'every-variant'],
    });
    expect(report.result).toMatchObject({ name: 'plan-card', kind: 'card', variants: ['free', 'pro'] });
    expect(report.result.gaps[0]).toMatchObject({ token: '--plan-card-base-radius-lg', value: '22px' });
    expect(report.result.contrast.shortfalls.map(({ variant, front }) => `${variant} ${front}`)).toContain(
      'pro --color-action-subtle',
    );
    expect(report.receipt.good).toBe(false);
    expect(cssOf(dir, 'plan-card')).toMatch(
      /\.plan-card-pro {\s+--plan-card-color-fg-muted: var\(--color-action-subtle\);/,
    );
    expect(specOf(dir, 'plan-card')).toContain('\\<b\\>Pricing\\</b\\> \\| \\*page\\*');
    expect(read(dir, COMPONENTS, 'plan-card/matrix.html')).toContain('&lt;b&gt;Pricing');

    const before = contentsOf(dir, COMPONENTS);
    const { asked } = await answer(dir, { component: ({ choices }) => choices[0].value });
    expect([asked[0].answer, contentsOf(dir, COMPONENTS)]).toEqual(['plan-card', before]);
  });

  test.runIf(HAS_SH)('comes out the same from the command that repeats the run', async () => {
    const [dir, again] = [project(), project()];
    const { repeat } = await answer(dir, ANSWERS);
    expect(await shell(again, repeat.join(' && '))).toMatchObject({ code: 0 });
    expect(contentsOf(again, COMPONENTS)).toEqual(contentsOf(dir, COMPONENTS));
  });

  test.each([
    [{ component: '3d' }, 'must start with a Latin letter'],
    [{ component: 'button', sizes: 'xl' }, 'not one of the choices'],
    [{ component: 'badge', matrix: 'neutral-md=hover' }, 'not one of the choices'],
    [{ component: 'tag', variants: 'a,b,c,d,e,f,g,h,i,j,k,l,m' }, 'more than 12'],
    [{ component: 'button', restyle: 'color-button', 'restyle-to': '12px' }, 'must be a colour'],
    [{ component: 'button', restyle: 'color-button', 'restyle-to': 'color-nope' }, 'no token called'],
    [{ component: 'button', restyle: 'font-body', 'restyle-to': 'a; } body { display: none' }, 'one plain CSS value'],
    [{ spec: 'absent.md' }, 'There is no spec at absent.md'],
  ])('refuses %j', async (flags, message) => {
    const dir = project();
    const problem = await run(dir, flags).then(
      (outcome) => outcome.problem,
      (error) => error,
    );
    expect([problem.kind, problem.message, existsSync(join(dir, COMPONENTS))]).toEqual([
      'input',
      expect.stringContaining(message),
      false,
    ]);
  });
});

describe('an existing spec', () => {
  const WRITTEN = `# Button
Used in: the checkout
## Variants
- Primary
- Destructive
## Sizes
Small, XL
## States
### Primary
| State | Background |
|---|---|
| Default | #0f766e |
| Hover | color.primary.800 |
| Disabled | bluish |
`;

  test('written by hand keeps its colours, and has its missing states filled in and flagged', async () => {
    const dir = project();
    writeFileSync(join(dir, 'button.md'), Buffer.from(`\ufeff${WRITTEN.replaceAll('\n', '\r\n')}`, 'utf16le'));
    const result = await specified(dir, { spec: 'button.md' });
    expect(result).toMatchObject({
      variants: ['primary', 'destructive'],
      sizes: ['sm'],
      filledIn: {
        primary: ['focus', 'active', 'loading'],
        destructive: ['hover', 'focus', 'active', 'disabled', 'loading'],
      },
      notTaken: [expect.stringContaining('"xl"'), expect.stringContaining('"bluish"')],
    });
    expect(result.gaps[0]).toMatchObject({ token: '--button-primary-color-button', value: '#0f766e' });
    expect(specOf(dir, 'button')).toContain('| hover | `--color-primary-800` |');
    expect(specOf(dir, 'button')).toContain('| hover (**filled in**) | `--color-danger-subtle` |');
    expect((await specified(dir, { component: 'button' })).filledIn).toEqual(result.filledIn);
  });

  test.each(['spec.md', 'component.json', ''])(
    "of Draftline's own, named by '%s', gets the states that were left out",
    async (file) => {
      const dir = project();
      const flags = {
        component: 'cta',
        variants: 'go',
        sizes: 'md',
        matrix: 'go-md=hover+active',
        restyle: 'color-button',
        'restyle-to': '#0f766e',
      };
      await specified(dir, flags);
      const { restyles } = readJson(dir, COMPONENTS, 'cta/component.json');
      expect(await specified(dir, { spec: `${COMPONENTS}/cta/${file}` })).toMatchObject({
        name: 'cta',
        variants: ['go'],
        sizes: ['md'],
        filledIn: { go: ['disabled', 'loading'] },
        notTaken: [],
        change: { differences: expect.arrayContaining(['States added: disabled and loading.']) },
      });
      expect(readJson(dir, COMPONENTS, 'cta/component.json').restyles).toEqual(restyles);
    },
  );

  test('that is about something else is refused', async () => {
    const dir = project();
    writeFileSync(join(dir, 'notes.md'), '# Meeting notes\n\nWe met.');
    expect((await run(dir, { spec: 'notes.md' })).problem).toMatchObject({ code: 'not-a-spec' });
  });

  test('that was edited is replaced only on a yes', async () => {
    const dir = project();
    await specified(dir, { component: 'badge' });
    edit(dir, `${COMPONENTS}/badge/spec.md`, '# Badge', '# Our badge');
    const change = { component: 'badge', variants: 'info' };
    expect((await run(dir, change)).problem).toMatchObject({ code: 'edited-files' });
    expect((await specified(dir, { ...change, 'replace-spec': 'no' })).kept).toEqual(['spec.md']);
    expect(specOf(dir, 'badge')).toContain('# Our badge');
    await specified(dir, { ...change, sizes: 'md', 'replace-spec': 'yes' });
    expect(specOf(dir, 'badge')).toMatch(/^# Badge\n[\s\S]*Sizes removed: lg\./);
  });
});

test('status lists components, and names those that a change of tokens affects', async () => {
  const dir = folder({
    'theme.css': ':root { --primary: #7a1f5c; --background: #fff; --foreground: #111; --radius: 3px }',
  });
  await withSystem({ from: 'theme.css' }, dir);
  await specified(dir, { component: 'button' });
  const status = async () => (await unattended(statusFlow, dir)).report;
  expect((await status()).result.components).toMatchObject([{ name: 'button', changedTokens: [], gaps: 1 }]);

  edit(dir, 'theme.css', '3px', '9px');
  expect((await status()).result.drift.components).toEqual(['button']);
  await unattended(systemFlow, dir, { from: 'theme.css', approve: 'all' });
  const { result, receipt } = await status();
  expect(result.components[0].changedTokens).toEqual(['--radius-button']);
  expect(receipt.body(120).map(plainText).join('\n')).toContain('draftline component button');

  writeFileSync(join(dir, COMPONENTS, 'button/component.json'), '{"version": 2}');
  expect((await status()).result.components[0].problem).toContain('format version 2');
});
