import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { prototypeFlow } from '../../../src/flows/prototype/index.ts';
import { folder, readJson } from '../../support/folders.ts';
import { play, unattended } from '../../support/play.ts';
import { contentsOf, withSystem } from '../../support/projects.ts';

const CSV = `due_date,Customer,"Price, net (€): final",Status,Notes
2024-03-25,Xiomara Quispe,12.50,Open / new,Rang about the leak
2024-04-02,Tendai Moyo,80.00,Closed,Owes us for March
`;
const API = `openapi: 3.0.0
components:
  schemas:
    Pet:
      properties:
        name: { type: string }
        keeper: { $ref: '#/components/schemas/Shelter' }
    Shelter:
      allOf:
        - properties:
            title: { type: string }
            mascot: { $ref: '#/components/schemas/Pet' }
`;

async function build(files, script, flags = {}) {
  const dir = await withSystem({}, folder(files));
  const all = { slug: 'it', viewports: '375', depth: 'visual-only', ...flags };
  const stop = new AbortController();
  // The audit that follows the build is slow, and has tests of its own.
  function work() {
    if (existsSync(join(dir, 'design/prototypes/it/index.html'))) stop.abort();
    return () => {};
  }
  const outcome = await play(prototypeFlow, dir, script, { flags: all, work, signal: stop.signal });
  expect(outcome.problem).toBeUndefined();
  const written = Object.values(contentsOf(dir, 'design')).join('\n');
  return { ...outcome, written, ...readJson(dir, 'design/prototypes/it/design.json') };
}

test('the wizard shows what it found, and the rows stay out of everything that it writes', async () => {
  const { ids, entities, written } = await build({ 'jobs.csv': CSV }, { starter: 'spreadsheet', data: 'jobs.csv' });
  expect(ids.join(' ')).toContain('starter data noun fields real-rows screens');
  expect(entities[0]).toMatchObject({
    name: 'Job',
    fields: [
      { name: 'Customer', type: 'person' },
      { name: 'due_date', type: 'date' },
      { name: 'Price, net (€): final', type: 'money', currency: 'EUR' },
      { name: 'Status', type: 'choice', choices: ['Open / new', 'Closed'] },
      { name: 'Notes', type: 'long-text' },
    ],
  });
  expect(written).not.toMatch(/Quispe|Moyo|the leak|Owes us/);
});

test('real rows are shown when asked for, under corrected fields', async () => {
  const fields = ({ default: found }) => found.replace('Customer', 'Client').replace('Status: choice', 'Status: text');
  const { entities, written } = await build({ 'jobs.csv': CSV }, { fields }, { data: 'jobs.csv', 'real-rows': 'yes' });
  expect(entities[0].rows[0]).toMatchObject({
    client: 'Xiomara Quispe',
    'due-date': '2024-03-25',
    status: 'Open / new',
  });
  expect(written).toContain('Mar 25, 2024');
});

test('references between schemas become related entities', async () => {
  const { entities } = await build({ 'api.yaml': API }, { noun: 'animal' }, { data: 'api.yaml' });
  expect(entities).toMatchObject([
    { id: 'animal', fields: [{ name: 'name' }, { name: 'keeper', type: 'reference', entity: 'shelter' }] },
    { id: 'shelter', fields: [{ name: 'title' }, { name: 'mascot', type: 'reference', entity: 'animal' }] },
  ]);
});

test('--yes does not guess at an ambiguous file', async () => {
  const dir = await withSystem({}, folder({ 'jobs.csv': 'Name,Due\nA,03/04/2025\n' }));
  const outcome = await unattended(prototypeFlow, dir, { slug: 'it', data: 'jobs.csv' });
  expect(outcome).toMatchObject({ status: 'needs-input', asking: { id: 'date-order' } });
});

test('a file that cannot be read is explained, and its path is asked for again', async () => {
  const files = { 'empty.csv': '', 'jobs.csv': CSV };
  const { asked, entities } = await build(files, { starter: 'spreadsheet', data: ['empty.csv', 'jobs.csv'] });
  expect(asked.findLast(({ id }) => id === 'data')).toMatchObject({
    draft: 'empty.csv',
    notice: expect.stringContaining('empty.csv'),
  });
  expect(entities[0].name).toBe('Job');
});
