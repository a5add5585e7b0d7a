import { CsvError, parse } from 'csv-parse/sync';
import { badData, type Grid, sizeGuard } from '../table.ts';

// Commas come last, because they are also found inside numbers and sentences.
const DELIMITERS = ['\t', ';', '|', ','];
const LENIENT = { relax_column_count: true, relax_quotes: true, record_delimiter: ['\r\n', '\n', '\r'] };

function parseRows(text: string, delimiter: string, options: { to?: number; onRow?(width: number): void }): string[][] {
  const on_record = (row: string[]): string[] => {
    options.onRow?.(row.length);
    return row;
  };
  const read = (ltrim: boolean): string[][] =>
    parse(text, { ...LENIENT, delimiter, ltrim, skip_empty_lines: true, to: options.to ?? null, on_record });
  // A space before a quote, as in `a, "b, c"`, would make the quote part of the text.
  return read(delimiter !== '\t' && text.includes(`${delimiter} "`));
}

/** How many of the first rows the delimiter cuts into the same number of cells. */
function evenness(start: string, delimiter: string): number {
  try {
    const widths = parseRows(start, delimiter, { to: 50 }).map(({ length }) => length);
    const alike = (width: number): number => widths.filter((it) => it === width).length;
    return Math.max(0, ...widths.filter((width) => width > 1).map(alike)) / widths.length;
  } catch {
    return 0;
  }
}

function delimiterOf(text: string): string {
  const start = text.slice(0, 500_000);
  const scores = DELIMITERS.map((delimiter) => evenness(start, delimiter));
  const best = Math.max(...scores);
  return (best && DELIMITERS[scores.indexOf(best)]) || ',';
}

export function readDelimited(whole: string, file: string): Grid {
  const [line = '', declared] = whole.match(/^"?sep=(.)"?[^\r\n]*[\r\n]+/i) ?? [];
  const text = whole.slice(line.length).replace(/\cZ\s*$/, '');
  try {
    return { rows: parseRows(text, declared ?? delimiterOf(text), { onRow: sizeGuard(file) }) };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark that is never closed' : 'a stray quote';
    throw badData(
      `Row ${Number(error.records) + 1} of ${file} has ${cause}.`,
      'Mend that row, or save the file again from your spreadsheet program.',
    );
  }
}
