import type { Token } from '../model.ts';

export interface ModeTokens {
  axis: string;
  name: string;
  /** Those that differ from the default, aliases of them included. */
  changed: Token[];
}

/** What a writer is given. */
export interface Sheet {
  title: string;
  tokens: Token[];
  modes: ModeTokens[];
  /** Kebab-case, or empty. */
  prefix: string;
  warn(message: string): void;
}

export interface Writer {
  label: string;
  summary: string;
  /** The usual name of its file. */
  file: string;
  load(): Promise<(sheet: Sheet) => string>;
}

/** Each token once, those that only a mode has included. */
export function allTokens({ tokens, modes }: Sheet): Token[] {
  const all = new Map(tokens.map((token) => [token.name, token]));
  for (const token of modes.flatMap(({ changed }) => changed)) if (!all.has(token.name)) all.set(token.name, token);
  return [...all.values()];
}

/** The default tokens with a mode's changes. */
export const tokensIn = ({ tokens }: Sheet, { changed }: ModeTokens): Token[] => [
  ...new Map([...tokens, ...changed].map((token) => [token.name, token])).values(),
];
