import { expect, test } from 'vitest';
import { fieldListSchema, makeEntity } from '../../../src/core/design/entities.ts';
import { sampleRecords } from '../../../src/core/design/sample/records.ts';
import { startDesign } from '../../../src/core/design/starters/index.ts';

const entityOf = (noun, fields) => makeEntity(noun, fieldListSchema.parse(fields));
const valuesOf = (entity) =>
  sampleRecords(startDesign({ name: 'Test', starter: 'records', entity }), entity).map(({ values }) => values);

test.each([
  ['Preis, Lieferdatum, Telefonnummer, Kunde, Menge', 'money date text person number'],
  ['Цена, Дата заказа, Телефон клиента, Клиент, Статус', 'money date text person choice'],
  ['Precio, Fecha de entrega, Correo, Cliente, Descripción', 'money date email person long-text'],
  ['価格, 注文日, 電話番号, 顧客名, 数量', 'money date text person number'],
  ['Land value, Customer ID, Data source, Unit price', 'money text choice money'],
])('guesses the types of %s', (names, types) => {
  const [, ...fields] = entityOf('thing', `Name, ${names}`).fields;
  expect(fields.map(({ type }) => type).join(' ')).toBe(types);
});

test.each([
  ['barrel', 'Grape', 'Riesling'],
  ['hive', 'Breed', 'Carniolan'],
  ['horse', 'Breed', 'Connemara'],
  ['hive', 'Queen', 'Beatrix'],
  ['Auftrag', 'Telefon', '(415) 555-0110'],
])('a %s has a fitting %s', (noun, field, value) => {
  expect(valuesOf(entityOf(noun, `Name, ${field}`)).map((it) => it[field.toLowerCase()])).toContain(value);
});

test('the names, dates and amounts of a record agree', () => {
  const fields = 'First name, Last name, Email, Created, Start date, End date, Price, Quantity, Total';
  for (const it of valuesOf(entityOf('rental run', fields))) {
    expect(it.email).toBe(`${it['first-name']}.${it['last-name']}@example.com`.toLowerCase());
    expect(it.created <= it['start-date'] && it['start-date'] <= it['end-date']).toBe(true);
    expect(it.total).toBe(it.price * it.quantity);
  }
});

test('values follow the shape of their column', () => {
  const entity = entityOf('widget', 'Code, Weight, Status (On / Off)');
  const shapes = [
    { prefix: 'W-', pattern: '9999' },
    { min: 2, max: 3, decimals: 1, blank: 0.25 },
    { weights: [0.75, 0.25] },
  ];
  const values = valuesOf({ ...entity, fields: entity.fields.map((field, at) => ({ ...field, shape: shapes[at] })) });
  expect(values.filter(({ weight }) => weight === null)).toHaveLength(3);
  expect(values.filter(({ status }) => status === 'On')).toHaveLength(9);
  for (const { code, weight } of values) expect(`${code} ${weight}`).toMatch(/^W-\d{4} (null|2(\.\d)?|3)$/);
});
