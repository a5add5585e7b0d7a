import { createRequire } from 'node:module';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import * as source from '../../src/index.ts';

// Through the package's own name and Node's own loader, as a consumer gets them.
const load = createRequire(import.meta.url);
const library = load('draftline');
const validate = new Ajv2020({ formats: { date: true } }).compile(load('draftline/design.schema.json'));

function toolLibrary() {
  const fields = library.fieldListSchema.parse('Name, Status (In / Out), Price: money');
  return library.startDesign({ name: 'Tool Library', starter: 'records', entity: library.makeEntity('tool', fields) });
}

it('exports from the bundle all that the source does', () => {
  const namesOf = (module) => Object.keys(module).sort();
  expect(namesOf(library)).toEqual(namesOf(source));
});

describe('the JSON Schema', () => {
  it('accepts a design that the library made, and keys that it does not know', () => {
    validate({ ...toolLibrary(), notes: 'From another tool' });
    expect(validate.errors).toBeNull();
  });

  it.each([
    ['a newer version', (design) => ({ ...design, version: 2 })],
    ['no screens', (design) => ({ ...design, screens: [] })],
    ['an id that is no file name', (design) => ({ ...design, screens: [{ ...design.screens[0], id: '../list' }] })],
  ])('refuses %s, as the library does', (_fault, spoil) => {
    const design = spoil(toolLibrary());
    expect([validate(design), library.designSchema.safeParse(design).success]).toEqual([false, false]);
  });
});
