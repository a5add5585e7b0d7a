import { Problem } from '../problem.ts';

export const MAX_TOKENS = 250_000;
export const MAX_ALIAS_DEPTH = 100;
export const MAX_NESTING = 64;
export const MAX_FILES = 2000;
/** Room for a picture as a data address, but not for aliases that double at every step. */
export const MAX_VALUE_LENGTH = 200_000;
/** For a project's own JavaScript or Sass. */
export const CODE_SECONDS = 20;

export const overLimit = (message: string, next: string): Problem => new Problem('input', 'over-limit', message, next);

export const tooManyTokens = (file: string): Problem =>
  overLimit(
    `With ${file} there are more than ${MAX_TOKENS.toLocaleString('en')} tokens, the most that Draftline reads.`,
    'Name only the files that you need.',
  );
