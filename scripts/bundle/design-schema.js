import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { toJSONSchema } from 'zod';

/** Takes the schema from the library entry that was just written, since Node 20 cannot import TypeScript. */
export const designJsonSchema = (fileName) => ({
  name: 'design-json-schema',
  async writeBundle({ dir }) {
    const { designSchema } = await import(pathToFileURL(join(dir, 'index.js')).href);
    const { $schema, ...rest } = toJSONSchema(designSchema, { io: 'input' });
    writeFileSync(join(dir, fileName), `${JSON.stringify({ $schema, title: 'Draftline Design', ...rest }, null, 2)}\n`);
  },
});
