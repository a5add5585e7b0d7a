import type { Wire } from '../../design/wire.ts';
import { fit, type Line, line, span, spread, textWidth } from '../../text/lines.ts';

type Chart = Extract<Wire, { kind: 'chart' }>;

const LEVELS = ' ▁▂▃▄▅▆▇█';
const LINE_ROWS = 3;

function drawBars({ labels, values }: Chart, width: number): Line[] {
  const labelWidth = Math.min(Math.floor(width / 2), Math.max(0, ...labels.map(textWidth)) + 1);
  const most = Math.max(...values, Number.MIN_VALUE);
  return values.map((value, index) => [
    ...fit(line(labels[index] ?? '', 'muted'), labelWidth - 1),
    span(' '),
    span('▆'.repeat(Math.max(0, Math.round((value / most) * (width - labelWidth)))), 'accent'),
  ]);
}

function drawLine({ labels, values }: Chart, width: number): Line[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const steps = LEVELS.length - 1;
  const heights = Array.from({ length: width }, (_, column) => {
    const place = (column / Math.max(1, width - 1)) * (values.length - 1);
    const [from = 0, to = from] = values.slice(Math.floor(place));
    const share = most > least ? (from + (to - from) * (place % 1) - least) / (most - least) : 0.5;
    return Math.round(2 + share * (LINE_ROWS * steps - 2));
  });
  const rows = Array.from({ length: LINE_ROWS }, (_, row) =>
    line(
      heights.map((height) => LEVELS[Math.max(0, Math.min(steps, height - (LINE_ROWS - 1 - row) * steps))]).join(''),
      'accent',
    ),
  );
  return [...rows, spread(line(labels[0] ?? '', 'muted'), line(labels.at(-1) ?? '', 'muted'), width)];
}

export const drawChart = (chart: Chart, width: number): Line[] =>
  (chart.type === 'bar' ? drawBars : drawLine)(chart, width);
