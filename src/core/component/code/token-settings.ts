import { join } from 'node:path';
import type { Stack } from '../../project/stack.ts';
import { peek } from '../../project/stack-files.ts';
import { type CodeTarget, TOKENS_FILE } from './target.ts';

export interface TokenSettings extends Pick<CodeTarget, 'tokenPrefix' | 'darkMode'> {
  /** Components in the folder already rely on the prefix. */
  isSettled: boolean;
}

const PREFIXES = ['dl', 'dls', 'draftline'];

/** What the folder's earlier components were written with, or else what suits the project. */
export function usualTokenSettings(root: string, folder: string, stack: Stack): TokenSettings {
  const earlier = peek(join(root, folder), TOKENS_FILE);
  const prefix = earlier.match(/Every name starts with --([a-z][a-z0-9]*)-/)?.[1];
  const followsSystem = prefix ? earlier.includes('prefers-color-scheme') : stack.followsSystemTheme;
  return {
    tokenPrefix: prefix ?? PREFIXES.find((name) => !stack.variablePrefixes.includes(name)) ?? 'draftline',
    darkMode: followsSystem ? 'system' : 'switch',
    isSettled: Boolean(prefix),
  };
}
