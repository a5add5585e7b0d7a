import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { folder, read } from '../../support/folders.ts';
import { FAULTS } from './planted/faults.ts';
import { RULE_FOR } from './planted/rules.ts';
import { servePlanted } from './planted/server.ts';
import { qa } from './qa.ts';

beforeAll(preferEmbeddedBrowser);
const LONG_MS = 900_000;

async function auditShop(mended) {
  const shop = await servePlanted({ mended });
  onTestFinished(shop.close);
  const result = await qa(shop.url, { interact: true, workDir: folder() });
  const unsafe = shop.requests.filter((it) => /logout|delete/.test(it) || !/^(GET |POST \/graphql)/.test(it));
  return { ...result, unsafe };
}

/** The right rule, on the right page, with the fault's own words, and at a width that shows it. */
const matches = ({ id, page, text, width }, { rule, url, detail, widths }) =>
  rule === RULE_FOR[id] &&
  url.startsWith(page) &&
  (page !== '/' || url === '/') &&
  (!text || detail.includes(text.replace(/^#(?=\w)/, ''))) &&
  (!width || !widths || (widths[0] <= width && width <= widths[1]));

it('finds the planted faults, and nothing else, without changing any data', { timeout: LONG_MS }, async () => {
  const { pages, issues, unsafe, workDir } = await auditShop(false);
  const unclaimed = new Set(pages.flatMap(({ findings }) => findings));
  const explained = new Set();
  const missed = FAULTS.filter((fault) => {
    const finding = [...unclaimed].find((it) => matches(fault, it) && !explained.has(`${it.cause} ${it.url}`));
    if (finding) explained.add(`${finding.cause} ${finding.url}`).add(finding.cause);
    return !finding;
  });
  console.log(`${FAULTS.length - missed.length} of ${FAULTS.length} found. Missed: ${missed.map(({ id }) => id)}`);
  expect(missed.length / FAULTS.length).toBeLessThanOrEqual(0.05);
  expect([...unclaimed].filter(({ cause }) => !explained.has(cause))).toEqual([]);
  expect(unsafe).toEqual([]);
  expect(pages.flatMap(({ held }) => held.map(({ method }) => method))).toEqual(
    expect.arrayContaining(['POST', 'DELETE']),
  );

  for (const { rule, occurrences } of issues) {
    const { screenshot } = occurrences.find((it) => it.screenshot) ?? {};
    expect(read(workDir, screenshot ?? rule).slice(6, 10), rule).toBe('JFIF');
  }
  const [thrown] = issues.find(({ rule }) => rule === 'action-throws').occurrences;
  expect(thrown.steps).toEqual(['Fill in the "Place order" form with ordinary values.', 'Click "Place order".']);
  expect(thrown.before).toMatch(/\.jpg$/);
});

it('finds nothing on the mended twin', { timeout: LONG_MS }, async () => {
  const { found, pages, unsafe } = await auditShop(true);
  expect(found).toEqual([]);
  expect(pages.filter(({ checked }) => checked.length === 8)).toHaveLength(22);
  expect(unsafe).toEqual([]);
});
