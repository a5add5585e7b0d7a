import { type ReactElement, useRef } from 'react';
import { meter, span } from '../../core/text/lines.ts';
import type { Working } from '../../flows/engine/driver.ts';
import type { Progress } from '../../flows/engine/steps.ts';
import { Frame } from './frame.tsx';
import { layoutFor } from './layout.ts';
import { Lines } from './lines.tsx';
import { panelLines } from './panel.ts';
import { useRedraw, useSurface } from './surface.ts';

const SPINNER = '◐◓◑◒';
// Slow, since drawing takes time away from the work.
const TICK_MS = 400;
const BAR = 30;
const WIDEST = 100;

/** From the pace since the first part was done, because starting up takes a time of its own. */
function useSecondsLeft(fraction: number | undefined): number | null {
  const marks = useRef<{ at: number; fraction: number }[]>([]);
  if (!fraction) marks.current = [];
  else if (marks.current.at(-1)?.fraction !== fraction) marks.current.push({ at: Date.now(), fraction });
  const [first, last] = [marks.current[1], marks.current.at(-1)];
  if (!first || !last || marks.current.length < 5 || last.fraction <= first.fraction) return null;
  return ((last.at - first.at) * (1 - last.fraction)) / (last.fraction - first.fraction) / 1000;
}

function timeLeftText(seconds: number | null): string {
  if (seconds === null) return '';
  return `   about ${seconds < 100 ? `${Math.max(1, Math.round(seconds))} s` : `${Math.round(seconds / 60)} min`} left`;
}

export function WorkScreen({ working, progress }: { working: Working; progress: Progress | undefined }): ReactElement {
  const { columns, rows } = useSurface();
  const tick = useRedraw(TICK_MS);
  const layout = layoutFor(columns, rows);
  const { text = '', fraction, panel } = progress ?? {};
  const byPace = useSecondsLeft(fraction);
  const timeLeft = timeLeftText(progress?.secondsLeft === undefined ? byPace : progress.secondsLeft);
  const bar =
    fraction === undefined
      ? []
      : [...meter(fraction, Math.min(BAR, Math.floor(layout.width / 3)), 'accent'), span('   ')];
  const lines = [
    [span(`${SPINNER[tick % SPINNER.length]} `, 'accent'), span(working.title, 'strong')],
    [span('  '), ...bar, span(text + timeLeft, 'muted')],
    [],
  ];
  const room = { width: Math.min(WIDEST, layout.width), height: layout.height - lines.length };
  const view = { turned: 0, flipped: false, turnKeys: '', flipKey: '' };
  return (
    <Frame
      layout={layout}
      surroundings={working}
      keys={[['Esc', working.leaves]]}
      panel={panel ? panelLines(panel, view, room) : []}
      stacked
    >
      <Lines lines={lines} width={layout.width} />
    </Frame>
  );
}
