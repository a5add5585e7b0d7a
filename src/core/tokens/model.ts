export type TokenType =
  | 'color'
  | 'dimension'
  | 'number'
  | 'fontFamily'
  | 'fontWeight'
  | 'duration'
  | 'cubicBezier'
  | 'strokeStyle'
  | 'border'
  | 'transition'
  | 'shadow'
  | 'gradient'
  | 'typography'
  | 'boolean'
  | 'string';

/** `file` is relative to the project, or a web address. */
export interface Place {
  file: string;
  line: number;
}

export interface Note extends Partial<Place> {
  message: string;
}

export interface Alias {
  to: string;
  fallback?: Piece[];
}

/** A value is CSS text with aliases in it. */
export type Piece = string | Alias;

/** A token as one file states it, before aliases are followed. */
export interface Declaration extends Place {
  /** As the source spells it. */
  name: string;
  path: string[];
  value: Piece[];
  type?: TokenType;
  description?: string;
  /** What a text style is made of, by CSS property. */
  parts?: Record<string, Piece[]>;
  /** Arithmetic or a colour modifier, which needs the aliases followed first. */
  finish?(text: string, read: (pieces: readonly Piece[]) => string): string;
  /** Someone else's default, such as Tailwind's palette: listed only when a token uses it. */
  borrowed?: boolean;
}

/** A mode for each axis, such as `{ theme: 'dark' }`. */
export type Selection = Record<string, string>;

/** Declarations that hold together. A later layer wins over an earlier one. */
export interface Layer {
  when: Selection;
  declarations: Declaration[];
  /** Its strength in the CSS cascade. Without it, that of a plain `:root`. */
  rank?: number;
}

/** Modes that exclude each other. The name of an axis that CSS decides is its condition: `@media (width > 40em)`. */
export interface Axis {
  name: string;
  modes: string[];
  preset: string;
}

/** A stylesheet's use of a token, which says what the token is for. */
export interface Use {
  name: string;
  property: string;
  selector: string;
}

export interface FontFile {
  family: string;
  /** On this computer. */
  path: string;
  weight: string;
  style: string;
  unicodeRange?: string;
}

/** Everything that was read, in all its modes. */
export interface TokenSource {
  formats: string[];
  files: string[];
  axes: Axis[];
  layers: Layer[];
  warnings: Note[];
  uses: Use[];
  fonts: FontFile[];
}

export interface Resolved {
  /** CSS, with no aliases left in it. */
  value: string;
  /** The same with its aliases, each of which names a listed token or a CSS variable from elsewhere. */
  pieces: Piece[];
}

export interface Token extends Place, Resolved {
  name: string;
  path: string[];
  type: TokenType;
  description?: string;
  parts?: Record<string, Resolved>;
}

/** The token that this value is nothing but another name for. */
export function aliasOf(pieces: readonly Piece[]): string | undefined {
  const [only] = pieces;
  return pieces.length === 1 && typeof only === 'object' ? only.to : undefined;
}

export const describeNote = ({ file, line, message }: Note): string =>
  file ? `${file}${line ? `:${line}` : ''}: ${message}` : message;

export const distinctNotes = (notes: readonly Note[]): Note[] => [
  ...new Map(notes.map((note) => [describeNote(note), note])).values(),
];
