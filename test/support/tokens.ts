import { exportTokens } from '../../src/core/tokens/export.ts';
import { listTokens } from '../../src/core/tokens/list.ts';
import { describeNote } from '../../src/core/tokens/model.ts';
import { readTokens } from '../../src/core/tokens/read/index.ts';
import { folder } from './folders.ts';

const written = (files) =>
  folder(
    Object.fromEntries(
      Object.entries(files).map(([path, it]) => [
        path,
        typeof it === 'string' || Buffer.isBuffer(it) ? it : JSON.stringify(it, null, 2),
      ]),
    ),
  );

/** Objects are written as JSON. Without `sources`, every file is named. */
export const sourceOf = (files, sources = Object.keys(files)) => readTokens(sources, { root: written(files) });

export function summaryOf(source, mode) {
  const list = listTokens(source, mode ? [mode].flat() : []);
  return {
    ...list,
    values: Object.fromEntries(list.tokens.map(({ name, value }) => [name, value])),
    types: Object.fromEntries(list.tokens.map(({ name, type }) => [name, type])),
    warnings: list.warnings.map(describeNote),
    errors: list.errors.map(describeNote),
  };
}

export const show = async (files, { sources, mode } = {}) => summaryOf(await sourceOf(files, sources), mode);
export const exported = async (files, options) => (await exportTokens(await sourceOf(files), options)).content;
export const token = ($value, $type) => ({ $type, $value });
