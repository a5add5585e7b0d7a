import { dirname, join } from 'node:path';
import { Problem } from '../problem.ts';
import { printable } from '../text/words.ts';
import { dependencyFile } from '../workspace/installation.ts';

export interface DownloadOptions {
  signal?: AbortSignal;
  /** A Node script to run in place of Playwright's command line. */
  installer?: string;
}

/** Has Playwright install its headless Chromium, which `findBrowsers` then finds. */
export async function downloadBrowser({ signal, installer }: DownloadOptions = {}): Promise<void> {
  const { execa } = await import('execa');
  const script = installer ?? join(dirname(dependencyFile('playwright/package.json')), 'cli.js');
  // Without --no-remove the installer deletes browsers that it thinks other projects no longer use.
  const result = await execa(process.execPath, [script, 'install', '--no-remove', 'chromium-headless-shell'], {
    cancelSignal: signal,
    reject: false,
    all: true,
    stdin: 'ignore',
  });
  signal?.throwIfAborted();
  if (!result.failed) return;
  const reason = printable(result.all.match(/(?<=Error: ).+/)?.[0] ?? 'the installer stopped').replace(/\.$/, '');
  throw new Problem(
    'failure',
    'download-failed',
    `The browser could not be downloaded: ${reason}.`,
    'Check the internet connection and try again, or install Chrome, Edge or Chromium yourself.',
    { cause: result },
  );
}
