import type { ServerResponse } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { scenarioNamedBy } from '../audit/address.ts';
import { readSetup } from '../prototype/config.ts';
import { readScenarios } from '../prototype/scenarios.ts';

/** What Chrome gives the pages of a Manifest V3 extension that declares no policy of its own. */
export const EXTENSION_POLICY = "script-src 'self'; object-src 'self';";

function isExtension(dir: string): boolean {
  try {
    return readSetup(dir).target === 'chrome-extension';
  } catch {
    // Pages stay in view while config.json is half edited. The next build names the mistake.
    return false;
  }
}

/** Makes an answer behave as the real platform's or the real API's would. Gives the status, where a scenario sets it. */
export async function behave(
  response: ServerResponse,
  dir: string,
  address: Pick<URL, 'pathname' | 'search'>,
  type: string,
): Promise<number | undefined> {
  if (type === 'text/html' && isExtension(dir)) response.setHeader('Content-Security-Policy', EXTENSION_POLICY);
  const id = scenarioNamedBy(address);
  const scenario = id ? readScenarios(dir).find((it) => it.id === id) : undefined;
  if (scenario?.latencyMs) await pause(scenario.latencyMs, undefined, { ref: false });
  return scenario?.httpStatus;
}
