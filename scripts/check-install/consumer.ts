import { type Design, designSchema, fieldListSchema, makeEntity, startDesign } from 'draftline';
import jsonSchema from 'draftline/design.schema.json' with { type: 'json' };

const entity = makeEntity('tool', fieldListSchema.parse('Name, Status'));
const design: Design = designSchema.parse(startDesign({ name: 'Tool Library', starter: 'records', entity }));

// @ts-expect-error This would pass if the declarations had decayed to `any`.
design.name satisfies number;

if (!jsonSchema.required.every((key) => key in design)) throw new Error('The design lacks a key of its JSON Schema.');
