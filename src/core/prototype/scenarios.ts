import { join } from 'node:path';
import * as z from 'zod';
import type { DeclaredScenario } from '../audit/plan.ts';
import { readJson, VERSION_1 } from '../workspace/json.ts';

const MAX_LATENCY_MS = 60_000;

const scenariosSchema = z.looseObject({
  scenarios: z.array(
    z.object({
      id: z.string(),
      httpStatus: z.number().int().min(200).max(599).catch(200),
      latencyMs: z.number().min(0).max(MAX_LATENCY_MS).catch(0),
    }),
  ),
});

/** What `mocks/mock-scenarios.json` says now, since its owner may have changed it. */
export const readScenarios = (dir: string): DeclaredScenario[] =>
  readJson(join(dir, 'mocks', 'mock-scenarios.json'), scenariosSchema, VERSION_1)?.scenarios ?? [];
