import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa, execaSync } from 'execa';
import { shippedFile } from '../../src/core/workspace/installation.ts';
import { quote } from '../../src/flows/engine/repeat-command.ts';
import { folder } from './folders.ts';

export const BIN = shippedFile('bin', 'draftline.js');
export const HAS_SH = process.platform !== 'win32';

const ended = ({ exitCode, stdout, stderr }) => ({ code: exitCode, stdout, stderr });

/** Runs the built program with no terminal. */
export const draftline = async (dir, args, input = '') =>
  ended(await execa(process.execPath, [BIN, ...args], { cwd: dir, input, reject: false }));

/** The same with `--json`. It throws unless all that was printed is one JSON value. */
export async function draftlineJson(dir, args) {
  const { code, stdout, stderr } = await draftline(dir, [...args, '--json']);
  return { code, stderr, ...JSON.parse(stdout) };
}

export const flagsOf = (answers) => Object.entries(answers).flatMap(([id, text]) => [`--${id}`, text]);

/** Runs a command line through a real shell that has `draftline` on its path. */
export async function shell(dir, line) {
  const bin = folder({ draftline: `#!/bin/sh\nexec ${quote(process.execPath)} ${quote(BIN)} "$@"\n` });
  chmodSync(join(bin, 'draftline'), 0o755);
  const env = { PATH: bin + delimiter + process.env.PATH };
  return ended(await execa('sh', ['-c', line], { cwd: dir, env, input: '', reject: false }));
}

/** The words that a real shell makes of a command line. */
export const shellWords = (line) =>
  execaSync('sh', ['-c', `printf '%s\\0' ${line}`], { cwd: folder() })
    .stdout.split('\0')
    .slice(0, -1);
