import type { Browser } from 'playwright';
import { asProblem, errorCode, errorMessage, Problem } from '../problem.ts';
import { printable } from '../text/words.ts';
import { closeInTime, within } from './deadline.ts';
import { embeddedEnvironment, unpackEmbedded } from './embedded.ts';
import { type BrowserCandidate, type BrowserSource, findBrowsers, findVisibleBrowsers, whereNamed } from './find.ts';

export interface LaunchOptions {
  /** The browser named in the settings. DRAFTLINE_BROWSER comes before it. */
  setting?: string;
  /** With a window, for a person to use. */
  visible?: boolean;
  signal?: AbortSignal;
}

export interface RunningBrowser {
  browser: Browser;
  name: string;
  source: BrowserSource;
  version: string;
  sandboxed: boolean;
  close(): Promise<void>;
}

const LAUNCH_MS = 45_000;
export const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

async function start(
  { name, path, source }: BrowserCandidate,
  { visible, signal }: LaunchOptions,
): Promise<RunningBrowser> {
  if (source === 'embedded') await unpackEmbedded(path, signal);
  const env = source === 'embedded' ? await embeddedEnvironment(path) : process.env;
  const { chromium } = await import('playwright');

  const attempt = async (sandboxed: boolean): Promise<RunningBrowser> => {
    signal?.throwIfAborted();
    // With no signal handlers Playwright still kills the browser on exit, and the browser quits when its pipe closes.
    const launching = chromium.launch({
      executablePath: path,
      env,
      headless: !visible,
      args: QUIET_FLAGS,
      chromiumSandbox: sandboxed,
      timeout: LAUNCH_MS,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
    try {
      const browser = await within(LAUNCH_MS, launching, signal);
      return { browser, name, source, version: browser.version(), sandboxed, close: () => closeInTime(browser) };
    } catch (error) {
      launching.then(closeInTime, () => undefined);
      throw error;
    }
  };
  return process.getuid?.() === 0 ? attempt(false) : attempt(true).catch(() => attempt(false));
}

/** The browser's own last words say more than Playwright's "Target closed". */
function reasonOf(error: unknown): string {
  if (errorCode(error)) return asProblem(error).message;
  const said = errorMessage(error).match(/(?<=\[pid=\d+\]\[err\] ).+/g);
  return printable(said?.at(-1) ?? 'It stopped, or did not answer as Chromium does.').slice(0, 200);
}

/** Starts the first browser that works. */
export async function launchBrowser(options: LaunchOptions = {}): Promise<RunningBrowser> {
  const { setting, visible, signal } = options;
  const failures: string[] = [];
  for (const candidate of await (visible ? findVisibleBrowsers : findBrowsers)(setting)) {
    try {
      return await start(candidate, options);
    } catch (error) {
      signal?.throwIfAborted();
      const failure = `${candidate.path} would not start: ${reasonOf(error)}`;
      if (candidate.source === 'named') {
        const next = `Name Chrome, Edge or Chromium in ${whereNamed()}, or remove it to let Draftline find one.`;
        throw new Problem('failure', 'browser-failed', `The browser ${failure}`, next, { cause: error });
      }
      failures.push(failure);
    }
  }
  throw new Problem(
    'failure',
    'no-browser',
    ['Draftline found no browser that it can use to check pages.', ...failures].join(' '),
    'Install Chrome, Edge or Chromium, or set DRAFTLINE_BROWSER to the path of one.',
  );
}
