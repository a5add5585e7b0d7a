import { afterAll, beforeAll } from 'vitest';
import { gatherLayout } from '../../../src/core/audit/gather/layout/sweep.ts';
import { openTab } from '../../../src/core/audit/gather/tab.ts';
import { LAYOUT_RULES } from '../../../src/core/audit/rules/layout.ts';
import { launchBrowser } from '../../../src/core/browser/launch.ts';
import { serve } from './site.ts';

const VIEWPORT = { name: 'desktop', width: 1280, height: 800 };

export const page = (css, body) => `<!doctype html><meta charset="utf-8">
<style>body { margin: 0; font: 16px/20px sans-serif } section { margin-bottom: 90px } ${css}</style>${body}`;

/** Starts one browser for the test file, and gives a function that sweeps a page with it. */
export function sweeper() {
  let running = null;
  let tab = null;
  beforeAll(async () => {
    running = await launchBrowser();
    tab = await openTab({ browser: running.browser, deadlineMs: 60_000, signal: new AbortController().signal });
  });
  afterAll(() => running.close());
  const state = () =>
    tab.runScript('[innerWidth, scrollY, document.body.offsetHeight, document.documentElement.outerHTML]');
  return async (html, { files = {}, visual = true, enlarged = false } = {}) => {
    const site = await serve({ 'a.html': html, ...files });
    await tab.load(`${site.url}a.html`, VIEWPORT, 60_000);
    const before = await state();
    const facts = await gatherLayout(tab, VIEWPORT, { visual, enlarged });
    const faults = LAYOUT_RULES.filter(({ needs }) => needs.every((need) => facts[need])).flatMap((rule) =>
      rule.check(facts).map((fault) => ({ rule: rule.id, ...fault })),
    );
    const found = faults.map(({ rule, selector, widths }) => `${rule} ${selector} ${widths.join('-')}`).sort();
    return { faults, found, before, after: await state() };
  };
}
