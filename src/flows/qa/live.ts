import type { SiteProgress } from '../../core/audit/site/request.ts';
import { span, wrap } from '../../core/text/lines.ts';
import { count } from '../../core/text/words.ts';
import type { Panel } from '../engine/panel.ts';
import type { Progress, TaskContext } from '../engine/steps.ts';
import { categoryLines, findingLine, healthLine } from '../parts/scores.ts';

const SPEAK_EVERY_MS = 15_000;

const livePanel = (progress: SiteProgress): Panel => ({
  pages: [
    {
      title: progress.issues.length ? `${count(progress.issues.length, 'issue')} so far` : 'Measured in a real browser',
      draw: ({ width, height }) =>
        [
          progress.healthScore === null
            ? [span('Opening the first page', 'muted')]
            : [...healthLine({ ...progress, partial: false }), span(' so far', 'muted')],
          [],
          ...categoryLines(progress, width, progress.healthScore === null ? 'waiting' : 'not checked'),
          ...(progress.issues.length
            ? [[], ...progress.issues.slice(0, height).map((it) => findingLine(it, width))]
            : []),
        ].slice(0, height),
    },
  ],
});

function progressOf(progress: SiteProgress): Progress {
  const { stage, done, total, secondsLeft } = progress;
  return {
    text: stage === 'pages' ? `${done} of ${count(total, 'page')}` : 'Taking a second look',
    fraction: total ? done / total : 0,
    secondsLeft: secondsLeft ?? null,
    panel: livePanel(progress),
  };
}

/** Someone in plain mode sees no live screen, and is told now and then that the work goes on. */
export function showProgress({ report, attended }: TaskContext): (progress: SiteProgress) => void {
  let spokenAt = Date.now();
  return (progress) => {
    const shown = progressOf(progress);
    const isDue = attended && Date.now() - spokenAt > SPEAK_EVERY_MS;
    if (isDue) spokenAt = Date.now();
    const text = `${shown.text}, ${count(progress.issues.length, 'issue')} so far.`;
    report({ ...shown, ...(isDue && { news: { text, data: { done: progress.done, total: progress.total } } }) });
  };
}

export function showWindowIsOpen({ report }: TaskContext): void {
  const text =
    'Sign in, in the browser window that has opened. Close that window when you are in, and the check goes on.';
  const panel: Panel = { pages: [{ title: 'Over to you', draw: ({ width }) => wrap(text, width) }] };
  report({ text: 'Waiting for you to sign in', panel, news: { text, data: { waitingFor: 'sign-in' } } });
}
