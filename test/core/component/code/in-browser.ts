import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { lookup } from 'mrmime';
import { expect } from 'vitest';
import { dependencyFile } from '../../../../src/core/workspace/installation.ts';

export async function serve(dir) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const path = pathname === '/' ? 'index.html' : pathname;
    try {
      const body = readFileSync(join(dir, path));
      response.writeHead(200, { 'content-type': lookup(extname(path)) }).end(body);
    } catch {
      response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

const AXE = readFileSync(dependencyFile('axe-core/axe.min.js'), 'utf8');
/** These judge the page of examples, which repeats its landmarks, rather than a component. */
const PAGE_RULES = ['landmark-unique', 'page-has-heading-one', 'region', 'heading-order'];

export async function violations(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const rules = Object.fromEntries(PAGE_RULES.map((id) => [id, { enabled: false }]));
  const found = await page.evaluate((rules) => axe.run({ rules, resultTypes: ['violations'] }), rules);
  return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
}

/** What can be seen of each element, under a key that is the same in every flavour. */
export function looksOf(root) {
  const WANTED =
    /^(color|background-color|font-(family|size|weight)|line-height|(padding|margin)-(top|left)|padding-(right|bottom)|border-(top|bottom|left)-(width|style|color)|border-top-left-radius|box-shadow|(row|column)-gap|min-height|opacity|display|text-align|translate|rotate|scale|visibility|cursor|pointer-events|clip-path|outline-(style|width|color|offset))$/;
  const looks = {};
  const counts = {};
  for (const element of [root, ...root.querySelectorAll('*')]) {
    const isGallerys = element.matches('[data-example], button:not([class])');
    if (isGallerys || !element.checkVisibility() || element.closest('svg')) continue;
    const text = element.matches('span, p') ? ` "${element.textContent.trim()}"` : '';
    const name = element === root ? 'panel' : (element.getAttribute('role') ?? element.localName) + text;
    counts[name] = (counts[name] ?? 0) + 1;
    for (const pseudo of ['', '::before', '::after']) {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && style.content === 'none') continue;
      const isDrawn = (property) => {
        // Each library has its own way to place a panel.
        if (element === root && /^(margin|min-height|translate)/.test(property)) return false;
        const line = property.match(/^(border-\w+|outline)-(style|width|color|offset)$/)?.[1];
        return (
          !line ||
          (style.getPropertyValue(`${line}-style`) !== 'none' && style.getPropertyValue(`${line}-width`) !== '0px')
        );
      };
      for (const property of [...style].filter((property) => WANTED.test(property) && isDrawn(property)))
        looks[`${name} ${counts[name]}${pseudo} ${property}`] = style
          .getPropertyValue(property)
          .replace(/^default$/, 'auto');
    }
  }
  return looks;
}

const PATIENTLY = { timeout: 10_000 };
export const focused = (locator) =>
  expect.poll(() => locator.evaluate((element) => element === document.activeElement), PATIENTLY).toBe(true);
const shown = (locator, is = true) => locator.waitFor({ state: is ? 'visible' : 'hidden' });
const checked = (locator, is = true) => expect.poll(() => locator.isChecked(), PATIENTLY).toBe(is);

async function typed(page, first) {
  const control = first.getByRole('textbox');
  await focused(control);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('Hi');
  expect(await control.inputValue()).toBe('Hi');
}

const toggled = (role) => async (page, first) => {
  await page.keyboard.press('Space');
  await checked(first.getByRole(role));
  await page.keyboard.press('Space');
  await checked(first.getByRole(role), false);
};

