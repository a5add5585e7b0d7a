import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openWorkspace, shownPath } from '../../../../src/core/workspace/workspace.ts';
import { filesIn, folder, read, readJson } from '../../../support/folders.ts';
import { at, audit, finding, NAME, page, picture, project } from './audits.ts';

const REPORTS = 'design/qa-reports';
const one = (more = {}) => audit([page('/', [finding('a')])], more);

describe('the result', () => {
  test('puts the occurrence with a picture first, and says how to see it', async () => {
    const { root, write } = project();
    const shots = folder({
      'screenshots/a.png': picture('a'),
      'screenshots/b.png': picture('b'),
      'screenshots/c.png': picture(),
    });
    const seen = { selector: 'nav', widths: [320, 412], steps: ['Click "Menu"'] };
    const pictured = finding('a', { ...seen, screenshot: 'screenshots/a.png', before: 'screenshots/b.png' });
    const pages = [page('/a', [finding('a')]), page('/z', [finding('a', seen), pictured])];
    const report = await write(audit(pages), { pictureDirs: [folder(), shots] });
    const [{ steps, occurrences }] = report.issues;
    expect(steps).toEqual([
      'Open https://shop.example.com/z',
      'Make the window between 320 and 412 px wide',
      'Click "Menu"',
      'Look at nav: Detail of a.',
    ]);
    expect(occurrences.map(({ path }) => path)).toEqual(['/z', '/a']);
    expect(occurrences[0].screenshot).toBe(`${REPORTS}/${NAME}/screenshots/a.png`);
    expect(filesIn(join(root, REPORTS, NAME, 'screenshots'))).toEqual(['a.png', 'b.png']);
    expect(JSON.parse(JSON.stringify(report))).toStrictEqual(report);
  });

  test('copies nothing but pictures from the folders given', async () => {
    const shots = folder({ 'in/screenshots/text.png': 'words', 'out.png': picture() });
    const findings = ['../out.png', 'screenshots/text.png', 'screenshots/gone.png'].map((screenshot) =>
      finding(screenshot, { screenshot }),
    );
    const { issues } = await project().write(audit([page('/', findings)]), { pictureDirs: [join(shots, 'in')] });
    expect(issues.map(({ occurrences }) => occurrences[0].screenshot)).toEqual([undefined, undefined, undefined]);
  });

  test('scores only what was asked for and checked on every page', async () => {
    const findings = [finding('a'), finding('b', { category: 'ux' })];
    const pages = [
      page('/', findings),
      page('/b', [], { checked: ['visual', 'ux'], crashes: ['The links timed out.'] }),
    ];
    const report = await project().write(audit(pages, { scope: { categories: ['visual', 'links'] } }));
    expect(report).toMatchObject({
      healthScore: 92,
      partial: true,
      categoryScores: { visual: 92, links: null, ux: null },
    });
    expect(report.issues.map(({ title }) => title)).toEqual(['Title of a']);
    expect(report.notes).toEqual(['A check did not finish on /b: The links timed out.']);
  });

  test('has no score when no page was audited', async () => {
    const { root, write } = project();
    const report = await write(audit([page('/', [], { status: 'failed', reason: 'It hung.', checked: [] })]));
    expect(report.healthScore).toBeNull();
    expect(report.pages).toEqual([
      { url: 'https://shop.example.com/', path: '/', status: 'failed', reason: 'It hung.' },
    ]);
    expect(read(root, report.files.html)).toContain('Nothing could be scored');
  });

  test('stays short enough to read for 2,000 pages with 100,000 findings', async () => {
    const findings = Array.from({ length: 50 }, (_, n) => finding(`cause ${n}`, { selector: `#n${n}` }));
    const { root, write } = project();
    const { issues, files } = await write(audit(Array.from({ length: 2000 }, (_, n) => page(`/p/${n}`, findings))));
    expect(issues.flatMap(({ occurrences }) => occurrences)).toHaveLength(100_000);
    for (const file of [files.markdown, files.html, files.junit]) expect(read(root, file)).toContain('1990 more pages');
    for (const file of [files.markdown, files.html, files.sarif])
      expect(statSync(join(root, file)).size).toBeLessThan(500_000);
  });
});

