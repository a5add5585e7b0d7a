import { errorMessage, Problem } from '../../problem.ts';

/** Why a page could not be checked, as a sentence. */
export function reasonOf(error: unknown): string {
  const message = errorMessage(error);
  if (/crashed/i.test(message)) return 'It crashed its tab.';
  const code = message.match(/net::\w+/)?.[0];
  return code ? `The browser could not fetch it (${code}).` : message;
}

export const browserStopped = (): Problem =>
  new Problem(
    'failure',
    'browser-stopped',
    'The browser stopped while it was checking the pages.',
    'Close some other programs to free memory, then try again.',
  );
