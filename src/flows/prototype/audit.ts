import type { Review } from '../../core/prototype/review/review.ts';
import type { ReviewProgress } from '../../core/prototype/review/run.ts';
import { span } from '../../core/text/lines.ts';
import { hashValue } from '../../core/workspace/hash.ts';
import type { Panel } from '../engine/panel.ts';
import { type State, type Task, task } from '../engine/steps.ts';
import { categoryLines, findingLine, healthLine } from '../parts/scores.ts';
import { built } from './build.ts';
import { configured } from './setup.ts';

const livePanel = ({ summary }: ReviewProgress): Panel => ({
  pages: [
    {
      title: 'Measured in a real browser',
      draw: ({ width }) => [
        summary.healthScore === null
          ? [span('Opening the first page', 'muted')]
          : [...healthLine(summary), span(' so far', 'muted')],
        [],
        ...categoryLines(summary, width, 'waiting'),
        ...(summary.issues.length ? [[], ...summary.issues.map((issue) => findingLine(issue, width))] : []),
      ],
    },
  ],
});

/** Pages that have not changed since they were last audited keep their results, unless `everything` says otherwise. */
export const auditTask = (id: string, title: string, everything: (state: State) => boolean): Task<Review> =>
  task(id, {
    title,
    recheck: true,
    input: (state) => ({ ...state.get(configured), built: hashValue(state.get(built)), everything: everything(state) }),
    async run(input, { workspace, signal, report, previous }) {
      const { reviewPrototype } = await import('../../core/prototype/review/run.ts');
      return reviewPrototype(workspace, input.slug, {
        everything: input.everything && !previous,
        signal,
        onProgress: (progress) =>
          report({
            text: `${progress.done} of ${progress.total} pages`,
            fraction: progress.done / progress.total,
            panel: livePanel(progress),
          }),
      });
    },
  });
