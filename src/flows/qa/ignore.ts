import { join } from 'node:path';
import * as z from 'zod';
import { flagOnly, several, text } from '../engine/questions.ts';
import { type Step, task } from '../engine/steps.ts';

export const ignore = several(
  text('ignore', {
    ...flagOnly('Ignore', 'Leave the issue with this fingerprint out of later scores; needs --reason; may be repeated'),
    schema: z
      .string()
      .toLowerCase()
      .regex(/^[\da-f]{16}$/, "Give the issue's fingerprint: 16 letters and digits, shown with it in the report."),
  }),
);

export const REASON = {
  label: 'Reason',
  prompt: 'Why can it stay as it is?',
  hint: 'Whoever reads the reports sees this beside it.',
  help: 'The issue goes on the ignore list, design/qa-ignore.json, and no longer counts in any score. Take it out of that file to have it count again.',
  schema: z.string().min(1, 'Say why, in a few words.'),
};

const reason = text('reason', {
  ...REASON,
  about: 'Why the issue of --ignore can stay as it is',
  when: (state) => state.find(ignore) !== undefined,
});

export const ignored = task('ignored', {
  title: 'Add to the ignore list',
  when: (state) => state.find(ignore) !== undefined,
  input: (state) => ({ fingerprints: state.get(ignore), reason: state.get(reason) }),
  async run({ fingerprints, reason }, { workspace }) {
    const { addIgnore, IGNORE_FILE } = await import('../../core/audit/report/ignores.ts');
    const { readBaseline } = await import('../../core/audit/report/baseline.ts');
    const { unlessBroken } = await import('../../core/audit/report/run-folder.ts');
    const latest = unlessBroken(() => readBaseline(join(workspace.qaReports, 'baseline.json')));
    const entries = fingerprints.map((fingerprint) => {
      const title = latest?.issues.find((issue) => issue.fingerprint === fingerprint)?.title ?? '';
      addIgnore(workspace, { fingerprint, title }, reason);
      return { fingerprint, title, reason };
    });
    return { file: IGNORE_FILE, ignores: entries };
  },
});

export const ignoreSteps: Step[] = [ignore, reason, ignored];