describe('the files', () => {
  test('of earlier runs stay as they are, and baseline.json is the latest', async () => {
    const { root, write } = project();
    const first = await write(one());
    const before = read(root, first.files.markdown);
    const second = await write(audit([page('/')], { startedAt: at(2) }));
    expect([first, second].map(({ files }) => files.markdown)).toEqual([
      `${REPORTS}/${NAME}.md`,
      `${REPORTS}/${NAME}-2.md`,
    ]);
    expect(read(root, first.files.markdown)).toBe(before);
    expect(readJson(root, REPORTS, NAME, 'baseline.json').issues).toHaveLength(1);
    expect(readJson(root, REPORTS, 'baseline.json')).toMatchObject({
      date: '2025-03-12',
      healthScore: 100,
      issues: [],
    });
    expect(filesIn(join(root, REPORTS)).filter((file) => file.startsWith('baseline'))).toEqual(['baseline.json']);
    expect(read(root, REPORTS, '.gitignore')).toBe('*\n');
  });

  test('are finished, not doubled, when the same audit is written again', async () => {
    const { root, write } = project();
    const { files } = await write(one());
    await write(audit([page('/')], { startedAt: at(2) }));
    const all = filesIn(root);
    rmSync(join(root, files.markdown));
    expect((await write(one())).files.baseline).toBe(`${REPORTS}/${NAME}/baseline.json`);
    expect(filesIn(root)).toEqual(all);
    expect(readJson(root, files.baseline).healthScore).toBe(100);
  });

  test.each([[[]], [[page('/'), page('/a', [finding('two\nlines')])]]])(
    'keep the whole audit, case %#',
    async (pages) => {
      const { root, write } = project();
      const text = read(root, (await write(audit(pages))).files.audit);
      expect(JSON.parse(text)).toEqual(audit(pages));
      expect(text).toBe(`${JSON.stringify(JSON.parse(text), null, 2)}\n`);
    },
  );

  test('of runs at the same time do not collide', async () => {
    const { write } = project();
    const reports = await Promise.all([1, 2, 3].map((hour) => write(one({ startedAt: at(hour) }))));
    expect(new Set(reports.map(({ files }) => files.html)).size).toBe(3);
  });

  test.each(['{"healthScore": 50, "issues": []}', 'not JSON'])('of another tool are kept: %s', async (theirs) => {
    const { root, write } = project({
      '.gstack/qa-reports/baseline.json': theirs,
      [`.gstack/qa-reports/${NAME}.md`]: 'theirs',
    });
    expect((await write(one())).files.markdown).toBe(`.gstack/qa-reports/${NAME}-2.md`);
    const dir = join(root, '.gstack/qa-reports');
    expect(
      filesIn(dir)
        .filter((file) => file.startsWith('baseline-'))
        .map((file) => read(dir, file)),
    ).toEqual([theirs]);
    expect(read(dir, `${NAME}.md`)).toBe('theirs');
  });

  test("do not hide the user's own folder from git", async () => {
    const out = folder({ 'notes.md': 'mine' });
    const { files } = await project().write(one(), { out });
    expect(files.markdown).toBe(join(out, `${NAME}.md`));
    expect(filesIn(out)).not.toContain('.gitignore');
  });

  test('of a folder are named after it', async () => {
    const { root, write } = project();
    const { files } = await write(one({ url: 'http://127.0.0.1:41234/', folder: 'My Site' }));
    expect(files.markdown).toBe(`${REPORTS}/qa-report-my-site-2025-03-12.md`);
    for (const file of [files.markdown, files.html]) expect(read(root, file)).not.toContain('127.0.0.1');
  });

  test.each([
    [REPORTS, { [`${REPORTS}/a`]: '', '.gstack/qa-reports/a': '' }],
    ['.context/qa-reports', { '.context/qa-reports/a': '' }],
    ['qa', { 'draftline.config.json': '{"paths": {"qaReports": "qa"}}' }],
  ])('go to %s', (expected, files) => {
    const { workspace } = project(files);
    expect(shownPath(workspace, workspace.qaReports)).toBe(expected);
  });

  test('lead back to their project', async () => {
    const { root, write } = project();
    await write(one());
    expect(openWorkspace(join(root, REPORTS, NAME)).root).toBe(root);
  });
});