/** Each starts after one Tab on the page of examples. `audit` runs axe on what has opened. */
export const KEYBOARD = {
  async button(page, first) {
    await focused(first.getByRole('button'));
    await page.evaluate(() => {
      window.presses = [];
      addEventListener('click', (event) => presses.push(!event.defaultPrevented));
    });
    await page.keyboard.press('Enter');
    await page.keyboard.press('Space');
    await page.locator('[data-example="loading"] button').press('Enter');
    expect(await page.evaluate(() => presses.filter(Boolean).length)).toBe(2);
  },
  input: typed,
  textarea: typed,
  async select(page, first) {
    await page.keyboard.press('End');
    expect(await first.getByRole('combobox').inputValue()).toBe('Every year');
  },
  checkbox: toggled('checkbox'),
  async switch(page, first) {
    await toggled('switch')(page, first);
    const busy = page.locator('[data-example="loading"] input');
    await busy.press('Space');
    await checked(busy, false);
  },
  async 'radio-group'(page, first) {
    await page.keyboard.press('Space');
    await checked(first.getByLabel('Post'));
    await page.keyboard.press('ArrowDown');
    await checked(first.getByLabel('Collect'));
    await checked(first.getByLabel('Post'), false);
  },
  async card(page) {
    await page.keyboard.press('Enter');
    await page.waitForURL(/#top$/);
  },
  async table(page, first) {
    await focused(first.getByRole('region'));
    await page.keyboard.press('Tab');
    await focused(first.getByRole('button', { name: 'Customer' }));
  },
  async tabs(page) {
    const tabs = page.locator('[data-example="disabled"]');
    await tabs.getByRole('tab', { name: 'Items' }).focus();
    for (const [key, name] of [
      ['ArrowRight', 'Notes'],
      ['ArrowRight', 'Items'],
      ['End', 'Notes'],
      ['Home', 'Items'],
      ['ArrowLeft', 'Notes'],
    ]) {
      await page.keyboard.press(key);
      await focused(tabs.getByRole('tab', { name, selected: true }));
    }
    await page.keyboard.press('Tab');
    await focused(tabs.getByRole('tabpanel', { name: 'Notes' }));
  },
  async dialog(page, first, audit) {
    await page.keyboard.press('Enter');
    const title = page.getByRole('dialog', { name: 'Send this invoice?' }).getByRole('heading');
    await shown(title);
    await audit();
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab']) {
      await page.keyboard.press(key);
      expect(await page.evaluate(() => document.activeElement.textContent.trim())).not.toBe('Open');
    }
    await page.keyboard.press('Escape');
    await shown(title, false);
    await focused(first.getByRole('button', { name: 'Open' }));
    await page.keyboard.press('Enter');
    await shown(title);
  },
  async menu(page, first, audit) {
    const current = () =>
      page.evaluate(() => {
        const { activeElement } = document;
        return (
          document.getElementById(activeElement.getAttribute('aria-activedescendant')) ?? activeElement
        ).textContent.trim();
      });
    for (const [key, item] of [
      ['Enter', 'Rename'],
      ['ArrowDown', 'Copy'],
      ['End', 'Delete'],
      ['Home', 'Rename'],
      ['c', 'Copy'],
      ['ArrowUp', 'Rename'],
    ]) {
      await page.keyboard.press(key);
      await expect.poll(current, PATIENTLY).toBe(item);
    }
    await audit();
    for (const key of ['Escape', 'Enter']) {
      await page.keyboard.press(key);
      await shown(page.getByRole('menu'), false);
      await focused(first.getByRole('button'));
      await page.keyboard.press('ArrowDown');
      await expect.poll(current, PATIENTLY).toBe('Rename');
    }
    // Radix starts to listen for a click outside only a moment after it opens, sooner than any person could click.
    const clickOutside = () => page.mouse.click(700, 20).then(() => page.getByRole('menu').isVisible());
    await expect.poll(clickOutside, PATIENTLY).toBe(false);
  },
  async tooltip(page, first, audit) {
    await shown(page.getByRole('tooltip'));
    await audit();
    await page.keyboard.press('Escape');
    await shown(page.getByRole('tooltip'), false);
    await focused(first.getByRole('button'));
  },
  async toast(page, first, audit) {
    await page.keyboard.press('Enter');
    const close = page.getByRole('button', { name: 'Dismiss' });
    await shown(close);
    await focused(first.getByRole('button', { name: 'Open' }));
    await close.focus();
    await audit();
    await page.keyboard.press('Escape');
    await shown(close, false);
  },
};
