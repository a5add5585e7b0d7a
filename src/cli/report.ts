import type { WriteStream } from 'node:tty';
import type { ProblemKind } from '../core/problem.ts';
import { type Line, line, plainText } from '../core/text/lines.ts';
import { toJson } from '../core/workspace/json.ts';
import type { Outcome } from '../flows/engine/outcome.ts';
import { jsonOf } from '../screens/json.ts';
import { painterFor } from '../screens/paint.ts';
import { withoutPictures } from '../screens/plain.ts';
import { receiptOf } from '../screens/receipt.ts';
import type { SharedOptions } from './options.ts';

const EXIT_CODES: Record<ProblemKind, number> = { failure: 1, input: 2, gate: 3 };

function print(stream: WriteStream, lines: readonly Line[], plain: boolean | undefined): void {
  const paint = painterFor(plain ? {} : stream);
  const clean = (text: string): string => (plain ? withoutPictures(text) : text.trimEnd());
  if (lines.length) stream.write(`${lines.map((row) => clean(paint(row))).join('\n')}\n`);
}

/** Someone who started Draftline with `npm start` has no `draftline` command. */
function npmNote(printed: readonly Line[]): Line[] {
  const { npm_package_name: name, npm_lifecycle_event: event } = process.env;
  const isNeeded =
    name === 'draftline' && event === 'start' && printed.some((row) => /draftline( |$)/.test(plainText(row)));
  return isNeeded ? [[], line('In this folder, type "npm start --" wherever it says "draftline".', 'muted')] : [];
}

/** The one place where an outcome is printed. Returns the exit code. */
export function report(outcome: Outcome, { json, plain, verbose = false }: SharedOptions): number {
  const { stdout, stderr } = process;
  const output = outcome.report?.output;
  if (json) stdout.write(toJson(jsonOf(outcome)));
  else if (output && outcome.status === 'done') {
    stdout.write(output.text);
    print(stderr, output.notes(stderr.columns ?? Number.POSITIVE_INFINITY), plain);
  } else {
    const { out, error } = receiptOf(outcome, stdout.columns, verbose);
    print(stdout, out, plain);
    print(stderr, [...error, ...npmNote([...out, ...error])], plain);
  }
  if ('problem' in outcome) return EXIT_CODES[outcome.problem.kind];
  return outcome.status === 'needs-input' ? EXIT_CODES.input : 0;
}
