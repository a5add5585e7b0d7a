import { posix } from 'node:path';
import { Problem } from '../../problem.ts';
import { badData, type Cell, type Doubt, type Grid, isDoubt, sizeGuard } from '../table.ts';
import { BUILT_IN_FORMATS, readerOfFormat } from './excel-formats.ts';
import { pickSheet } from './sheets.ts';
import { openZippedXml, type Scan } from './zipped-xml.ts';

const GLANCE_ROWS = 30;

interface Workbook {
  sheets: { name: string; part: string; isHidden: boolean }[];
  strings: string[];
  /** By a cell's style number. */
  readers: ((value: number) => Cell)[];
}

const unescaped = (text: string): string =>
  text.replace(/_x([\dA-F]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

async function readStrings(scan: Scan): Promise<string[]> {
  const strings: string[] = [];
  let whole = '';
  let isPronunciation = false;
  await scan('xl/sharedStrings.xml', {
    open(tag) {
      if (tag === 'si') whole = '';
      if (tag === 'rPh') isPronunciation = true;
    },
    close(tag, text) {
      if (tag === 'rPh') isPronunciation = false;
      if (tag === 't' && !isPronunciation) whole += text;
      if (tag === 'si') strings.push(unescaped(whole));
    },
  });
  return strings;
}

async function readFormats(scan: Scan): Promise<string[]> {
  const codes = new Map(BUILT_IN_FORMATS);
  const formats: string[] = [];
  let isForCells = false;
  await scan('xl/styles.xml', {
    open(tag, { numFmtId, formatCode = '' }) {
      if (tag === 'numFmt') codes.set(Number(numFmtId), formatCode);
      if (tag === 'cellXfs') isForCells = true;
      if (tag === 'xf' && isForCells) formats.push(codes.get(Number(numFmtId)) ?? '');
    },
  });
  return formats;
}

async function openWorkbook(scan: Scan): Promise<Workbook | undefined> {
  const parts = new Map<string | undefined, string>();
  await scan('xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) => parts.set(Id, posix.resolve('/xl', Target).slice(1)),
  });
  const sheets: Workbook['sheets'] = [];
  let is1904 = false;
  const isThere = await scan('xl/workbook.xml', {
    open(tag, { name = '', state = 'visible', date1904, ...rest }) {
      if (tag === 'workbookPr') is1904 ||= date1904 === '1' || date1904 === 'true';
      if (tag !== 'sheet') return;
      const part = parts.get(Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1]);
      if (part) sheets.push({ name, part, isHidden: state !== 'visible' });
    },
  });
  if (!isThere) return undefined;
  const readers = (await readFormats(scan)).map((format) => readerOfFormat(format, is1904));
  return { sheets, strings: await readStrings(scan), readers };
}

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; at < 3 && address.charCodeAt(at) > 64; at++) column = column * 26 + address.charCodeAt(at) - 64;
  return column - 1;
}

function cellOf({ strings, readers }: Workbook, { t: type, s: style }: Record<string, string>, text: string): Cell {
  if (!text || type === 'e') return null;
  if (type === 's') return strings[Number(text)] ?? null;
  if (type === 'b') return text === '1';
  if ((type && type !== 'n') || !Number.isFinite(Number(text))) return unescaped(text);
  // Excel shows fifteen digits. The rest is what binary fractions leave over.
  const value = text.length > 15 ? Number(Number(text).toPrecision(15)) : Number(text);
  return readers[Number(style ?? 0)]?.(value) ?? value;
}

async function readRows(scan: Scan, book: Workbook, part: string, file: string, most = Infinity): Promise<Cell[][]> {
  const guard = sizeGuard(file);
  const rows: Cell[][] = [];
  let row: Cell[] = [];
  let attributes: Record<string, string> = {};
  let column = -1;
  let held = '';
  await scan(part, {
    isDone: () => rows.length >= most,
    open(tag, found) {
      if (tag === 'row') [row, column] = [[], -1];
      if (tag === 'c') [attributes, held, column] = [found, '', found.r ? columnOf(found.r) : column + 1];
    },
    close(tag, text) {
      if (tag === 'v' || tag === 't') held += text;
      else if (tag === 'c' && held) row[column] = cellOf(book, attributes, held);
      else if (tag === 'row' && row.length) {
        guard(row.length);
        rows.push(row);
      }
    },
  });
  return rows;
}

export async function readWorkbook(
  bytes: Uint8Array,
  file: string,
  wanted: string | undefined,
  signal?: AbortSignal,
): Promise<Grid | Doubt> {
  const scan = openZippedXml(bytes, file, signal);
  try {
    const book = await openWorkbook(scan);
    if (!book) throw badData(`${file} is an archive, but not an XLSX workbook.`, 'Save it as XLSX or CSV.');
    const sheets = [];
    for (const sheet of book.sheets) {
      const isOpen = wanted === undefined && book.sheets.length > 1 && !sheet.isHidden;
      const start = isOpen ? await readRows(scan, book, sheet.part, file, GLANCE_ROWS) : [];
      const wide = start.filter((row) => row.filter((cell) => cell !== null).length > 1);
      sheets.push({ ...sheet, weight: wide.length > 1 ? 2 : Math.min(start.length, 1) });
    }
    const sheet = pickSheet(sheets, wanted, file, 'sheet');
    return isDoubt(sheet) ? sheet : { name: sheet.name, rows: await readRows(scan, book, sheet.part, file) };
  } catch (error) {
    if (error instanceof Problem || signal?.aborted) throw error;
    throw badData(`${file} is damaged or incomplete.`, 'Open it in your spreadsheet program and save it again.');
  }
}
