import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { spawn } from '@lydell/node-pty';

const DEADLINE_MS = 60_000;

// With CI set, Ink draws nothing until it exits. NODE_EXTRA_CA_CERTS slows every start, which flatters the ratios.
const LEFT_OUT = /^(CI|CONTINUOUS_INTEGRATION|DEV|NODE_.*)$/;
export const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEFT_OUT.test(name)));

/**
 * Starts Node in an 80x24 pseudo-terminal, in an empty folder, as a user who has never run it.
 * Gives the milliseconds until `text` is drawn or, without one, until it has exited.
 */
export async function timeInTerminal({ args, text }) {
  const [cwd, home] = ['project', 'home'].map((name) => mkdtempSync(join(tmpdir(), `draftline-bench-${name}-`)));
  const env = { ...inherited, DRAFTLINE_HOME: home, BROWSER: 'none' };
  let output = '';
  let elapsed;

  const started = performance.now();
  const terminal = spawn(process.execPath, args, { name: 'xterm-256color', cols: 80, rows: 24, cwd, env });
  const deadline = setTimeout(() => terminal.kill(), DEADLINE_MS);
  terminal.onData((data) => {
    output += data;
    if (!text || elapsed || !stripVTControlCharacters(output).includes(text)) return;
    elapsed = performance.now() - started;
    terminal.write('\x03');
  });
  const { exitCode, signal } = await new Promise((resolve) => terminal.onExit(resolve));
  if (!text && exitCode === 0 && !signal) elapsed = performance.now() - started;

  clearTimeout(deadline);
  for (const folder of [cwd, home]) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  if (elapsed) return elapsed;
  const fault = text ? `never showed "${text}"` : 'failed';
  throw new Error(`node ${args.join(' ')} ${fault}:\n${stripVTControlCharacters(output)}`);
}
