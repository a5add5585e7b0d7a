import type { Inline, Note } from '../../design/wire.ts';
import {
  blank,
  clip,
  fit,
  joinLines,
  type Line,
  lineWidth,
  span,
  spread,
  type Tone,
  textWidth,
  wrap,
} from '../../text/lines.ts';

/** Gives a note its raised number, or nothing when notes are off. */
export type Mark = (note: Note | undefined) => Line;

const TONES: Record<string, Tone> = { title: 'strong', strong: 'strong', muted: 'muted', error: 'bad' };
const SEARCH_WIDTH = 18;

function field(item: Extract<Inline, { kind: 'input' }>, width: number): Line {
  const arrow = item.select ? ' ▾' : '';
  return [
    span('[', 'muted'),
    ...fit([span(item.value, item.label ? undefined : 'muted')], Math.max(1, width - 2 - arrow.length)),
    span(`${arrow}]`, 'muted'),
  ];
}

function inlineLine(item: Inline, mark: Mark): Line {
  if (item.kind === 'text') return [span(item.text, item.style && TONES[item.style]), ...mark(item.note)];
  if (item.kind === 'button') return [span(`[${item.label}]`, item.primary ? 'accent' : undefined), ...mark(item.note)];
  return [...field(item, Math.max(textWidth(item.value) + 4, item.select ? 0 : SEARCH_WIDTH)), ...mark(item.note)];
}

/** An inline element with a line, or several, to itself. */
export function drawInline(item: Inline, width: number, mark: Mark): Line[] {
  const number = mark(item.note);
  const room = Math.max(3, width - lineWidth(number));
  if (item.kind === 'input') return [...(item.label ? [[span(item.label)]] : []), [...field(item, room), ...number]];
  if (item.kind === 'button') return [inlineLine(item, mark)];
  const rows = wrap(item.text, room, item.style && TONES[item.style]);
  return rows.map((row, index) => {
    const content = index === rows.length - 1 ? [...row, ...number] : row;
    return item.centered ? fit(content, width, 'center') : content;
  });
}

/** Fills lines from the left, and begins a new one when the next item does not fit. */
function flow(items: readonly Line[], width: number): Line[] {
  const rows: Line[] = [];
  for (const item of items) {
    const last = rows.at(-1);
    if (last && lineWidth(last) + 2 + lineWidth(item) <= width) last.push(blank(2), ...item);
    else rows.push([...clip(item, width)]);
  }
  return rows;
}

export function drawRow(start: readonly Inline[], end: readonly Inline[], width: number, mark: Mark): Line[] {
  const [left, right] = [start, end].map((items) => items.map((item) => inlineLine(item, mark))) as [Line[], Line[]];
  const [leftLine, rightLine] = [joinLines(left, blank(2)), joinLines(right, blank(2))];
  const needed = Math.min(lineWidth(leftLine), Math.floor(width / 2)) + 1 + lineWidth(rightLine);
  if (right.length && needed <= width) return [spread(leftLine, rightLine, width)];
  return [...flow(left, width), ...flow(right, width).map((row) => fit(row, width, 'right'))];
}
