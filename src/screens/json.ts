import type { Writable } from 'node:stream';
import type { Asking, Driver } from '../flows/engine/driver.ts';
import type { Outcome } from '../flows/engine/outcome.ts';

const questionOf = ({ id, kind, prompt, hint, help, choices, grid, step, of, round, default: usual }: Asking) => ({
  id,
  flag: `--${id}`,
  kind,
  prompt,
  hint,
  help,
  choices,
  ...(grid && { rows: grid.rows, columns: grid.columns }),
  default: usual ?? null,
  step,
  of,
  round,
});

/** A task's news, as one JSON object a line. */
export const newsLines =
  (output: Writable): Driver['work'] =>
  () =>
  ({ news }) =>
    void (news && output.write(`${JSON.stringify(news.data)}\n`));

/** The one object that `--json` prints. */
export function jsonOf(outcome: Outcome): object {
  const { status, run, report, missing, unused, repeat, planned } = outcome;
  const problem = 'problem' in outcome ? outcome.problem : undefined;
  return {
    status,
    run: run ?? null,
    ...(status === 'needs-input' && {
      question: questionOf(outcome.asking),
      missing: missing.map(({ id }) => `--${id}`),
    }),
    ...(status === 'paused' && outcome.asking && { question: questionOf(outcome.asking) }),
    ...(problem && { error: { code: problem.code, message: problem.message, next: problem.next } }),
    result: report?.result ?? {},
    ...(planned && { planned }),
    ...(unused.length > 0 && { unused: unused.map((id) => `--${id}`) }),
    ...(repeat.length > 0 && { repeat }),
  };
}
