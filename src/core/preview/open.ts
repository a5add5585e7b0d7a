import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { within } from '../browser/deadline.ts';
import { hasDisplay } from '../browser/display.ts';

const OPEN_MS = 10_000;

export function canShowPages(): boolean {
  const { BROWSER, WSL_DISTRO_NAME } = process.env;
  if (BROWSER?.toLowerCase() === 'none') return false;
  // WSL has no display of its own, but hands pages to Windows.
  return hasDisplay() || Boolean(WSL_DISTRO_NAME);
}

/** Shows a URL or a file in the user's own browser. False when it could not be handed over. */
export async function openInBrowser(urlOrFile: string): Promise<boolean> {
  if (!canShowPages()) return false;
  try {
    const isUrl = !isAbsolute(urlOrFile) && URL.canParse(urlOrFile);
    const { default: open } = await import('open');
    await within(OPEN_MS, open(isUrl ? urlOrFile : pathToFileURL(urlOrFile).href));
    return true;
  } catch {
    return false;
  }
}
