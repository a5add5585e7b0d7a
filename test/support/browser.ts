import { join } from 'node:path';
import { embeddedEnvironment, embeddedProgram, unpackEmbedded } from '../../src/core/browser/embedded.ts';
import { shippedFile } from '../../src/core/workspace/installation.ts';

/** The embedded Chromium starts soonest. It is unpacked once for all test files, where this computer can run it. */
export async function preferEmbeddedBrowser() {
  const home = process.env.DRAFTLINE_HOME;
  process.env.DRAFTLINE_HOME = join(shippedFile('node_modules'), '.cache', 'draftline-tests');
  const program = embeddedProgram();
  process.env.DRAFTLINE_HOME = home;
  if (!program || process.env.DRAFTLINE_BROWSER) return;
  await unpackEmbedded(program);
  Object.assign(process.env, await embeddedEnvironment(program), { DRAFTLINE_BROWSER: program });
}
