import type { Driver } from '../flows/engine/driver.ts';
import { silentDriver } from '../flows/engine/driver.ts';
import { newsLines } from '../screens/json.ts';
import { type Closable, plainDriver, progressLines } from '../screens/plain.ts';
import { terminalDriver } from '../screens/terminal.ts';
import type { SharedOptions } from './options.ts';

export interface Session {
  driver: Driver & Closable;
  signal: AbortSignal;
  /** It was stopped by Ctrl-C or a signal, and not by Esc. */
  wasInterrupted(): boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
export const INTERRUPTED = 130;

export const hasTerminal = (): boolean => Boolean(process.stdin.isTTY && process.stdout.isTTY);

/** Picks the driver, before Ink is loaded. Keys and signals share one way out. */
export function openSession({ json, plain, yes }: SharedOptions): Session {
  const { stdin, stdout, stderr, env } = process;
  const controller = new AbortController();
  const { signal } = controller;
  let interrupted = false;
  function stop(how: 'leave' | 'interrupt'): void {
    // Every answer is already saved, so a second Ctrl-C need not wait for the browser to close.
    if (interrupted && how === 'interrupt') process.exit(INTERRUPTED);
    interrupted ||= how === 'interrupt';
    controller.abort();
  }
  for (const name of SIGNALS) process.on(name, () => stop('interrupt'));

  function pick(): Driver & Closable {
    const isPlain = plain || (hasTerminal() && env.TERM === 'dumb');
    if (json) return { ...silentDriver, work: newsLines(stderr), close() {} };
    if (isPlain && !yes) return plainDriver(stdin, stdout, signal);
    if (hasTerminal() && !isPlain) return terminalDriver({ stdin, stdout, signal, stop }, !yes);
    return { ...silentDriver, work: progressLines(stderr, stdout), close() {} };
  }
  return { driver: pick(), signal, wasInterrupted: () => interrupted };
}
