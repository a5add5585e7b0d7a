import { readFileSync } from 'node:fs';
import type { RunOptions } from 'axe-core';
import type { Frame } from 'playwright';
import { dependencyFile } from '../../workspace/installation.ts';
import { frameAt, runAxe, type Violation } from './in-page/axe.ts';
import { stillAnimations } from './in-page/prepare.ts';
import { readRendered } from './in-page/rendered.ts';
import { type Tab, withKit } from './tab.ts';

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

function axeSource(): string {
  source ??= `${readFileSync(dependencyFile('axe-core/axe.min.js'), 'utf8')}\n;undefined`;
  return source;
}

const optionsWithout = (ids: string[]): RunOptions => ({
  ...COMMON,
  runOnly: { type: 'tag', values: TAGS },
  // small-target takes the place of axe's rule, which does not know stretched links or the platform's own minimum.
  rules: Object.fromEntries(['target-size', ...ids].map((id) => [id, { enabled: false }])),
});

/** A frame is part of a page, and needs no title, landmarks or first heading of its own. */
const WHOLE_PAGE_RULES = [
  'document-title',
  'html-has-lang',
  'bypass',
  'region',
  'landmark-one-main',
  'page-has-heading-one',
];
const MOST_FRAMES = 10;

/** Frames from other hosts, such as videos and adverts, are not the site's to mend. */
async function violationsInFrames(tab: Tab, parent: Frame, outermost?: string): Promise<Violation[]> {
  const found: Violation[] = [];
  const { hostname } = new URL(tab.page.url());
  for (const frame of parent.childFrames().slice(0, MOST_FRAMES)) {
    if (/^https?:/.test(frame.url()) ? new URL(frame.url()).hostname !== hostname : !/^(about|data):/.test(frame.url()))
      continue;
    const look = async (): Promise<Violation[]> => {
      const element = await frame.frameElement();
      if (!(await element.isVisible())) return [];
      const index = await element.evaluate((it) =>
        [...document.querySelectorAll('iframe, frame')].indexOf(it as Element),
      );
      const selector = outermost ?? (await tab.run(frameAt, index));
      await frame.evaluate(`if (!globalThis.axe) { ${axeSource()} }`);
      const inside = await frame.evaluate<Violation[]>(withKit(runAxe, optionsWithout(WHOLE_PAGE_RULES)));
      const named = inside.map((it) => ({ ...it, selector, message: `In a frame, at ${it.selector}: ${it.message}` }));
      return [...named, ...(await violationsInFrames(tab, frame, selector))];
    };
    // A frame may be taken away or sent elsewhere at any time.
    found.push(...(await tab.inTime(look().catch(() => []))));
  }
  return found;
}

export async function gatherViolations(tab: Tab): Promise<Violation[]> {
  await tab.runScript(axeSource());
  return [...(await tab.run(runAxe, optionsWithout([]))), ...(await violationsInFrames(tab, tab.page.mainFrame()))];
}

/** Contrast in the dark scheme; nothing for a page that paints the `light` colours in it too. Comes after `gatherViolations`. */
export async function gatherDarkViolations(tab: Tab, light?: unknown): Promise<Violation[]> {
  await tab.inTime(tab.page.emulateMedia({ colorScheme: 'dark' }));
  try {
    await tab.run(stillAnimations);
    if (light && JSON.stringify(await tab.run(readRendered)) === JSON.stringify(light)) return [];
    return await tab.run(runAxe, { ...COMMON, runOnly: { type: 'rule', values: ['color-contrast'] } });
  } finally {
    await tab.inTime(tab.page.emulateMedia({ colorScheme: 'light' }));
  }
}
