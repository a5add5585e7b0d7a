import { colorOfCss } from './css-values.ts';
import {
  aliasOf,
  distinctNotes,
  type Note,
  type Place,
  type Selection,
  type TokenSource,
  type TokenType,
} from './model.ts';
import { modeNames, selectModes } from './modes.ts';
import { resolveTokens } from './resolve.ts';
import { hexOfRgba } from './rgba.ts';

export interface ListedToken extends Place {
  name: string;
  type: TokenType;
  /** CSS, with its aliases followed. */
  value: string;
  /** For a colour: its nearest in sRGB. */
  hex?: string;
  /** The token that it is another name for. */
  alias?: string;
  description?: string;
}

export interface TokenList {
  tokens: ListedToken[];
  formats: string[];
  files: string[];
  modes: string[];
  /** The mode that is shown, on each axis. */
  mode: Selection;
  warnings: Note[];
  errors: Note[];
  /** The names of the tokens that have no value. */
  broken: string[];
}

/** The tokens as they are in the named modes. */
export function listTokens(source: TokenSource, modes: readonly string[] = []): TokenList {
  const mode = selectModes(source, modes);
  const { tokens, errors, broken, warnings } = resolveTokens(source, mode);
  return {
    tokens: tokens.map(({ name, type, value, pieces, description, file, line }) => {
      const color = type === 'color' ? colorOfCss(value) : undefined;
      return { name, type, value, hex: color && hexOfRgba(color), alias: aliasOf(pieces), description, file, line };
    }),
    formats: source.formats,
    files: source.files,
    modes: modeNames(source.axes),
    mode,
    warnings: distinctNotes([...source.warnings, ...warnings]),
    errors,
    broken,
  };
}
