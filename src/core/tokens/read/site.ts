import type { Page } from 'playwright';
import { within } from '../../browser/deadline.ts';
import { launchBrowser } from '../../browser/launch.ts';
import { errorMessage, Problem } from '../../problem.ts';
import { printable } from '../../text/words.ts';
import type { Declaration } from '../model.ts';
import { THEME_AXIS } from '../modes.ts';
import type { Part, Reading } from './reading.ts';
import { sampleStyles } from './site-page.ts';

const PAGE_MS = 30_000;
const QUIET_MS = 3000;

type Sample = Record<string, string>;

/** The page as it is, and in the dark: by the system's preference, or else by the usual switches. */
async function sampleThemes(page: Page, address: string): Promise<[Sample, Sample]> {
  const response = await page.goto(address, { timeout: PAGE_MS });
  if (response && !response.ok()) throw new Error(`it answered with status ${response.status()}`);
  await page.waitForLoadState('networkidle', { timeout: QUIET_MS }).catch(() => undefined);
  const sample = async (): Promise<Sample> => {
    await page.evaluate(() => {
      for (const change of document.getAnimations()) if (change instanceof CSSTransition) change.finish();
    });
    return page.evaluate(sampleStyles);
  };
  const light = await sample();
  await page.emulateMedia({ colorScheme: 'dark' });
  const preferred = await sample();
  if (preferred['color.background'] !== light['color.background']) return [light, preferred];
  await page.evaluate(() => {
    const root = document.documentElement;
    root.classList.add('dark');
    Object.assign(root.dataset, { theme: 'dark', bsTheme: 'dark', colorMode: 'dark' });
  });
  return [light, await sample()];
}

/** The computed styles of a running site's page. */
export async function readSite(address: string, reading: Reading): Promise<Part> {
  const { browser: setting, signal, offline } = reading.options;
  const { origin, pathname } = new URL(address);
  const file = origin + pathname;
  const running = await launchBrowser({ setting, signal });
  let samples: [Sample, Sample];
  try {
    const context = await running.browser.newContext({
      colorScheme: 'light',
      serviceWorkers: 'block',
      acceptDownloads: false,
    });
    if (offline) {
      await context.route(
        (url) => url.origin !== origin,
        (route) => route.abort(),
      );
      await context.routeWebSocket(
        () => true,
        (socket) => socket.close(),
      );
    }
    samples = await within(PAGE_MS * 2, sampleThemes(await context.newPage(), address), signal);
  } catch (error) {
    signal?.throwIfAborted();
    const cause = errorMessage(error).match(/net::\w+/)?.[0] ?? errorMessage(error).split('\n')[0];
    throw new Problem(
      'input',
      'site-unreachable',
      printable(`${file} could not be read: ${cause}.`),
      'Check the address, and that the site is running.',
    );
  } finally {
    await running.close();
  }
  const [light, dark] = samples;
  const declare = ([name, css]: [string, string]): Declaration => {
    reading.count(file);
    return { name, path: name.replace(/^--/, '').split('.'), value: [css], file, line: 1 };
  };
  const changed = Object.entries(dark).filter(([name, css]) => css !== light[name]);
  const inDark = changed.length ? [{ when: { [THEME_AXIS]: 'dark' }, declarations: changed.map(declare) }] : [];
  return {
    format: 'a running site',
    name: file,
    layers: [{ when: {}, declarations: Object.entries(light).map(declare) }, ...inDark],
  };
}
