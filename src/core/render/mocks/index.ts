import { NO_ENTITY } from '../../design/lookup.ts';
import { sampleRecords } from '../../design/sample/records.ts';
import type { Design } from '../../design/schema.ts';
import type { Files } from '../../workspace/generated.ts';
import { toJson } from '../../workspace/json.ts';
import { fillTemplate, readTemplate } from '../../workspace/templates.ts';
import { contractOf } from './contract.ts';
import { fixturesOf } from './fixtures.ts';
import { apiKeys, apiPath } from './names.ts';
import { SCENARIOS } from './scenarios.ts';

/** `mocks/`, and the two scripts that tell the pages about it. */
export function renderMocks(design: Design): Files {
  const { entities } = design;
  // Each scenario names a fixture, even before the design has an entity.
  const sets = entities.length
    ? entities.map((entity) => [entity.id, fixturesOf(entity, sampleRecords(design, entity))] as const)
    : [[NO_ENTITY.id, fixturesOf(NO_ENTITY, [])] as const];
  const fixtures = sets.flatMap(([set, bodies]) =>
    Object.entries(bodies).map(([name, body]) => [`api-fixtures/${set}/${name}.json`, body] as const),
  );
  const scenarios = SCENARIOS.map(({ id, label, uiState, ...rest }) => {
    const paths = sets.map(([set]) => [set, `api-fixtures/${set}/${id}.json`]);
    return { id, label, uiState, fixture: paths[0]?.[1], ...rest, fixtures: Object.fromEntries(paths) };
  });
  const embedded = {
    scenarios: Object.fromEntries(SCENARIOS.map(({ id, httpStatus, latencyMs }) => [id, { httpStatus, latencyMs }])),
    endpoints: Object.fromEntries(entities.map((it) => [it.id, { path: apiPath(it, entities), keys: apiKeys(it) }])),
    fixtures: Object.fromEntries(fixtures),
  };
  return {
    'mocks/mock-contract.json': toJson(contractOf(design)),
    'mocks/mock-scenarios.json': toJson({ version: 1, scenarios }),
    ...Object.fromEntries(fixtures.map(([path, body]) => [`mocks/${path}`, toJson(body)])),
    'scripts/api.js': readTemplate('mocks/api.js'),
    'scripts/mocks.js': fillTemplate('mocks/mocks.js', { json: JSON.stringify(embedded) }),
  };
}
