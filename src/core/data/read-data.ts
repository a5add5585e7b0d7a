import { basename, parse } from 'node:path';
import { Problem } from '../problem.ts';
import { printable } from '../text/words.ts';
import { readBytes } from '../workspace/read.ts';
import type { Found } from './found.ts';
import { describeTable } from './infer/describe.ts';
import { tableIn } from './infer/layout.ts';
import { nounInName } from './infer/names.ts';
import { isSchema, readSchema } from './read/api-schema.ts';
import { readDelimited } from './read/delimited.ts';
import { decodeData } from './read/encoding.ts';
import { parseJson, parseYaml, readRecords } from './read/json.ts';
import { badData, type Doubt, type Grid, isDoubt, LIMITS, type Settled } from './table.ts';

export interface ReadOptions extends Settled {
  /** Gives the first rows too. */
  keepsRows?: boolean;
  signal?: AbortSignal;
}

const JSON_START = /^\s*(\{|\[\s*[[{\]])/;
const YAML_START = /^(openapi|swagger|\$schema): /m;

/** What a spreadsheet, a list of records or a schema holds, or else what must be asked before it can be read. */
export async function readData(path: string, options: ReadOptions = {}): Promise<Found | Doubt> {
  const file = printable(basename(path));
  const fileNoun = nounInName(parse(path).name);
  const bytes = readBytes(path, LIMITS.megabytes);
  if (!bytes) throw new Problem('input', 'no-such-file', `There is no file at ${path}.`, 'Check the path.');

  function describe(grid: Grid | Doubt, notes: string[]): Found | Doubt {
    if (isDoubt(grid)) return grid;
    const table = tableIn(grid, file);
    table.notes.unshift(...notes);
    return describeTable(table, nounInName(grid.name) ?? fileNoun, options, options.keepsRows);
  }

  const signature = bytes.toString('hex', 0, 4);
  if (signature === '504b0304') {
    const { readWorkbook } = await import('./read/workbook.ts');
    const grid = await readWorkbook(bytes, file, options.sheet, options.signal);
    return describe(grid, isDoubt(grid) ? [] : [`Read the sheet "${printable(grid.name ?? '')}".`]);
  }
  if (signature === 'd0cf11e0') {
    throw badData(`${file} is an old Excel file, or has a password.`, 'Save it as XLSX or CSV, with no password.');
  }
  const decoded = decodeData(bytes, file, options.encoding);
  if (isDoubt(decoded)) return decoded;
  const { codePage } = decoded;
  // Text that was copied from a chat or a README comes in a Markdown fence.
  const text = decoded.text.startsWith('```') ? decoded.text.trimEnd().replace(/^.*[\r\n]+|```$/g, '') : decoded.text;
  const notes = codePage ? [`Read as ${codePage}. If letters look wrong, name another with --encoding.`] : [];
  if (/^\s*(<[?!a-z]|%PDF)/i.test(text) && !/^[^\n]*[,;\t]/.test(text.slice(0, 30))) {
    throw badData(`${file} is a web page, XML or PDF, not a table.`, 'Save the table as CSV or XLSX.');
  }
  const isJson = JSON_START.test(text) || /\.(jsonl?|ndjson)$/i.test(path);
  const isYaml = /\.ya?ml$/i.test(path) || (!isJson && YAML_START.test(text.slice(0, 2000)));
  if (!text.trim() || !(isJson || isYaml)) return describe(readDelimited(text, file), notes);
  const document = await (isYaml ? parseYaml : parseJson)(text, file);
  if (isSchema(document)) return readSchema(document, file, fileNoun, options.sheet);
  return describe(readRecords(document, file, options.sheet), notes);
}
