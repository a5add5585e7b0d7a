import { dirname } from 'node:path';
import { Problem } from '../../problem.ts';
import { printable } from '../../text/words.ts';
import { shippedFile } from '../../workspace/installation.ts';
import { CODE_SECONDS } from '../limits.ts';
import type { Reading } from './reading.ts';

const MAX_MEGABYTES = 1024;

/** Sent as source text, so it can use nothing from its own module. `load` requires from Draftline's installation. */
export type Job<Input, Output> = (input: Input, load: NodeJS.Require) => Output | Promise<Output>;

/**
 * Runs a job on a project's code in a process of its own, which is killed at the deadline. The answer comes back
 * as a message, so that nothing which the code prints can be taken for it.
 */
export async function runInChild<Input, Output>(
  job: Job<Input, Output>,
  input: Input,
  path: string,
  reading: Reading,
): Promise<Output> {
  const { execa } = await import('execa');
  const load = `require('node:module').createRequire(${JSON.stringify(shippedFile('package.json'))})`;
  const script = `process.once('message', async (input) => process.send(await (${job})(input, ${load}), () => process.exit()))`;
  const file = reading.shown(path);
  const { ipcOutput, timedOut, stderr } = await execa(
    process.execPath,
    [`--max-old-space-size=${MAX_MEGABYTES}`, '-e', script],
    {
      cwd: dirname(path),
      ipcInput: input as object,
      stdin: 'ignore',
      stdout: 'ignore',
      timeout: CODE_SECONDS * 1000,
      killSignal: 'SIGKILL',
      cancelSignal: reading.options.signal,
      reject: false,
    },
  );
  reading.options.signal?.throwIfAborted();
  if (ipcOutput.length) return ipcOutput.at(-1) as Output;
  if (timedOut) {
    const next = 'Look for a loop or a wait in it, or export its tokens to CSS or JSON and name that.';
    throw new Problem(
      'input',
      'code-too-slow',
      `${file} did not finish in ${CODE_SECONDS} seconds, and was stopped.`,
      next,
    );
  }
  const said = printable(stderr.match(/^.*error.*$/im)?.[0] ?? '').slice(0, 200);
  throw new Problem(
    'input',
    'broken-file',
    `${file} stopped before it gave its tokens. ${said}`.trim(),
    'Check that it runs.',
  );
}
