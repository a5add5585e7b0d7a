import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright';
import { SaxesParser } from 'saxes';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { QaFiles } from '../../../../src/core/audit/report/report.ts';
import { launchBrowser, type RunningBrowser } from '../../../../src/core/browser/launch.ts';
import { dependencyFile } from '../../../../src/core/workspace/installation.ts';
import { preferEmbeddedBrowser } from '../../../support/browser.ts';
import { folder, read, readJson } from '../../../support/folders.ts';
import { at, audit, finding, page, picture, project } from './audits.ts';

const MARKUP = '</script><img src=x class=planted>"\' ]]> ![a](b) `|\n# Heading \0\x1b[31m\uffff\ud800 {0}';
const HOSTILE = `${MARKUP} https://planted.example www.planted.example a@planted.example`;
const hostile = {
  title: HOSTILE,
  detail: HOSTILE,
  selector: HOSTILE,
  steps: [HOSTILE],
  screenshot: 'screenshots/a.png',
};

const { root, write } = project({
  'design/qa-ignore.json': JSON.stringify({ ignores: [{ rule: 'none', reason: HOSTILE }] }),
});
let files: QaFiles;

beforeAll(async () => {
  await write(audit([page('/', [finding('a', { category: 'links' })])]));
  await write(audit([page('/')], { startedAt: at(2), url: 'https://shop.example.com:8443/' }));
  const pages = [
    page('/', [finding('a', { ...hostile, category: 'console', severity: 'high' })], {
      held: [{ method: 'POST', url: '/a', action: HOSTILE }],
    }),
    page('/a b/?q=<img class=planted>', [
      finding('b', { screenshot: 'screenshots/twin.png', before: 'screenshots/b.png' }),
    ]),
    page('javascript:planted()', [finding('c', { category: 'ux', severity: 'low' })], {
      status: 'failed',
      reason: HOSTILE,
    }),
  ];
  const baseline = { date: HOSTILE, healthScore: 90, issues: [{ title: HOSTILE, severity: HOSTILE, category: 'ux' }] };
  const shots = folder({
    'screenshots/a.png': picture(),
    'screenshots/twin.png': picture(),
    'screenshots/b.png': picture('b'),
  });
  ({ files } = await write(audit(pages, { startedAt: at(3), notes: [HOSTILE], framework: HOSTILE }), {
    baseline,
    pictureDirs: [shots],
  }));
});

test("the Markdown has gstack's sections, and no markup or link from a page", () => {
  const markdown = read(root, files.markdown);
  expect(markdown.match(/^##? .*/gm)).toEqual([
    '# QA Report: shop.example.com',
    ...['Health Score: 94/100', 'Top 3 Things to Fix', 'Console Health', 'Summary', 'Issues'].map((it) => `## ${it}`),
    ...['Fixes Applied', 'Regression Tests', 'Ship Readiness', 'Regression'].map((it) => `## ${it}`),
  ]);
  const live = markdown.replace(/\\.|`[^`\n]*`/g, '');
  expect(live).not.toMatch(/<|planted\.example|\]\(b\)|[^\P{Cc}\n]/u);
});

test('the JUnit file is well-formed, and its counts are true', () => {
  const tags = [];
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => tags.push(tag));
  parser.write(read(root, files.junit)).close();
  const amount = (name) => String(tags.filter((tag) => tag.name === name).length);
  expect(tags[0].attributes).toMatchObject({ tests: amount('testcase'), failures: '3', errors: '1' });
  expect([amount('failure'), amount('error'), amount('img')]).toEqual(['3', '1', '0']);
});

test('the SARIF file names pages as files, and gives each result a rule and a fingerprint', () => {
  const [{ results, tool }] = readJson(root, files.sarif).runs;
  const uris = results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);
  expect(uris).toEqual(['index.html', 'a%20b/index.html', 'javascript%3Aplanted()']);
  expect(results.map(({ level }) => level)).toEqual(['error', 'warning', 'note']);
  expect(new Set(results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash)).size).toBe(3);
  expect(tool.driver.rules.map(({ id }) => id)).toEqual(['overflow']);
  expect(results[0].message.text).toMatch(/!\\\[a\\\]\(b\).*\{\{0\}\}/);
});

test('pictures beyond the limit are left out of the HTML, which says so', async () => {
  const shots = folder({
    'screenshots/a.png': picture('a'.repeat(7e6)),
    'screenshots/b.png': picture('b'.repeat(7e6)),
  });
  const findings = ['a', 'b'].map((name) => finding(name, { screenshot: `screenshots/${name}.png` }));
  const other = project();
  const html = read(other.root, (await other.write(audit([page('/', findings)]), { pictureDirs: [shots] })).files.html);
  expect(html.match(/src="data:image/g)).toHaveLength(1);
  expect(html.match(/did not fit.*/)[0]).toMatch(/12 MB.*b\.png/);
});

describe('the HTML report in a browser', () => {
  const complaints = [];
  let running: RunningBrowser;
  let tab: Page;
  beforeAll(async () => {
    await preferEmbeddedBrowser();
    running = await launchBrowser();
    tab = await running.browser.newPage();
    tab.on('console', (message) => complaints.push(message.text()));
    tab.on('pageerror', (error) => complaints.push(error.message));
    await tab.goto(pathToFileURL(join(root, files.html)).href);
  });
  afterAll(() => running?.close());
  const shown = () => tab.locator('.issue:visible').evaluateAll((all) => all.map(({ id }) => id));

  test("keeps a page's text as text, and runs under its own policy", async () => {
    expect(await tab.locator('.planted, a[href*="planted.example"], a[href^="javascript"]').count()).toBe(0);
    expect(await tab.locator('.top h3').first().textContent()).toContain('</script><img src=x class=planted>');
    expect(complaints).toEqual([]);
  });

  test('holds each picture once, and shows it wherever it belongs', async () => {
    expect(read(root, files.html).match(/src="data:image/g)).toHaveLength(2);
    expect(await tab.locator('.issue img[src^="data:image/png"]').count()).toBe(3);
  });

  test("charts this site's scores only", async () => {
    expect(await tab.locator('.chart').getAttribute('aria-label')).toBe(
      'Scores, oldest first: 99 on 12 Mar, 94 (partial) on 12 Mar',
    );
  });

  test('filters issues, and opens one that a filter hid', async () => {
    await tab.getByRole('radio', { name: 'Medium' }).check();
    expect(await shown()).toEqual(['ISSUE-002']);
    await tab.getByRole('radio', { name: 'UX' }).check();
    expect(await tab.getByRole('status').textContent()).toBe('No issue fits both filters.');
    await tab.locator('.top a').first().click();
    expect(await shown()).toHaveLength(3);
    await tab.locator('#ISSUE-001 .enlarge').click();
    expect(await tab.locator('dialog[open] img').count()).toBe(1);
    await tab.keyboard.press('Escape');
  });

  test.each([
    ['light', 1280],
    ['dark', 320],
  ])('passes axe in %s at %i px, without overflow', async (colorScheme, width) => {
    await tab.emulateMedia({ colorScheme });
    await tab.setViewportSize({ width, height: 800 });
    await tab.locator('details').evaluateAll((all) => all.map((it) => it.setAttribute('open', '')));
    await tab.evaluate(read(dependencyFile('axe-core/axe.min.js')));
    const { violations } = await tab.evaluate(() => axe.run());
    expect(violations.map(({ id, nodes }) => [id, nodes[0].target])).toEqual([]);
    expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  });
});
