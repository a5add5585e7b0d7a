import type * as Sass from 'sass';
import type { Job } from './child.ts';

export interface SassInput {
  /** Imported in this order. */
  files: string[];
  loadPaths: string[];
}

export type SassOutput =
  | { variables: [keys: string[], css: string | null][]; css: string; files: string[] }
  | { error: string; path?: string; line: number };

/** Has Sass itself work out every variable. */
export const evaluateSass: Job<SassInput, SassOutput> = ({ files, loadPaths }, load) => {
  const sass: typeof Sass = load('sass');
  const { pathToFileURL, fileURLToPath }: typeof import('node:url') = load('node:url');
  const { existsSync, readFileSync }: typeof import('node:fs') = load('node:fs');
  const variables: [string[], string | null][] = [];
  const emit = (keys: string[], value: Sass.Value): void => {
    if (value instanceof sass.SassMap) {
      for (const [key, member] of value.contents) {
        emit([...keys, key instanceof sass.SassString ? key.text : String(key)], member);
      }
    } else if (!(value instanceof sass.SassFunction)) {
      const isEmpty = value.realNull === null || value.asList.size === 0;
      variables.push([keys, isEmpty ? null : String(value).replace(/^\((.*?),?\)$/s, '$1')]);
    }
  };

  // Sass reads only UTF-8, so the named files are decoded here. Its own loader finds what they import.
  const decode = (path: string): string => {
    const bytes = readFileSync(path);
    const [first, second] = bytes;
    const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding).decode(bytes);
  };
  const addresses = files.map((path) => pathToFileURL(path).href);
  const named: Sass.Importer<'sync'> = {
    canonicalize(address) {
      if (address === 'all') return new URL('draftline:all');
      return address.startsWith('named:') ? new URL(addresses[Number(address.slice('named:'.length))] ?? '') : null;
    },
    load({ href }) {
      if (href !== 'draftline:all') {
        return { contents: decode(fileURLToPath(href)), syntax: href.endsWith('.sass') ? 'indented' : 'scss' };
      }
      return { contents: files.map((_, index) => `@import "named:${index}";`).join('\n'), syntax: 'scss' };
    },
  };
  const others: Sass.FileImporter<'sync'> = {
    findFileUrl(address, { containingUrl }) {
      const name = address.replace(/^~/, '');
      const folder = loadPaths.find((path) => existsSync(`${path}/${name.split('/')[0]}`));
      if (address.startsWith('~')) return folder ? pathToFileURL(`${folder}/${name}`) : null;
      return containingUrl?.protocol === 'file:' ? new URL(address, containingUrl) : null;
    },
  };
  try {
    const listing = '@each $name, $value in meta.module-variables("all") { $done: emit($name, $value); }';
    const { css, loadedUrls } = sass.compileString(`@use "sass:meta"; @use "all"; ${listing}`, {
      importers: [named, others, new sass.NodePackageImporter(process.cwd())],
      loadPaths,
      logger: sass.Logger.silent,
      charset: false,
      functions: {
        'emit($name, $value)': ([name, value]) => {
          emit([name?.assertString().text ?? ''], value ?? sass.sassNull);
          return sass.sassNull;
        },
      },
    });
    return {
      variables,
      css,
      files: loadedUrls.flatMap((url) => (url.protocol === 'file:' ? [fileURLToPath(url)] : [])),
    };
  } catch (error) {
    const { sassMessage, span } = error as Partial<Sass.Exception>;
    const path = span?.url?.protocol === 'file:' ? fileURLToPath(span.url) : undefined;
    return { error: sassMessage ?? String(error), path, line: (span?.start.line ?? 0) + 1 };
  }
};
