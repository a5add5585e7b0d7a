import { join } from 'node:path';
import type { Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchBrowser } from '../../../../src/core/browser/launch.ts';
import { preferEmbeddedBrowser } from '../../../support/browser.ts';
import { installed } from '../../../support/packages.ts';
import { FLAVOURS, plansFor } from './flavours.ts';
import { focused, KEYBOARD, looksOf, serve, violations } from './in-browser.ts';
import { STANDARD } from './plans.ts';
import { failureOf, realProject } from './project.ts';

/** What opens each kind that is closed at first, and the panel that it then shows. */
const OVERLAYS = {
  dialog: ':is(dialog[open], div:has(> h2[id]))',
  menu: '[role="menu"]:visible',
  tooltip: '[role="tooltip"]:visible',
  toast: ':has(> [aria-label="Dismiss"])',
};
const POINTED_AT = 'input, textarea, select, [role="tab"], a, tbody tr, button';

let running: Awaited<ReturnType<typeof launchBrowser>>;
beforeAll(async () => {
  await Promise.all([installed('components'), preferEmbeddedBrowser()]);
  running = await launchBrowser();
}, 600_000);
afterAll(() => running?.close());

/** Every example as it is, and the first also with the focus, under the pointer and pressed. */
async function looksOfAll(page, { kind, examples }) {
  const looks = {};
  const note = async (label, locator) => {
    for (const [key, value] of Object.entries(await locator.evaluate(looksOf))) looks[`${label}: ${key}`] = value;
  };
  for (const { id } of examples) {
    const example = page.locator(`[data-example="${id}"]`);
    if (!OVERLAYS[kind]) {
      await note(id, example);
      continue;
    }
    await example.getByRole('button').press(kind === 'tooltip' ? 'Shift' : 'Enter');
    const panel = page.locator(OVERLAYS[kind]).first();
    await note(id, panel);
    await (kind === 'toast' ? page.getByLabel('Dismiss') : page.locator('body')).press('Escape');
    await panel.waitFor({ state: 'hidden' });
    if (kind !== 'toast') await focused(example.getByRole('button'));
  }
  if (kind === 'button') {
    await page.evaluate(() => document.documentElement.classList.add('dark'));
    const second = examples[1].id;
    await note('dark', page.locator(`[data-example="${second}"]`));
    const colorIn = (label) => looks[`${label}: button 1 color`];
    expect(colorIn('dark')).not.toBe(colorIn(second));
  }
  const first = page.locator('[data-example="default"]');
  const target = first.locator(POINTED_AT).first();
  if (OVERLAYS[kind] || ['badge', 'empty-state'].includes(kind)) return looks;
  await page.keyboard.press('Tab');
  await note('focus', first);
  await target.hover();
  await note('hover', first);
  if (kind === 'select') return looks;
  await page.mouse.down();
  await note('active', first);
  await page.mouse.up();
  return looks;
}

/** By component, from the first flavour. */
const reference = {};

describe.each(Object.entries(FLAVOURS))('%s', (_, flavour) => {
  const plans = plansFor(flavour, STANDARD);
  const isHtml = flavour.fixture === 'html';
  const faults = [];
  let project: Awaited<ReturnType<typeof realProject>>;
  let server: Awaited<ReturnType<typeof serve>>;
  let page: Page;

  beforeAll(async () => {
    project = await realProject(flavour, plans);
    if (!isHtml) expect(await failureOf(project.root, 'vite', 'build')).toBe('');
    server = await serve(join(project.root, isHtml ? 'src/components' : 'dist'));
    page = await running.browser.newPage({ reducedMotion: 'reduce', viewport: { width: 800, height: 600 } });
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()));
  });
  afterAll(async () => {
    await page?.close();
    server?.close();
  });

  it.each(plans.map(({ name }) => name))(
    '%s passes axe, works by keyboard and looks as in the others',
    async (name) => {
      const listed = project.listed.find((plan) => plan.name === name);
      const first = page.locator('[data-example="default"]');
      async function open() {
        await page.mouse.move(0, 0);
        await page.goto(`${server.url}/${isHtml ? `${listed.path}.html` : `?${name}`}`);
        await first.waitFor();
      }
      const audit = async () => expect.soft(await violations(page)).toEqual([]);

      await open();
      await audit();
      await page.keyboard.press('Tab');
      await KEYBOARD[listed.kind]?.(page, first, audit);

      await open();
      const looks = await looksOfAll(page, listed);
      reference[name] ??= looks;
      // A library has markup of its own, and the examples in plain HTML have more content, so only like is compared.
      const isSameMarkup = !flavour.kinds && !isHtml;
      const keys = Object.keys({ ...looks, ...reference[name] }).filter(
        (key) => isSameMarkup || (key in looks && key in reference[name]),
      );
      const differences = keys
        // The select in plain HTML has an option chosen, and so not the colour of its placeholder.
        .filter((key) => !(isHtml && key.endsWith('select 1 color')))
        .filter((key) => looks[key] !== reference[name][key])
        .map((key) => `${key}: ${looks[key]}, not ${reference[name][key]}`);
      expect.soft(differences.slice(0, 20)).toEqual([]);
      expect.soft(keys.length).toBeGreaterThan(20);
      expect(faults.splice(0)).toEqual([]);
    },
  );
});
