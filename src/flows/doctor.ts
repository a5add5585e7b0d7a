import { Problem } from '../core/problem.ts';
import { checkComputer, type Finding } from '../core/project/health.ts';
import { blank, fit, hang, type Line, line, span } from '../core/text/lines.ts';
import { listOf } from '../core/text/words.ts';
import type { Flow } from './engine/flow.ts';
import { task } from './engine/steps.ts';

const checked = task('checks', {
  title: 'Try Node, the browser and git',
  readsOnly: true,
  input: () => null,
  run: (_, { workspace, signal }) => checkComputer(workspace, signal),
});

const broken = (checks: readonly Finding[]): Finding[] => checks.filter(({ ok, required }) => required && !ok);

const judged = task('verdict', {
  title: 'Sum up',
  readsOnly: true,
  input: (state) => broken(state.get(checked)),
  run(faults) {
    if (!faults.length) return;
    const message = `Draftline cannot work until this is mended: ${listOf(faults.map(({ label }) => label))}.`;
    throw new Problem('failure', 'not-ready', message, faults.map(({ mend }) => mend).join(' '));
  },
});

function lines({ ok, required, label, detail, mend }: Finding, width: number): Line[] {
  const mark = ok ? span('✓ ', 'good') : required ? span('■ ', 'bad') : span('▲ ', 'warn');
  return [
    ...hang([mark, ...fit(line(label), 10)], detail, width),
    ...(mend && !required ? hang([blank(12)], mend, width, 'muted') : []),
  ];
}

export const doctorFlow: Flow = {
  command: 'doctor',
  unsaved: true,
  steps: [checked, judged],
  report(state) {
    const checks = state.get(checked);
    const ok = broken(checks).length === 0;
    const verdict = ok ? 'This computer is ready.' : 'This computer is not ready.';
    return {
      result: { ok, checks },
      receipt: { verdict, good: ok, body: (width) => checks.flatMap((it) => lines(it, width)) },
    };
  },
};
