import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { Problem } from '../problem.ts';
import { embeddedProgram } from './embedded.ts';
import {
  installedBrowsers,
  isProgram,
  type Program,
  placesOnPath,
  playwrightBrowsers,
  programInApp,
} from './installed.ts';

export type BrowserSource = 'named' | 'playwright' | 'installed' | 'embedded';

/** The embedded browser's `path` does not exist until its first launch has unpacked it. */
export interface BrowserCandidate extends Program {
  source: BrowserSource;
}

/** Where the user named a browser, for messages. */
export const whereNamed = (): string => (process.env.DRAFTLINE_BROWSER ? 'DRAFTLINE_BROWSER' : 'the "browser" setting');

function namedBrowser(named: string): BrowserCandidate {
  const full = resolve(named.replace(/^~(?=[\\/])/, homedir));
  const name = basename(full, '.app');
  const path = (/[\\/]/.test(named) ? [full, programInApp(full, name)] : placesOnPath(named)).find(isProgram);
  if (path) return { name, path, source: 'named' };
  throw new Problem(
    'input',
    'browser-not-found',
    `The browser in ${whereNamed()}, ${named}, is not a program on this computer.`,
    `Give the full path of Chrome, Edge or Chromium, or remove ${whereNamed()} to let Draftline find one.`,
  );
}

/** Playwright's headless shell and the embedded Chromium are built without windows. The latter may be named by its path. */
const hasWindows = ({ path, source }: BrowserCandidate): boolean =>
  source !== 'embedded' && !/headless[-_]shell/i.test(basename(path)) && !existsSync(join(dirname(path), 'fonts.conf'));

/** The browsers that can show a window. One that is named for the checks and cannot gives way to the others. */
export async function findVisibleBrowsers(setting?: string): Promise<BrowserCandidate[]> {
  const usable = (await findBrowsers(setting)).filter(hasWindows);
  return usable.length ? usable : (await unnamedBrowsers()).filter(hasWindows);
}

/** The browsers to try, best first. One that the user named is the only candidate. */
export async function findBrowsers(setting?: string): Promise<BrowserCandidate[]> {
  const named = process.env.DRAFTLINE_BROWSER || setting;
  return named ? [namedBrowser(named)] : unnamedBrowsers();
}

async function unnamedBrowsers(): Promise<BrowserCandidate[]> {
  const from = (source: BrowserSource, programs: Program[]): BrowserCandidate[] =>
    programs.map((program) => ({ ...program, source }));
  const embedded = embeddedProgram();
  return [
    ...from('playwright', await playwrightBrowsers()),
    ...from('installed', installedBrowsers()),
    ...from('embedded', embedded ? [{ name: 'Embedded Chromium', path: embedded }] : []),
  ];
}
