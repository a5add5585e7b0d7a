import { relative, sep } from 'node:path';
import { Problem } from '../../problem.ts';
import { printable } from '../../text/words.ts';
import { decodeText, readBytes } from '../../workspace/read.ts';
import { MAX_FILES, MAX_TOKENS, overLimit, tooManyTokens } from '../limits.ts';
import type { FontFile, Layer, Note, Place, Selection, Use } from '../model.ts';
import type { Branch } from './tree.ts';

export interface ReadOptions {
  /** The project's folder. */
  root: string;
  signal?: AbortSignal;
  /** Called before one of the project's JavaScript files is run. */
  onRun?(file: string): void;
  /** For a site: no request leaves its origin. */
  offline?: boolean;
  /** The browser named in the settings. */
  browser?: string;
}

/** What one file, or one set of files that belong together, holds. */
export interface Part {
  format: string;
  /** Its path without the ending, from which a mode can take its name. */
  name: string;
  layers: Layer[];
  /** The default modes, where the format states them. */
  presets?: Selection;
}

export const brokenAt = ({ file, line }: Place, cause: string, next = 'Correct that line, then try again.'): Problem =>
  new Problem('input', 'broken-file', printable(`${file}:${line}: ${cause.replace(/\.$/, '')}.`), next);

/** A few of the names, for a warning. */
export const someOf = (names: readonly string[]): string =>
  names.length > 4 ? `${names.slice(0, 3).join(', ')} and ${names.length - 3} more` : names.join(', ');

/** What the readers share while they go through one source. */
export class Reading {
  readonly options: ReadOptions;
  readonly warnings: Note[] = [];
  readonly uses: Use[] = [];
  readonly fonts: FontFile[] = [];
  /** By their full paths. */
  readonly files = new Set<string>();
  /** CSS cascade layers, in the order in which they were first named. */
  readonly cascade = new Map<string, number>();
  /** The JSON read so far, for pointers from one file into another. */
  readonly documents: Branch[] = [];
  #tokens = 0;

  constructor(options: ReadOptions) {
    this.options = options;
  }

  shown(path: string): string {
    const way = relative(this.options.root, path);
    return (way.startsWith(`..${sep}..`) ? path : way || '.').split(sep).join('/');
  }

  text(path: string, askedAt?: Place): string {
    const file = this.shown(path);
    const bytes = readBytes(path);
    if (!bytes && askedAt) throw brokenAt(askedAt, `it points to ${file}, and there is no such file`);
    if (!bytes) throw new Problem('input', 'no-such-file', `There is no file at ${file}.`, 'Check the path.');
    if (this.files.add(path).size > MAX_FILES) {
      throw overLimit(`There are more than ${MAX_FILES} files to read.`, 'Name the folder that holds the tokens.');
    }
    return decodeText(bytes, file);
  }

  warn(place: Partial<Place>, message: string): void {
    this.warnings.push({ file: place.file, line: place.line, message });
  }

  /** Called for each token as it is found, so that a source with too many is refused before the rest is read. */
  count(file: string): void {
    if (++this.#tokens > MAX_TOKENS) throw tooManyTokens(file);
  }
}
