import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readData } from '../../../src/core/data/read-data.ts';
import { folder } from '../../support/folders.ts';

const read = (content, options = {}, name = 'orders.csv') =>
  readData(join(folder({ [name]: content }), name), { keepsRows: true, ...options });
const typesOf = ({ columns }) => Object.fromEntries(columns.map(({ name, type }) => [name, type]));

const CLEAN = `Name,Price,Ordered,Zip,Status
Café table,"€1,234.50",2024-03-25,01234,Open
Größe lamp,€8.00,2024-04-02,90210,Closed
`;
const ROWS = [
  ['Café table', 1234.5, '2024-03-25', '01234', 'Open'],
  ['Größe lamp', 8, '2024-04-02', '90210', 'Closed'],
];
const GERMAN = `Name;Price;Ordered;Zip;Status
Café table;1.234,50 €;25.03.2024;01234;Open
Größe lamp;8,00 €;2. April 2024;90210;Closed
`;

describe('files as people save them', () => {
  test.each([
    ['clean', CLEAN],
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['UTF-16, big-endian and unmarked', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['windows-1252', Buffer.from(CLEAN.replaceAll('€', '\x80'), 'latin1')],
    ['semicolons and decimal commas', GERMAN],
    ['a sep= line', `sep=|\r\n${GERMAN.replaceAll(';', '|')}`],
    ['a row of units', CLEAN.replace('\n', '\n,EUR,,,\n')],
    ['full-width digits', CLEAN.replace('8.00', '８.００')],
    ['a Markdown fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ['tabs', GERMAN.replaceAll(';', '\t')],
    ['titles, totals and gaps', `Orders;;\n\n${GERMAN.replace(/^(?=.)/gm, ';')};;;\n;Total;1.242,50 €\n`],
    ['American dates', CLEAN.replace('2024-03-25', '3/25/24 9:30 AM').replace('2024-04-02', '4/2/24')],
  ])('%s', async (_, content) => {
    const found = await read(content);
    expect(typesOf(found)).toEqual({ Name: 'text', Price: 'money', Ordered: 'date', Zip: 'text', Status: 'choice' });
    expect(found).toMatchObject({ noun: 'order', rows: ROWS });
    expect(found.columns[1].currency).toBe('EUR');
  });

  test.each([
    ['[{"name":"A","size":{"kg":2.5}},{"name":"B","size":{"kg":3}}]'],
    ['{"page":1,"data":{"items":[{"name":"A","size":{"kg":2.5}},{"name":"B","size":{"kg":3}}]}}'],
    ['{"name":"A","size":{"kg":2.5}}\n{"name":"B","size":{"kg":3}}\n'],
  ])('JSON: %s', async (content) => {
    const found = await read(content, {}, 'parts.json');
    expect(typesOf(found)).toEqual({ name: 'text', 'size.kg': 'number' });
    expect(found.rows.flat()).toEqual(['A', 2.5, 'B', 3]);
  });

  test('a workbook: sheets, date serials, currency formats and padded codes', async () => {
    const text = (it) => `<c t="inlineStr"><is><t>${it}</t></is></c>`;
    const heading = `<row>${['Name', 'When', 'Worth', 'Box'].map(text).join('')}</row>`;
    const row = `<row>${text('R&amp;D')}<c s="1"><v>45376</v></c><c s="2"><v>9.5</v></c><c s="3"><v>42</v></c></row>`;
    const parts = {
      'xl/workbook.xml': '<workbook><sheet name="Tools" r:id="a"/><sheet name="Loans" r:id="a"/></workbook>',
      'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="a" Target="/xl/a.xml"/></Relationships>',
      'xl/styles.xml': `<styleSheet><numFmt numFmtId="164" formatCode="[$£-809]0.00"/><numFmt numFmtId="165" formatCode="00000"/>
        <cellXfs>${[0, 14, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
      'xl/a.xml': `<worksheet>${heading}${row}</worksheet>`,
    };
    const book = zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
    expect(await read(book)).toMatchObject({ kind: 'sheet', options: [{ value: 'Tools' }, { value: 'Loans' }] });
    const found = await read(book, { sheet: 'loans' });
    expect(found).toMatchObject({ noun: 'loan', rows: [['R&D', '2024-03-25', 9.5, '00042']] });
    expect(found.columns[2]).toMatchObject({ type: 'money', currency: 'GBP' });
    await expect(read(book.subarray(0, 200))).rejects.toThrow('damaged');
  });
});

test.each([
  ['date-order', 'Name,Due\nA,03/04/2025\n', { 'day-first': '2025-04-03', 'month-first': '2025-03-04' }],
  ['decimal-mark', 'Name;Weight\nA;1.234\n', { point: 1.234, comma: 1234 }],
])('asks for the %s', async (kind, content, readings) => {
  expect(await read(content)).toMatchObject({ kind });
  for (const [answer, value] of Object.entries(readings)) {
    expect((await read(content, { [kind]: answer })).rows).toEqual([['A', value]]);
  }
});

test.each([
  ['', 'is empty'],
  ['a,b\n1,"2\n3,4\n', 'Row 2 of orders.csv has a quotation mark'],
  ['[{"a":1},\n{"a" 2}]', 'not valid JSON at line 2'],
  [`${'a,'.repeat(600)}\n`, 'more than 500 columns'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old Excel file'],
])('names the cause of a refusal: %#', (content, cause) => expect(read(content)).rejects.toThrow(cause));

test('keeps no names, addresses or remarks, even those that repeat', async () => {
  const rows = [
    'Xiomara Quispe,Anna,x@corp.test,Rang twice about the leak.,Open',
    'Tendai Moyo,Bob,t@corp.test,Owes us for March.,Closed',
  ];
  const content = ['Handled,Team,Reply,Latest,Outcome', ...rows, ...rows, ...rows].join('\n');
  const found = await read(content, { keepsRows: false });
  expect(JSON.stringify(found)).not.toMatch(/Quispe|Moyo|Anna|Bob|corp|leak|Owes/);
  expect(found.columns.at(-1)).toMatchObject({ choices: ['Open', 'Closed'], shape: { weights: [0.5, 0.5] } });
});
