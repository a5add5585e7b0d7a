import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { root } from './checkout.js';

/** Stdout is kept for Draftline's own `--json`, and stdin for its questions. */
const TO_STDERR = ['ignore', 2, 2];

export class StepFailed extends Error {}

export function run(program, args, options = {}) {
  const { status, error, stdout } = spawnSync(program, args, {
    cwd: root,
    stdio: TO_STDERR,
    encoding: 'utf8',
    ...options,
  });
  if (status === 0) return stdout;
  throw new StepFailed(
    `This failed: ${[basename(program), ...args].join(' ')}\n${error?.message ?? stdout ?? ''}`.trim(),
  );
}

export const node = (args, options) => run(process.execPath, args, options);

export function npm(args, options) {
  const script = process.env.npm_execpath;
  if (script && basename(script) === 'npm-cli.js') return node([script, ...args], options);
  if (process.platform !== 'win32') return run('npm', args, options);
  // On Windows npm is a batch file, which only a shell can start.
  return run(
    'npm',
    args.map((arg) => `"${arg}"`),
    { ...options, shell: true },
  );
}

/** A step that fails has already said why, so a stack trace would only bury its words. */
export function orExit(work) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof StepFailed)) throw error;
    console.error(error.message);
    process.exit(1);
  }
}
