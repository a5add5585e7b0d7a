import type { Wire } from '../../design/wire.ts';
import { blank, fit, joinLines, type Line, line, lineWidth, type Tone, textWidth } from '../../text/lines.ts';

const GUTTER = 2;
const WIDEST = 22;

/** Keeps as many columns as fit, from the left, and shares out the spare room. */
export function drawTable(
  { head, rows, numeric }: Extract<Wire, { kind: 'table' }>,
  width: number,
  number: Line,
): Line[] {
  const room = width - lineWidth(number);
  const wanted = head.map((label, column) =>
    Math.min(WIDEST, Math.max(...[label, ...rows.map((row) => row[column] ?? '')].map(textWidth))),
  );
  const widths = [Math.min(wanted[0] ?? 0, head.length > 1 ? Math.ceil(room * 0.55) : room)];
  const used = (): number => widths.reduce((sum, each) => sum + each + GUTTER, -GUTTER);
  for (const next of wanted.slice(1)) {
    const left = room - used() - GUTTER;
    if (next > left && (widths.length > 1 || left < 4)) break;
    widths.push(Math.min(next, left));
  }
  const extra = Math.max(0, Math.floor((room - used()) / widths.length));
  const draw = (cells: string[], tone?: Tone): Line =>
    joinLines(
      widths.map((each, column) =>
        fit(line(cells[column] ?? '', tone), each + extra, numeric[column] ? 'right' : 'left'),
      ),
      blank(GUTTER),
    );
  return [draw(head, 'muted'), ...rows.map((row, index) => (index ? draw(row) : [...draw(row), ...number]))];
}
