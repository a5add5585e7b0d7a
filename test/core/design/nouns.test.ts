import { readdirSync, readFileSync } from 'node:fs';
import pluralize from 'pluralize';
import { describe, expect, it } from 'vitest';
import { allNouns, findNoun, knownField } from '../../../src/core/design/sample/nouns.ts';
import { dependencyFile, shippedFile } from '../../../src/core/workspace/installation.ts';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const repeatsIn = (values) => values.filter((value, index) => values.indexOf(value) < index);

const { icons } = readJson(dependencyFile('@iconify-json/lucide/icons.json'));
const files = readdirSync(shippedFile('templates', 'nouns'));

const isLine = (cell) => typeof cell === 'string' && /^\S(.*\S)?$/.test(cell);
const FITS = {
  text: isLine,
  'long-text': (cell) => isLine(cell) && /[.?!]"?$/.test(cell),
  number: Number.isFinite,
  money: (cell) => Number.isFinite(cell) && Number(cell.toFixed(2)) === cell,
  date: Number.isInteger,
  choice: isLine,
  'yes-no': (cell) => typeof cell === 'boolean',
  email: (cell) => /^[a-z.]+@example\.com$/.test(cell),
  link: (cell) => /^https:\/\/example\.com\/\S+$/.test(cell),
  person: isLine,
};

describe.each(files)('%s', (file) => {
  const noun = readJson(shippedFile('templates', 'nouns', file));
  const { names, icon, purpose, fields, rows } = noun;
  const columns = Object.entries(fields).map(([name, type], index) => ({
    name,
    type,
    cells: rows.map((row) => row[index + 1]).filter((cell) => cell !== null),
  }));

  it('is named after its file and has a purpose that completes a sentence', () => {
    expect(Object.keys(noun)).toEqual(['names', 'icon', 'purpose', 'fields', 'rows']);
    expect(`${names[0].replaceAll(' ', '-')}.json`).toBe(file);
    for (const name of names) expect(name).toMatch(/^[a-z]+( [a-z]+)*$/);
    expect(purpose).toMatch(/^[a-z].*[a-z]$/);
  });

  it('has six to eight plainly named fields', () => {
    expect(columns.length).toBeGreaterThanOrEqual(6);
    expect(columns.length).toBeLessThanOrEqual(8);
    for (const { name, type } of columns) {
      expect(name).toMatch(/^[A-Z][^,;:()[\]]*$/);
      expect(Object.keys(FITS)).toContain(type);
    }
  });

  it('has twelve whole rows, the first without a gap', () => {
    expect(rows).toHaveLength(12);
    for (const row of rows) expect(row).toHaveLength(columns.length + 1);
    expect(rows[0]).not.toContain(null);
  });

  it('gives every record a short title of its own', () => {
    const [{ type, cells }] = columns;
    expect(['text', 'person']).toContain(type);
    expect(cells).toHaveLength(rows.length);
    expect(cells.filter((title) => title.length > 32)).toEqual([]);
    expect(repeatsIn(cells)).toEqual([]);
  });

  it('holds cells that fit their fields', () => {
    for (const { name, type, cells } of columns) {
      const misfits = cells.filter((cell) => !FITS[type](cell));
      expect(misfits, name).toEqual([]);
    }
  });

  it('spreads each choice over three to five values', () => {
    for (const { name, cells } of columns.filter(({ type }) => type === 'choice')) {
      expect(new Set(cells).size, name).toBeGreaterThanOrEqual(3);
      expect(new Set(cells).size, name).toBeLessThanOrEqual(5);
    }
  });

  it('uses only fictional phone numbers', () => {
    const numbers = JSON.stringify(rows).match(/\b\d{3}-\d{4}\b/g) ?? [];
    expect(numbers.filter((number) => !number.startsWith('555-01'))).toEqual([]);
  });

  it('uses only icons that Lucide has', () => {
    const used = [icon, ...rows.map(([picture]) => picture)];
    expect(used.filter((name) => !Object.hasOwn(icons, name))).toEqual([]);
  });

  it('is found by each name and its plural', () => {
    for (const name of [...names, ...names.map((one) => pluralize.plural(one))]) {
      expect(findNoun(name)?.names, name).toEqual(names);
    }
  });
});

it('gives no name to two nouns', () => {
  expect(repeatsIn(allNouns().flatMap(({ names }) => names))).toEqual([]);
});

// A field named after another entity becomes a reference, which keeps its sample only if that record exists.
it.each([
  ['visit', 'Pet'],
  ['order', 'Customer'],
  ['invoice', 'Customer'],
  ['payment', 'Customer'],
  ['payment', 'Invoice'],
  ['subscription', 'Customer'],
  ['appointment', 'Customer'],
  ['job', 'Customer'],
  ['contact', 'Company'],
  ['company', 'Contact'],
  ['deal', 'Company'],
  ['task', 'Project'],
  ['student', 'Course'],
  ['trip', 'Vehicle'],
  ['donation', 'Campaign'],
])('points each %s at a %s that exists', (name, field) => {
  const titles = findNoun(field).rows.map(([, title]) => title);
  const { values } = knownField(findNoun(name), field);
  expect(values.filter((value) => value !== null && !titles.includes(value))).toEqual([]);
});
