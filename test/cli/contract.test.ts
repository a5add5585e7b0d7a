import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { preferEmbeddedBrowser } from '../support/browser.ts';
import { draftlineJson, HAS_SH, shell } from '../support/cli.ts';
import { filesIn, folder, readJson } from '../support/folders.ts';
import { edit, SYSTEM, TOOLS } from '../support/projects.ts';

const SYSTEM_COMMAND =
  'draftline system --name "Tool Library" --brand-color "#d9a400" --approve all --approver Tester --yes';
const PROTOTYPE_COMMAND =
  'draftline prototype --slug tools --target web --viewports 375,1440 --depth click-through --starter records --feedback approve --approver Tester --yes';

describe.runIf(HAS_SH)('the two commands that make an approved prototype', () => {
  const dir = folder();
  let early = {};
  let ended = [];
  beforeAll(async () => {
    await preferEmbeddedBrowser();
    early = { ...(await shell(dir, PROTOTYPE_COMMAND)), files: filesIn(dir) };
    ended = [await shell(dir, SYSTEM_COMMAND), await shell(dir, PROTOTYPE_COMMAND)];
  }, 400_000);

  test('the second exits 3 without the first, having written config.json and no page', () => {
    expect(early.code).toBe(3);
    expect(early.stderr).toMatch(/needs an approved design system.*\n.*draftline system/);
    expect(early.files.filter((path) => !path.includes('.draftline'))).toEqual([`${TOOLS}/config.json`]);
  });

  test('together they end in an approval, with the tokens final', () => {
    expect(ended).toMatchObject([{ code: 0 }, { code: 0, stdout: expect.stringContaining('approved by Tester') }]);
    expect(readJson(dir, TOOLS, '.approval.json')).toMatchObject({
      status: 'approved',
      approvedBy: 'Tester',
      approvedAt: expect.stringMatching(/^\d{4}-.*Z$/),
      viewports: [375, 1440],
      feedbackRounds: 0,
      approvalScope: 'full',
    });
    expect(readJson(dir, TOOLS, 'config.json')).toMatchObject({
      target: 'web',
      runtime: 'browser',
      interaction: 'click-through',
      approval: 'approved',
      viewports: [
        { name: 'mobile', width: 375, height: 812 },
        { name: 'desktop', width: 1440, height: 900 },
      ],
    });
    expect(readJson(dir, SYSTEM, 'manifest.json')).toMatchObject({
      tokensState: 'final',
      visualApprovalPrototype: 'tools',
    });
  });

  test('the prototype scores 100, with every state audited and every transition clicked', () => {
    const review = readJson(dir, TOOLS, '_reviews/review.json');
    const { screens, transitions } = readJson(dir, TOOLS, 'design.json');
    expect(review).toMatchObject({ healthScore: 100, rubricScore: 10, partial: false, issues: [] });
    expect(review.pages.length).toBeGreaterThanOrEqual(screens.flatMap(({ states }) => states).length);
    expect(review.transitions).toEqual({ declared: transitions.length, passed: transitions.length });
    expect(['polish.md', 'a11y.md'].filter((name) => !existsSync(join(dir, TOOLS, '_reviews', name)))).toEqual([]);
  });

  test('run again, they continue the same prototype and give the fixed fields of the result', async () => {
    expect(await shell(dir, SYSTEM_COMMAND)).toMatchObject({ code: 0 });
    const { code, stdout } = await shell(dir, `${PROTOTYPE_COMMAND} --json`);
    const { status, result } = JSON.parse(stdout);
    expect([code, status]).toEqual([0, 'done']);
    expect(result).toMatchObject({
      slug: 'tools',
      dir: TOOLS,
      approval: 'approved',
      healthScore: 100,
      rubricScore: 10,
    });
    expect(result.design.entities[0].fields[0]).toMatchObject({ name: 'Name', type: 'text' });
  });

  test('status shows the approval, and shows it as stale once a page is edited', async () => {
    const before = await draftlineJson(dir, ['status']);
    expect(before.result).toMatchObject({ runs: [], prototypes: [{ approval: 'approved', healthScore: 100 }] });
    edit(dir, `${TOOLS}/index.html`, '<h1>', '<h1>Our ');
    const after = await draftlineJson(dir, ['status']);
    expect(after.result.prototypes).toMatchObject([{ approval: 'stale', healthScore: null }]);
    expect((await shell(dir, 'draftline status')).stdout).toContain('Stale');
  });
});
