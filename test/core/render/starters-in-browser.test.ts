import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../../../src/core/browser/launch.ts';
import { STARTERS } from '../../../src/core/design/starters/index.ts';
import { reviewPrototype } from '../../../src/core/prototype/review/run.ts';
import { TARGET_NAMES } from '../../../src/core/prototype/targets.ts';
import { DEPTHS } from '../../../src/core/render/html/options.ts';
import { LOOK_NAMES } from '../../../src/core/system/looks.ts';
import { preferEmbeddedBrowser } from '../../support/browser.ts';
import { built, edited, starterDesign, withLook } from '../../support/designs.ts';
import { filesIn } from '../../support/folders.ts';

await preferEmbeddedBrowser();
const { browser, close } = await launchBrowser();
afterAll(close);

/** With DRAFTLINE_THOROUGH set, every state is audited, which takes about four times as long. */
const isThorough = Boolean(process.env.DRAFTLINE_THOROUGH);
const WIDTHS = [320, 375, 480, 600, 768, 832, 896, 1024, 1280, 1440, 1920];

const SAMPLE = [
  ['records', 'tauri', 'warm', 'data-fed', '#7a1f5c'],
  ['dashboard', 'electron', 'technical', 'click-through', '#1f6feb'],
  ['landing', 'web', 'bold', 'visual-only', '#ffd400'],
  ['shop', 'web', 'warm', 'realistic', '#b4532a'],
  ['booking', 'mobile-native', 'friendly', 'realistic', '#008080'],
  ['onboarding', 'mobile-native', 'bold', 'click-through', '#fafafa'],
  ['inbox', 'chrome-extension', 'clean', 'realistic', '#d9480f'],
  ['settings', 'web', 'friendly', 'visual-only', '#000000'],
  ['blank', 'chrome-extension', 'technical', 'click-through', '#39ff14'],
];

test('the sample covers each starter, target, look and depth', () => {
  const lists = [STARTERS.map(({ name }) => name), TARGET_NAMES, LOOK_NAMES, DEPTHS];
  for (const [index, list] of lists.entries()) expect(new Set(SAMPLE.map((row) => row[index]))).toEqual(new Set(list));
});

async function overflowing(dir, paths) {
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  const found = [];
  for (const path of paths) {
    await page.goto(pathToFileURL(`${dir}/${path}`).href);
    for (const width of WIDTHS) {
      await page.setViewportSize({ width, height: 800 });
      const spills = await page.evaluate(() =>
        [document.documentElement, ...document.querySelectorAll('.window-view')].some(
          (it) => it.scrollWidth > it.clientWidth,
        ),
      );
      if (spills) found.push(`${path} at ${width}`);
    }
  }
  await page.close();
  return found;
}

test.each(SAMPLE)(
  '%s for %s, %s and %s, has no finding in light or dark',
  { timeout: 600_000 },
  async (starter, target, look, depth, color) => {
    const whole = starterDesign(starter, { target });
    const states = Object.fromEntries(whole.screens.map(({ id }) => [id, ['default']]));
    const workspace = withLook(look, color);
    const dir = built(workspace, isThorough ? whole : edited(whole, { type: 'set-states', states }), {
      depth,
      widths: isThorough ? [320, 1920] : [320],
    });
    const { issues, healthScore, rubric } = await reviewPrototype(workspace, 'it');
    // Load times and late fonts say more about a busy computer than about the page.
    expect(
      issues
        .filter(({ rule }) => !['slow-load', 'layout-shift'].includes(rule))
        .map(({ rule, detail }) => `${rule}: ${detail}`),
    ).toEqual([]);
    expect([healthScore >= 98, rubric.find(({ id }) => id === 'brand-alignment').points]).toEqual([true, 2]);
    expect(
      await overflowing(
        dir,
        filesIn(dir).filter((path) => /^(index|pages\/.*)\.html$/.test(path)),
      ),
    ).toEqual([]);
  },
);

describe('at realistic depth', () => {
  async function open(design, path = 'index.html') {
    const page = await (await browser.newContext({ reducedMotion: 'reduce' })).newPage();
    page.setDefaultTimeout(20_000);
    await page.goto(pathToFileURL(`${built(withLook(), design)}/${path}`).href);
    const press = (name) => page.locator('main :is(a, button):visible', { hasText: name }).first().click();
    const shows = (text) => page.locator('main', { hasText: text }).waitFor();
    return { page, press, shows };
  }

  test('what is put in the cart is added up, and is in the order at the end of the steps', async () => {
    const { page, press, shows } = await open(starterDesign('shop', { noun: 'bake' }), 'pages/shop.html');
    await page.fill('[data-search]', 'cardamom');
    await press('Cardamom bun');
    await press('Add to cart');
    await page.locator('[data-line]', { hasText: 'Cardamom bun' }).getByLabel('One more').click();
    expect(await page.textContent('[data-total]')).toBe('$25.25');
    await press('Go to checkout');
    await press('Continue');
    await shows('Enter the name');
    await page.getByLabel('Name').fill('Robin Vega');
    for (const label of ['Continue', 'Continue', 'Place order']) await press(label);
    await shows('Thank you for your order');
    expect(await page.innerText('.order-summary')).toContain('2 × Cardamom bun');
  });

  test('what is sold out cannot be bought', async () => {
    const { page, press } = await open(starterDesign('shop', { noun: 'bake' }), 'pages/shop.html');
    await press('Raspberry glazed doughnut');
    await page.locator('[data-adds] button:disabled', { hasText: 'Sold out' }).waitFor();
    expect(await page.locator('[data-adds] a').count()).toBe(0);
  });

  test('a booking shows up in the diary, with the service, day and time that were picked', async () => {
    const { page, press, shows } = await open(starterDesign('booking', { noun: 'pet service' }));
    await press('Nail trim');
    await page.getByLabel('Jun 23').check();
    await page.getByLabel('10:30 am').check();
    await press('Continue');
    await page.getByLabel('Name').fill('Robin Vega');
    await press('Confirm booking');
    await press('See it in the staff view');
    await shows('of 13');
    expect(await page.textContent('tbody tr')).toMatch(/Robin Vega.*Nail trim.*Jun 23.*10:30 am.*Confirmed/s);
  });

  test('a table sorts, and a reply joins its thread as text', async () => {
    const table = await open(starterDesign('records', { noun: 'tool' }));
    await table.press('Name');
    const names = await table.page.locator('tbody th').allTextContents();
    expect(names).toEqual(names.toSorted((a, b) => a.localeCompare(b)));
    const { page, press } = await open(starterDesign('inbox'));
    await page.getByLabel('Write a reply').fill('<b>On its way</b>');
    await press('Send');
    expect(await page.textContent('.messages > li:last-child p')).toBe('<b>On its way</b>');
  });
});
