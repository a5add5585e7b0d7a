import { posix } from 'node:path';
import { firstScreen } from '../../design/lookup.ts';
import type { Design, Place } from '../../design/schema.ts';

/** Ids never hold two dashes in a row, so neither this nor a state's page can clash with a screen's. */
export const ALL_SCREENS_PAGE = 'pages/all--screens.html';

export function pagePath(design: Design, { screen, state }: Place): string {
  if (state !== 'default') return `pages/${screen}--${state}.html`;
  return screen === firstScreen(design).id ? 'index.html' : `pages/${screen}.html`;
}

/** Relative, so that the pages work from a server, from a folder and from a zip. */
export const hrefFrom = (page: string, target: string): string => posix.relative(posix.dirname(page), target);
