import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../src/core/browser/launch.ts';
import { STARTERS } from '../../../src/core/design/starters/index.ts';
import { startPreview } from '../../../src/core/preview/server.ts';
import { reviewPrototype } from '../../../src/core/prototype/review/run.ts';
import { renderMocks } from '../../../src/core/render/mocks/index.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { built, edited, starterDesign, withLook } from '../../support/designs.ts';
import { read, readJson } from '../../support/folders.ts';
import { edit } from '../../support/projects.ts';

await preferEmbeddedBrowser();
const { browser, close } = await launchBrowser();
afterAll(close);

const tools = starterDesign('records', { noun: 'tool' });
const workspace = withLook();
const dir = built(workspace, tools, { depth: 'data-fed' });
const preview = await startPreview({ dir, systemDir: workspace.system, port: 0, liveReload: false });
afterAll(preview.close);

const formPage = `pages/${tools.transitions.find(({ effect }) => effect === 'create').from.screen}.html`;
const contractOf = (design) => JSON.parse(renderMocks(design)['mocks/mock-contract.json']);

async function open(address) {
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(20_000);
  await page.goto(address);
  const shows = (text) => page.locator('main').getByText(text).filter({ visible: true }).first().waitFor();
  return { page, shows, choose: (id) => page.selectOption('[data-scenario-switch]', id) };
}

describe('the mock files', () => {
  test.each(STARTERS.map(({ name }) => name))('%s has the eight scenarios, each with its fixtures', (starter) => {
    const files = renderMocks(starterDesign(starter));
    const { scenarios } = JSON.parse(files['mocks/mock-scenarios.json']);
    expect(scenarios.map(({ id, httpStatus, latencyMs }) => `${id} ${httpStatus} ${latencyMs}`).join()).toBe(
      'success 200 0,loading 200 1500,empty 200 0,error 500 0,permission 403 0,validation 422 0,partial 206 0,large-list 200 0',
    );
    for (const { fixture, fixtures, httpStatus } of scenarios) {
      for (const path of [fixture, ...Object.values(fixtures)]) {
        const body = JSON.parse(files[`mocks/${path}`]);
        expect(Object.keys(body.error ?? body)).toEqual(
          httpStatus < 400 ? ['data', 'has_more', 'next_cursor'] : ['code', 'message', 'param'],
        );
      }
    }
    expect(renderMocks(starterDesign(starter))).toEqual(files);
  });

  test('the contract claims no more than the design knows', () => {
    expect(contractOf(tools)).toMatchObject({ contractStatus: 'provisional', piiPolicy: { syntheticOnly: true } });
    const own = { ...tools, entities: [{ ...tools.entities[0], rows: [{ name: 'Our own drill' }] }] };
    expect(contractOf(own)).toMatchObject({ contractStatus: 'data-model-backed', piiPolicy: { syntheticOnly: false } });
  });

  test('the preview gives a fixture its status only when the scenario is named', async () => {
    const address = `${preview.url}mocks/api-fixtures/tool/permission.json`;
    const answers = await Promise.all(['', '?scenario=permission', '?scenario=other'].map((it) => fetch(address + it)));
    expect(answers.map(({ status }) => status)).toEqual([200, 403, 200]);
  });
});

describe('the pages', { timeout: 120_000 }, () => {
  test('show what the fixture holds, as text', async () => {
    const [first] = readJson(dir, 'mocks/api-fixtures/tool/partial.json').data;
    edit(dir, 'mocks/api-fixtures/tool/partial.json', first.name, '<b>Fetched</b>');
    const { shows } = await open(`${preview.url}?scenario=partial`);
    await shows('<b>Fetched</b>');
    await shows('is incomplete');
  });

  test('remember the scenario, and show a refusal beside its field until the server accepts', async () => {
    const { page, shows, choose } = await open(preview.url);
    await choose('validation');
    await page.goto(preview.url + formPage);
    await page.getByLabel('Name').fill('Moon saw');
    await page.click('[type="submit"]');
    await page.locator('.field-error:visible', { hasText: 'was not accepted' }).waitFor();
    await choose('error');
    await page.click('[type="submit"]');
    await shows('went wrong on our side');
    await choose('success');
    await page.click('[type="submit"]');
    await shows('Moon saw');
    await shows('of 13');
  });

  test('find a record beyond the first page of a large list', async () => {
    const { page, shows } = await open(`${preview.url}?scenario=large-list`);
    await shows('of 40+');
    const last = readJson(dir, 'mocks/api-fixtures/tool/large-list.page-3.json').data.at(-1);
    await page.fill('[data-search]', last.name);
    await page.getByRole('link', { name: last.name }).click();
    await page.locator('h1:visible', { hasText: last.name }).waitFor();
  });

  test('follow the scenarios from a file: address too', async () => {
    const { shows, choose } = await open(pathToFileURL(join(dir, 'index.html')).href);
    await choose('permission');
    await shows('no access to tools');
    await choose('success');
    await shows('of 12');
  });

  test('use a live API once scripts/api.js names one', async () => {
    const asked = [];
    const api = createServer((request, response) => {
      asked.push(`${request.method} ${request.url}`);
      response.writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' });
      response.end(JSON.stringify({ data: [{ id: 't_1', name: 'Live lathe' }], has_more: false, next_cursor: null }));
    });
    await once(api.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => api.close().closeAllConnections());
    const live = built(withLook(), tools, { depth: 'data-fed' });
    edit(live, 'scripts/api.js', "baseUrl: ''", `baseUrl: 'http://127.0.0.1:${api.address().port}/v1'`);
    const { page, shows } = await open(pathToFileURL(join(live, formPage)).href);
    await page.getByLabel('Name').fill('Moon saw');
    await page.click('[type="submit"]');
    await shows('Live lathe');
    expect(asked).toEqual(expect.arrayContaining(['POST /v1/tools', 'GET /v1/tools']));
  });
});

test('the audit plays every scenario, and reports only the one that is broken', { timeout: 300_000 }, async () => {
  const own = withLook();
  const states = Object.fromEntries(tools.screens.map(({ id }) => [id, ['default']]));
  const folder = built(own, edited(tools, { type: 'set-states', states }), { depth: 'data-fed', widths: [375] });
  edit(folder, 'index.html', 'data-stand-in="empty"', 'data-stand-in="gone"');
  const { issues, pages, capability } = await reviewPrototype(own, 'it');
  expect(pages.filter(({ url }) => url.includes('?scenario='))).toHaveLength(8);
  expect(issues.filter(({ rule }) => rule !== 'slow-load').map(({ detail }) => detail)).toEqual([
    'Tools (empty scenario) does not show its empty state.',
  ]);
  expect(capability).toMatchObject({ mode: 'enhanced-native', apis: ['Fetch'] });
  expect(readJson(folder, 'config.json').capabilityMode).toBe('enhanced-native');
  expect(read(folder, capability.plan)).toContain('Mode: enhanced-native');
  expect(existsSync(join(folder, '_reviews/seo.md'))).toBe(false);
});
