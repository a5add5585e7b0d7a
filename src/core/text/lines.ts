import stringWidth from 'string-width';
import { printable } from './words.ts';

export type Tone = 'strong' | 'muted' | 'accent' | 'good' | 'warn' | 'bad' | 'inverse';

export interface Span {
  text: string;
  tone?: Tone;
  /** Exact hex colours, for swatches only: everything else must suit light and dark terminals. */
  color?: string;
  background?: string;
}

/** One row of a terminal. All widths here are display widths, so CJK text and emoji count double. */
export type Line = Span[];

export const span = (text: string, tone?: Tone): Span => ({ text: printable(text), tone });
export const line = (text: string, tone?: Tone): Line => [span(text, tone)];
export const swatch = (hex: string, width: number = 2): Span => ({ text: '█'.repeat(width), color: hex });
export const plainText = (spans: Line): string => spans.map(({ text }) => text).join('');

// Measuring is slow for anything but ASCII, and most of what is drawn is Latin text and box lines.
const NARROW = /^[\x20-\x7e\u00a1-\u00ac\u00ae-\u00ff\u2010-\u2027\u2500-\u259f]*$/;
export const textWidth = (text: string): number => (NARROW.test(text) ? text.length : stringWidth(text));
export const lineWidth = (spans: Line): number => spans.reduce((sum, { text }) => sum + textWidth(text), 0);

let segmenter: Intl.Segmenter | undefined;
export function graphemes(text: string): string[] {
  if (NARROW.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** The longest start of `text` that fits. */
function head(text: string, width: number): string {
  let taken = '';
  let used = 0;
  for (const letter of graphemes(text)) {
    used += textWidth(letter);
    if (used > width) break;
    taken += letter;
  }
  return taken;
}

export const blank = (width: number): Span => ({ text: ' '.repeat(Math.max(0, width)) });

/** At most `width` wide, ending in an ellipsis where something was cut. */
export function clip(spans: Line, width: number): Line {
  if (lineWidth(spans) <= width) return spans;
  if (width < 1) return [];
  const kept: Line = [];
  let room = width - 1;
  for (const part of spans) {
    if (textWidth(part.text) > room) return [...kept, { ...part, text: `${head(part.text, room)}…` }];
    kept.push(part);
    room -= textWidth(part.text);
  }
  return kept;
}

export type Align = 'left' | 'right' | 'center';

/** Exactly `width` wide. */
export function fit(spans: Line, width: number, align: Align = 'left'): Line {
  const clipped = clip(spans, width);
  const spare = width - lineWidth(clipped);
  const before = { left: 0, center: Math.floor(spare / 2), right: spare }[align];
  return [blank(before), ...clipped, blank(spare - before)];
}

/** `left` and `right` at the two ends of a line. When they do not both fit, `left` gives way first. */
export function spread(left: Line, right: Line, width: number): Line {
  const end = clip(right, Math.max(width - lineWidth(left) - 1, Math.floor(width * 0.6)));
  return end.length ? [...fit(left, width - lineWidth(end) - 1), blank(1), ...end] : fit(left, width);
}

export const joinLines = (parts: readonly Line[], separator: Span): Line =>
  parts.flatMap((part, index) => (index ? [separator, ...part] : part));

/** Breaks between words, and inside a word only when it is wider than a whole line. */
export function wrap(text: string, width: number, tone?: Tone): Line[] {
  const rows: string[] = [];
  let row = '';
  for (let word of printable(text).split(' ')) {
    if (row && textWidth(`${row} ${word}`) <= width) {
      row += ` ${word}`;
      continue;
    }
    if (row) rows.push(row);
    for (let start = head(word, width); start && start !== word; start = head(word, width)) {
      rows.push(start);
      word = word.slice(start.length);
    }
    row = word;
  }
  return [...rows, row].map((content) => clip([{ text: content, tone }], width));
}

/** Wrapped text that hangs to the right of a marker. */
export function hang(marker: Line, text: string, width: number, tone?: Tone): Line[] {
  const indent = lineWidth(marker);
  return wrap(text, width - indent, tone).map((row, index) => [...(index ? [blank(indent)] : marker), ...row]);
}

export interface Column {
  lines: Line[];
  width: number;
}

export function beside(columns: readonly Column[], separator: Span): Line[] {
  const height = Math.max(0, ...columns.map(({ lines }) => lines.length));
  return Array.from({ length: height }, (_, row) =>
    joinLines(
      columns.map(({ lines, width }) => fit(lines[row] ?? [], width)),
      separator,
    ),
  );
}

/** Columns that a box's borders and padding take. */
export const BOX_EDGES = 4;

export function box(lines: readonly Line[], width: number, title: Line = []): Line[] {
  const heading = title.length ? [blank(1), ...clip(title, width - BOX_EDGES), blank(1)] : [];
  const rule = (length: number): string => '─'.repeat(Math.max(0, length));
  return [
    [span('┌', 'muted'), ...heading, span(`${rule(width - 2 - lineWidth(heading))}┐`, 'muted')],
    ...lines.map((row) => [span('│ ', 'muted'), ...fit(row, width - BOX_EDGES), span(' │', 'muted')]),
    line(`└${rule(width - 2)}┘`, 'muted'),
  ];
}

export function meter(fraction: number, width: number, tone: Tone): Line {
  const filled = Math.round(Math.min(1, Math.max(0, fraction)) * width);
  return [span('━'.repeat(filled), tone), span('─'.repeat(width - filled), 'muted')];
}
