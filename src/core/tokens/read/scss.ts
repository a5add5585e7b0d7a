import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'postcss-scss';
import type { Declaration, Layer, Place } from '../model.ts';
import { THEME_AXIS } from '../modes.ts';
import { hexOfRgba, rgbCss, toRgba } from '../rgba.ts';
import { runInChild } from './child.ts';
import { readCss } from './css.ts';
import { packageFolders } from './imports.ts';
import { lineOfKeys } from './line-of-keys.ts';
import { cssPieces } from './pieces.ts';
import { brokenAt, type Part, type Reading, someOf } from './reading.ts';
import { evaluateSass } from './sass-job.ts';

interface Written extends Place {
  name: string;
  value: string;
}

/** To Sass, `$a_b` and `$a-b` are one variable. */
const keyOf = (name: string): string => name.replaceAll('_', '-');

/** Sass gives a colour that it has calculated to fourteen places. */
const tidied = (css: string): string =>
  css.replace(/rgba?\([^()]*\.\d{6}[^()]*\)/g, (long) => {
    const color = toRgba(long);
    return color ? (color.alpha < 1 ? rgbCss(color, color.alpha) : hexOfRgba(color)) : long;
  });

/** A map called `$mode-dark` whose keys are variables, as Draftline's own export has, is that mode. */
function withModes(declarations: Declaration[]): Layer[] {
  const plain = new Set(declarations.map(({ name }) => name));
  const modeOf = ({ path: [map = '', key] }: Declaration): string | undefined =>
    key && plain.has(`$${key}`) ? map.match(/(?:^|-)mode-(.+)/)?.[1] : undefined;
  const modes = [...new Set(declarations.flatMap((it) => modeOf(it) ?? []))].map((mode) => ({
    when: { [THEME_AXIS]: mode },
    declarations: declarations
      .filter((it) => modeOf(it) === mode)
      .map((it) => ({ ...it, name: `$${it.path[1]}`, path: it.path.slice(1) })),
  }));
  return [{ when: {}, declarations: declarations.filter((it) => !modeOf(it)) }, ...modes];
}

/** Where each variable and custom property is written, which Sass does not tell. */
function findWritten(paths: readonly string[], reading: Reading): Map<string, Written> {
  const written = new Map<string, Written>();
  for (const path of paths) {
    const [text, file] = [reading.text(path), reading.shown(path)];
    try {
      parse(text, { map: false }).walkDecls(/^(\$|--)/, ({ prop: name, value, parent, source }) => {
        const isOverruled = /!default/.test(value) && written.has(keyOf(name));
        if (isOverruled || (name.startsWith('$') && parent?.type !== 'root')) return;
        const own = value.replace(/\s*!(default|global)/g, '');
        written.set(keyOf(name), { name, value: own, file, line: source?.start?.line ?? 1 });
      });
    } catch {
      // Sass has accepted it, so this is the indented syntax. Its tokens are then placed at the top of the file.
    }
  }
  return written;
}

/** Bootstrap's variables, and those modelled on them, count on their neighbours having been imported first. */
function withHelpers(paths: readonly string[], reading: Reading): string[] {
  const standsAlone = paths.some((path) =>
    /^\s*@(use\s+["'](?!sass:)|forward|import.*functions)/m.test(reading.text(path)),
  );
  const helpers = paths.map((path) => join(dirname(path), '_functions.scss')).filter((path) => existsSync(path));
  return [...new Set([...(standsAlone ? [] : helpers), ...paths])];
}

/** Sass variables and maps, and any custom properties that the files put out. They are imported in order. */
export async function readScss(paths: readonly string[], reading: Reading): Promise<Part[]> {
  const [first = ''] = paths;
  for (const path of paths) reading.text(path);
  const input = { files: withHelpers(paths, reading), loadPaths: packageFolders(dirname(first)) };
  const output = await runInChild(evaluateSass, input, first, reading);
  if ('error' in output) {
    const place = { file: reading.shown(output.path ?? first), line: output.line };
    const isOutside = /^Undefined (variable|mixin)/.test(output.error);
    throw brokenAt(
      place,
      `Sass stopped: ${output.error}`,
      isOutside ? 'Name the file that defines it first, or correct that line.' : undefined,
    );
  }
  const written = findWritten(output.files, reading);
  const top = { file: reading.shown(first), line: 1 };
  const values = new Map(
    output.variables.flatMap(([[name, key], css]) => (key === undefined ? [[`$${name}`, css]] : [])),
  );

  const unset: string[] = [];
  const declarations = output.variables.flatMap(([[own = '', ...keys], css]): Declaration[] => {
    const source = written.get(`$${own}`) ?? { ...top, name: `$${own}`, value: '' };
    const name = [source.name, ...keys].join('.');
    if (css === null) return unset.push(name) ? [] : [];
    const other = keyOf(source.value.match(/^(?:[\w-]+\.)?(\$[\w-]+)$/)?.[1] ?? '');
    const alias = !keys.length && other !== `$${own}` && values.get(other) === css && written.get(other)?.name;
    const line = source.line + lineOfKeys(source.value, keys) - 1;
    reading.count(source.file);
    return [
      { name, path: [own, ...keys], value: alias ? [{ to: alias }] : cssPieces(tidied(css)), file: source.file, line },
    ];
  });
  const hidden = [...written.values()].map(({ name }) => name).filter((name) => /^\$[-_]/.test(name));
  if (unset.length) reading.warn({ file: top.file }, `Left out, as null or empty: ${someOf(unset)}.`);
  if (hidden.length) reading.warn({ file: top.file }, `Left out, as private to their file: ${someOf(hidden)}.`);

  const { layers } = readCss(first, reading, output.css.replace(/^@import .*$/gm, ''));
  for (const declaration of layers.flatMap((layer) => layer.declarations)) {
    const { file, line } = written.get(keyOf(declaration.name)) ?? top;
    Object.assign(declaration, { file, line });
  }
  return [{ format: 'SCSS', name: first, layers: [...withModes(declarations), ...layers] }];
}
