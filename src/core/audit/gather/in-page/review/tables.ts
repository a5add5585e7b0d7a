import type { ReviewKit, Sighting } from './kit.ts';

export type TableFault =
  | 'no-headers'
  | 'styled-headers'
  | 'only-headers'
  | 'no-scope'
  | 'no-caption'
  | 'uneven'
  | 'nested'
  | 'layout'
  | 'layout-with-headers';

export function readTables({ all, isExposed, notes, once, textOf }: ReviewKit): Sighting<TableFault>[] {
  type Row = HTMLTableCellElement[];
  const ROWS_READ = 60;
  const { found, note } = notes<TableFault>();
  const isHeader = (cell: Element): boolean =>
    cell.localName === 'th' || /header$/.test(cell.getAttribute('role') ?? '');
  const isHeaded = once((table) => table.querySelector(':scope > * > tr > th') !== null);
  const rowsOf = ({ rows }: HTMLTableElement): Row[] =>
    Array.from({ length: Math.min(rows.length, ROWS_READ) }, (_, index) => Array.from(rows[index]?.cells ?? []));

  /** In columns, counting the cells that reach down from the rows above. */
  const widthsOf = (rows: Row[]): number[] => {
    const widths = rows.map(() => 0);
    for (const [top, row] of rows.entries()) {
      for (const { rowSpan, colSpan } of row) {
        const end = Math.min(rows.length, top + (rowSpan || rows.length));
        for (let index = top; index < end; index += 1) widths[index] = (widths[index] ?? 0) + colSpan;
      }
    }
    // A row of one cell is a divider or a message.
    return widths.filter((width, index) => width > 0 && (rows[index]?.length ?? 0) > 1);
  };

  const isIntroduced = (table: Element): boolean => {
    let part: Element | null = table;
    for (let depth = 0; part && depth < 4 && !part.matches('main, body'); depth += 1, part = part.parentElement) {
      const before = part.previousElementSibling;
      if (!before) continue;
      const isHeading = (other: Element | null): boolean =>
        Boolean(other?.matches('h2, h3, h4, h5, h6') || other?.querySelector('h1, h2, h3'));
      if (isHeading(before) || isHeading(before.previousElementSibling)) return true;
      if (/[:：]$|\b(table|following|below)\b/i.test(textOf(before)) && !before.matches('h1')) return true;
    }
    return table.closest('figure, [role="region"], [role="tabpanel"], dd, li') !== null;
  };

  const checkHeaded = (table: HTMLTableElement, rows: Row[]): void => {
    const body = rows.filter((row) => row.some((cell) => !isHeader(cell) && textOf(cell)));
    if (rows.length > 1 && rows.every((row) => row.every(isHeader))) note('only-headers', table);
    if (body.length === 0) return;
    const headRows = rows.slice(0, rows.indexOf(body[0] ?? [])).filter((row) => row.length > 1).length;
    const headColumns = Math.max(...body.map((row) => row.findIndex((cell) => !isHeader(cell))));
    const isComplex = headRows > 1 || headColumns > 1 || (headRows > 0 && headColumns > 0);
    if (isComplex && !table.querySelector('[scope], [headers], [role$="header"]')) note('no-scope', table);
    const isNamed =
      textOf(table.caption) || table.matches('[aria-label], [aria-labelledby], [aria-describedby], [summary], [title]');
    const hasTitleRow = rows[0]?.length === 1;
    if (!isNamed && headRows > 0 && !hasTitleRow && !isIntroduced(table)) note('no-caption', table);
  };

  const checkPlain = (table: HTMLTableElement, rows: Row[], columns: number): void => {
    const cells = rows.flat();
    if (table.querySelector('h1, h2, h3, h4, nav, main, form, table, label')) {
      if (cells.length > 1) note('layout', table);
      return;
    }
    const filled = cells.filter((cell) => textOf(cell));
    const values = filled.filter(
      (cell) => textOf(cell).length < 60 && textOf(cell.querySelector('a')) !== textOf(cell),
    );
    const isGrid = rows.length > 1 && columns > 1 && rows.length + columns > 4 && filled.length >= cells.length * 0.7;
    if (!isGrid || values.length < filled.length * 0.6 || table.querySelector('pre, input, select')) return;
    const isBold = (cell: Element): boolean =>
      Number(getComputedStyle(cell.querySelector('b, strong') ?? cell).fontWeight) >= 600;
    const [first = [], second = []] = rows.filter((row) => row.length > 1);
    if (table.tHead || (first.filter((cell) => textOf(cell)).every(isBold) && !second.every(isBold)))
      note('styled-headers', table);
    // Two columns of words are as often a list of terms, which needs no headers.
    else if (columns > 2 || values.filter((cell) => /^\W?\d/.test(textOf(cell))).length >= rows.length - 1)
      note('no-headers', table);
  };

  for (const table of all<HTMLTableElement>('table').filter(isExposed)) {
    const rows = rowsOf(table);
    const hasHeaders = rows.some((row) => row.some(isHeader));
    if (table.matches('[role="presentation"], [role="none"]')) {
      if (hasHeaders || table.caption || table.getAttribute('summary')) note('layout-with-headers', table);
      continue;
    }
    if (table.matches('[role]:not([role="table"])')) continue;
    const widths = widthsOf(rows);
    const holder = table.parentElement?.closest('table:not([role="presentation"], [role="none"])');
    if (holder && isHeaded(holder)) note('nested', table);
    if (!hasHeaders) checkPlain(table, rows, Math.max(0, ...widths));
    else if (table.querySelector('h1, nav, main')) note('layout-with-headers', table);
    else checkHeaded(table, rows);
    if (hasHeaders && new Set(widths).size > 1)
      note('uneven', table, `${Math.min(...widths)} to ${Math.max(...widths)}`);
  }
  return found;
}
