import type { Browser } from 'playwright';
import { errorMessage, Problem } from '../problem.ts';
import { printable } from '../text/words.ts';
import { closeInTime, within } from './deadline.ts';

const CONNECT_MS = 30_000;

/**
 * A browser on a Playwright server. With `sharesLoopback`, its requests for localhost come back to this computer.
 * The address may hold a token, so only its host is ever shown.
 */
export async function connectBrowser(
  endpoint: string,
  sharesLoopback: boolean,
  signal?: AbortSignal,
): Promise<{ browser: Browser; close(): Promise<void> }> {
  const { chromium } = await import('playwright');
  try {
    const connecting = chromium.connect(endpoint, {
      timeout: CONNECT_MS,
      exposeNetwork: sharesLoopback ? '<loopback>' : undefined,
    });
    const browser = await within(CONNECT_MS, connecting, signal);
    return { browser, close: () => closeInTime(browser) };
  } catch (error) {
    signal?.throwIfAborted();
    const said = errorMessage(error);
    const cause = said.match(/E[A-Z_]{4,}|\b[45]\d\d [A-Z][\w ]+|version mismatch/)?.[0] ?? 'it did not answer as one';
    const host = URL.canParse(endpoint) ? new URL(endpoint).host : 'that address';
    const next =
      'Check that it is running, with the same version of Playwright as Draftline: npx playwright run-server.';
    throw new Problem(
      'failure',
      'no-remote-browser',
      printable(`The Playwright server at ${host} could not be used: ${cause}.`),
      next,
    );
  }
}
