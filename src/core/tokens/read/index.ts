import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Problem } from '../../problem.ts';
import { count, listOf, printable } from '../../text/words.ts';
import { userPath } from '../../workspace/user-path.ts';
import type { Axis, Layer, Selection, TokenSource } from '../model.ts';
import { CSS_FILE, DATA_FILE, kindsIn, SASS_FILE, SCRIPT_FILE, scriptsIn } from './folder.ts';
import { type Part, Reading, type ReadOptions, someOf } from './reading.ts';
import { stackParts } from './stack.ts';

const KNOWN = 'CSS, SCSS, JSON, JSON5, YAML, a Tailwind config, DESIGN.md, a folder of these, or a web address';

export const isAddress = (source: string): boolean =>
  /^(https?:\/\/|(localhost|127\.0\.0\.1|\[::1\]):\d)/i.test(source);
const hasAny = (parts: readonly Part[]): boolean =>
  parts.some(({ layers }) => layers.some((it) => it.declarations.length));

/** Each reader is loaded only for a file that needs it. A new format adds a line here. */
async function readFile(path: string, reading: Reading, inFolder: boolean): Promise<Part[]> {
  if (CSS_FILE.test(path)) return [(await import('./css.ts')).readCss(path, reading)];
  if (SCRIPT_FILE.test(path)) return [await (await import('./script.ts')).readScript(path, reading)];
  if (/\.(md|markdown)$/i.test(path)) return [await (await import('./design-md.ts')).readDesignMd(path, reading)];
  if (!DATA_FILE.test(path)) {
    throw new Problem(
      'input',
      'unknown-format',
      `Draftline cannot read tokens from ${reading.shown(path)}.`,
      `Name ${KNOWN}.`,
    );
  }
  const [{ parseData }, { configuredSources, readData }] = await Promise.all([
    import('./parse-data.ts'),
    import('./data.ts'),
  ]);
  const document = await parseData(path, reading);
  const configured = configuredSources(document, path);
  if (!configured.length) return readData(document, path, reading, inFolder);
  return inFolder ? [] : readPaths(configured, reading, false);
}

async function readFolder(dir: string, reading: Reading): Promise<Part[]> {
  const kinds = kindsIn(dir);
  for (const [index, names] of kinds.entries()) {
    const isStudio = names.some((name) => /^\$(themes|metadata)\./.test(name));
    const parts = isStudio
      ? await (await import('./data.ts')).readStudioFolder(dir, names, reading)
      : stackParts(
          await readPaths(
            names.map((name) => join(dir, name)),
            reading,
            true,
          ),
          true,
          reading,
        );
    if (!hasAny(parts)) continue;
    const others = [...new Set([...kinds.slice(index + 1).flat(), ...scriptsIn(dir)])].filter(
      (name) => !reading.files.has(join(dir, name)),
    );
    const left = `${count(others.length, 'file')} (${someOf(others)})`;
    if (others.length) reading.warn({ file: reading.shown(dir) }, `Not read: ${left}. Name them to read them too.`);
    return parts;
  }
  return [];
}

async function readPaths(paths: readonly string[], reading: Reading, inFolder: boolean): Promise<Part[]> {
  const parts: Part[] = [];
  const isFolder = (path: string): boolean =>
    !isAddress(path) && statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
  const sass = paths.filter((path) => SASS_FILE.test(path) && !isFolder(path));
  for (const path of paths) {
    reading.options.signal?.throwIfAborted();
    if (isAddress(path)) parts.push(await (await import('./site.ts')).readSite(path, reading));
    else if (isFolder(path)) parts.push(...(await readFolder(path, reading)));
    else if (path === sass[0]) parts.push(...(await (await import('./scss.ts')).readScss(sass, reading)));
    else if (!sass.includes(path) && !(inFolder && reading.files.has(path)))
      parts.push(...(await readFile(path, reading, inFolder)));
  }
  return parts;
}

function axesOf(layers: readonly Layer[], presets: Selection): Axis[] {
  const modes = new Map<string, Set<string>>();
  for (const [axis, mode] of layers.flatMap(({ when }) => Object.entries(when))) {
    modes.set(axis, (modes.get(axis) ?? new Set<string>()).add(mode));
  }
  const plain = new Set(
    layers.flatMap(({ when, declarations }) => (Object.keys(when).length ? [] : declarations.map(({ name }) => name))),
  );
  return [...modes].map(([name, found]) => {
    const [first = ''] = found;
    const changesPlain = layers.some(
      ({ when, declarations }) => name in when && declarations.some((it) => plain.has(it.name)),
    );
    // Without a default of their own, the tokens of the first mode would otherwise not be listed at all.
    const needsOne = !name.startsWith('@') && !changesPlain && (first !== 'dark' || !plain.size);
    const stated = presets[name] ?? [...found].find((mode) => /^(light|default)$/i.test(mode));
    const preset = stated ?? (needsOne ? first : found.has('dark') ? 'light' : 'default');
    return { name, preset, modes: [...new Set([preset, ...found])] };
  });
}

/** Reads files, folders and web addresses into one model. Where two state the same token, the later one wins. */
export async function readTokens(sources: readonly string[], options: ReadOptions): Promise<TokenSource> {
  const reading = new Reading(options);
  const paths = sources.map((source) => {
    if (!isAddress(source)) return userPath(options.root, source);
    const address = /^https?:/i.test(source) ? source : `http://${source}`;
    if (URL.canParse(address)) return address;
    throw new Problem('input', 'bad-address', `"${printable(source)}" is not a web address.`, 'Check its spelling.');
  });
  const read = await readPaths([...new Set(paths)], reading, false);
  const parts = paths.length > 1 ? stackParts(read, false, reading) : read;
  if (!hasAny(parts)) {
    const why = reading.warnings
      .slice(0, 2)
      .map(({ message }) => ` ${message}`)
      .join('');
    throw new Problem(
      'input',
      'no-tokens',
      printable(`There are no tokens in ${listOf(sources, 'or')}.${why}`),
      `Name ${KNOWN}.`,
    );
  }
  const layers = parts.flatMap((part) => part.layers).sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
  return {
    formats: [...new Set(parts.filter((part) => hasAny([part])).map(({ format }) => format))],
    files: [...reading.files].map((path) => reading.shown(path)),
    axes: axesOf(layers, Object.assign({}, ...parts.map(({ presets }) => presets))),
    layers,
    warnings: reading.warnings,
    uses: reading.uses,
    fonts: reading.fonts,
  };
}
