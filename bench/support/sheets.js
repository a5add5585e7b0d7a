import { strToU8, zipSync } from 'fflate';

const HEADING = ['Order ID', 'Customer', 'Email', 'Ordered', 'Status', 'Quantity', 'Price', 'Paid', 'City', 'Notes'];
const STATUSES = ['New', 'Packed', 'Shipped', 'Returned'];
const DATE_COLUMN = HEADING.indexOf('Ordered');

const rowAt = (index) => [
  `ORD-${100_000 + index}`,
  `Customer ${index.toString(36)}`,
  `buyer${index}@example.com`,
  45_000 + (index % 700),
  STATUSES[index % STATUSES.length],
  1 + (index % 9),
  (500 + ((index * 37) % 90_000)) / 100,
  index % 3 ? 'yes' : 'no',
  `Town ${(index % 500).toString(36)}`,
  `Leave parcel ${index} with the neighbour if nobody answers the door`,
];
const rowsOf = (length) => [HEADING, ...Array.from({ length }, (_, index) => rowAt(index))];
const isoDate = (serial) => new Date(Date.UTC(1899, 11, 30 + serial)).toISOString().slice(0, 10);

export const csvOf = (length) =>
  rowsOf(length)
    .map((row, index) => (index ? row.with(DATE_COLUMN, isoDate(row[DATE_COLUMN])) : row).join(','))
    .join('\r\n');

/** With shared strings and date serials, as Excel writes them. */
export function xlsxOf(length) {
  const strings = new Map();
  function cell(value, column, row) {
    const at = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (typeof value === 'number') return `<c ${at} s="${Number(column === DATE_COLUMN)}"><v>${value}</v></c>`;
    if (!strings.has(value)) strings.set(value, strings.size);
    return `<c ${at} t="s"><v>${strings.get(value)}</v></c>`;
  }
  const rows = rowsOf(length).map((it, row) => `<row>${it.map((value, at) => cell(value, at, row)).join('')}</row>`);
  const parts = {
    'xl/workbook.xml': '<workbook><sheets><sheet name="Orders" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="a" Target="worksheets/1.xml"/></Relationships>',
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    'xl/worksheets/1.xml': `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`,
    'xl/sharedStrings.xml': `<sst>${[...strings.keys()].map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 });
}
