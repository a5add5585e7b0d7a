// One measurement, in a process of its own so that the peak memory is its alone. It is bundled before it is run.
import { readData } from '../../src/core/data/read-data.ts';
import { fieldListSchema, makeEntity } from '../../src/core/design/entities.ts';
import { startDesign } from '../../src/core/design/starters/index.ts';
import { renderOptions } from '../../src/core/prototype/build.ts';
import { renderPrototype } from '../../src/core/render/html/index.ts';
import { openWorkspace, prototypeFolder } from '../../src/core/workspace/workspace.ts';

const FIELDS = fieldListSchema.parse('Name, Status, Owner, Price, Updated, Notes');

/** Each entity brings the same screens, and a place in the menu. */
function designOf(entities) {
  const [entity, ...related] = Array.from({ length: entities }, (_, at) => makeEntity(`kind ${at} part`, FIELDS));
  return startDesign({ name: 'Parts', starter: 'records', entity, related });
}

const JOBS = {
  read: (path) => async () => (await readData(path)).rowCount,
  render(root, entities) {
    const workspace = openWorkspace(root);
    const options = renderOptions(workspace, prototypeFolder(workspace, 'parts'));
    // Compiling the templates is a fixed cost, which would flatter the ratio.
    renderPrototype(designOf(1), options);
    const design = designOf(Number(entities));
    return () => renderPrototype(design, options) && design.screens.length;
  },
};

const [job, ...args] = process.argv.slice(2);
const work = JOBS[job](...args);
const start = performance.now();
const size = await work();
console.log(JSON.stringify({ size, ms: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024 }));
