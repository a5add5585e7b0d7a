import { badData, type Cell, type Doubt, type Grid, isDoubt, LIMITS, sizeGuard, tooLarge } from '../table.ts';
import { pickSheet } from './sheets.ts';

export type Json = Record<string, unknown>;
export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const DEEPEST = 3;
const YAML_MEGABYTES = 5;

function attempt(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;
const invalid = (file: string, line: number | undefined, format: string) =>
  badData(`${file} is not valid ${format}${line ? ` at line ${line}` : ''}.`, 'Mend it there, or export it again.');

/** JSON, JSON Lines, or JSON with comments and trailing commas. */
export async function parseJson(text: string, file: string): Promise<unknown> {
  const whole = attempt(text);
  if (whole !== undefined) return whole;
  const lines = text.split(/\r\n?|\n/);
  if (attempt(lines.find((line) => line.trim()) ?? '') !== undefined) {
    return lines.flatMap((line, at) => {
      const value = line.trim() ? attempt(line) : null;
      if (value === undefined) throw invalid(file, at + 1, 'JSON');
      return value === null ? [] : [value];
    });
  }
  const { parse } = await import('jsonc-parser');
  const errors: import('jsonc-parser').ParseError[] = [];
  const lenient = parse(text, errors, { allowTrailingComma: true });
  if (errors[0]) throw invalid(file, lineAt(text, errors[0].offset), 'JSON');
  return lenient;
}

export async function parseYaml(text: string, file: string): Promise<unknown> {
  if (text.length > YAML_MEGABYTES * 2 ** 20) throw tooLarge(file, `${YAML_MEGABYTES} MB of YAML`);
  const { parse, YAMLError } = await import('yaml');
  try {
    return parse(text.replace(/\r\n?/g, '\n'), { merge: true, uniqueKeys: false, logLevel: 'error' });
  } catch (error) {
    throw invalid(file, error instanceof YAMLError ? error.linePos?.[0].line : undefined, 'YAML');
  }
}

function listsIn(value: unknown, name: string, depth: number): { name: string; items: unknown[]; weight: number }[] {
  if (Array.isArray(value)) {
    const holdsRecords = value.some(isObject) || (!depth && value.some(Array.isArray));
    return holdsRecords ? [{ name, items: value, weight: Math.min(value.length, 2) }] : [];
  }
  if (!isObject(value) || depth >= DEEPEST) return [];
  return Object.entries(value).flatMap(([key, it]) => listsIn(it, name ? `${name}.${key}` : key, depth + 1));
}

function cellsOf(record: Json, prefix: string, depth: number): [string, Cell][] {
  return Object.entries(record).flatMap(([key, value]): [string, Cell][] => {
    if (isObject(value)) return depth < DEEPEST ? cellsOf(value, `${prefix}${key}.`, depth + 1) : [];
    if (!Array.isArray(value)) return [[prefix + key, value as Cell]];
    return value.some((it) => typeof it === 'object') ? [] : [[prefix + key, value.join(', ')]];
  });
}

function rowsOf(items: unknown[], file: string): Cell[][] {
  const guard = sizeGuard(file);
  const columns = new Map<string, number>();
  const rows = items.filter(isObject).map((record) => {
    const row: Cell[] = [];
    for (const [key, cell] of cellsOf(record, '', 1)) {
      if (!columns.has(key)) columns.set(key, columns.size);
      row[columns.get(key) ?? LIMITS.columns] = cell;
    }
    guard(columns.size);
    return row;
  });
  return [[...columns.keys()], ...rows];
}

/** The list of records in a document: the whole of it, or one that is wrapped in it. */
export function readRecords(document: unknown, file: string, wanted: string | undefined): Grid | Doubt {
  const lists = listsIn(document, '', 0);
  if (!lists.length && isObject(document) && Object.keys(document).length) {
    const values = Object.values(document);
    const isKeyed = values.length > 1 && values.every(isObject);
    return { rows: rowsOf(isKeyed ? values : [document], file), isHeaded: true };
  }
  const list = pickSheet(lists, wanted, file, 'list');
  if (isDoubt(list)) return list;
  const name = list.name.split('.').at(-1);
  if (list.items.some(isObject)) return { name, rows: rowsOf(list.items, file), isHeaded: true };
  const guard = sizeGuard(file);
  const rows = list.items.filter(Array.isArray);
  for (const row of rows) guard(row.length);
  return { name, rows: rows.map((row) => row.map((cell) => (typeof cell === 'object' ? null : cell))) };
}
