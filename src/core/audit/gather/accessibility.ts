import { readFileSync } from 'node:fs';
import type { RunOptions } from 'axe-core';
import { dependencyFile } from '../../workspace/installation.ts';
import { runAxe, type Violation } from './in-page/axe.ts';
import { stillAnimations } from './in-page/prepare.ts';
import { readRendered } from './in-page/rendered.ts';
import type { Tab } from './tab.ts';

const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
// `preload` would make requests of axe's own, which would be taken for the page's.
const COMMON: RunOptions = {
  resultTypes: ['violations'],
  selectors: false,
  elementRef: true,
  iframes: false,
  preload: false,
};

let source: string | undefined;

export async function gatherViolations(tab: Tab): Promise<Violation[]> {
  source ??= `${readFileSync(dependencyFile('axe-core/axe.min.js'), 'utf8')}\n;undefined`;
  await tab.runScript(source);
  // small-target takes the place of axe's rule, which does not know stretched links or the platform's own minimum.
  const rules = { 'target-size': { enabled: false } };
  return tab.run(runAxe, { ...COMMON, runOnly: { type: 'tag', values: TAGS }, rules });
}

/** Contrast in the dark scheme; nothing for a page that looks the same in it. Comes after `gatherViolations`. */
export async function gatherDarkViolations(tab: Tab, light: unknown): Promise<Violation[]> {
  await tab.inTime(tab.page.emulateMedia({ colorScheme: 'dark' }));
  try {
    await tab.run(stillAnimations);
    if (JSON.stringify(await tab.run(readRendered)) === JSON.stringify(light)) return [];
    return await tab.run(runAxe, { ...COMMON, runOnly: { type: 'rule', values: ['color-contrast'] } });
  } finally {
    await tab.inTime(tab.page.emulateMedia({ colorScheme: 'light' }));
  }
}
