import { GAP, type Wire } from '../../design/wire.ts';
import { BOX_EDGES, beside, blank, box, clip, type Line, line } from '../../text/lines.ts';
import { drawChart } from './chart.ts';
import { drawInline, drawRow, type Mark } from './inline.ts';
import { drawTable } from './table.ts';

const GUTTER = 2;
const NARROWEST_CARD = 10;

function drawColumns(
  { children, min, weights }: Extract<Wire, { kind: 'columns' }>,
  width: number,
  mark: Mark,
): Line[] {
  const fitting = Math.max(1, Math.min(children.length, Math.floor((width + GUTTER) / (min + GUTTER))));
  // Even rows look planned; four and then one does not.
  const perRow = Math.ceil(children.length / Math.ceil(children.length / fitting));
  const shares = weights && perRow === children.length ? weights : Array<number>(perRow || 0).fill(1);
  const unit = (width - GUTTER * (perRow - 1)) / shares.reduce((sum, share) => sum + share, 0);
  const lines: Line[] = [];
  for (let start = 0; start < children.length; start += perRow) {
    const row = children.slice(start, start + perRow).map((child, index) => {
      const room = Math.floor(unit * (shares[index] ?? 1));
      return { child, lines: layOut(child, room, mark), width: room };
    });
    const height = Math.max(...row.map((column) => column.lines.length));
    // Cards in one row are as tall as the tallest.
    const stretched = row.map(({ child, ...column }) => {
      const gaps = Array<Wire>(height - column.lines.length).fill(GAP);
      const isShort = child.kind === 'card' && gaps.length > 0;
      return isShort
        ? { ...column, lines: layOut({ ...child, children: [...child.children, ...gaps] }, column.width, mark) }
        : column;
    });
    lines.push(...beside(stretched, blank(GUTTER)));
  }
  return lines;
}

function draw(wire: Wire, width: number, mark: Mark): Line[] {
  switch (wire.kind) {
    case 'stack':
      return wire.children.flatMap((child) => layOut(child, width, mark));
    case 'card':
      if (width < NARROWEST_CARD) return layOut({ ...wire, kind: 'stack' }, width, mark);
      return box(layOut({ ...wire, kind: 'stack' }, width - BOX_EDGES, mark), width);
    case 'columns':
      return drawColumns(wire, width, mark);
    case 'row':
      return drawRow(wire.start, wire.end ?? [], width, mark);
    case 'table':
      return drawTable(wire, width, mark(wire.note));
    case 'picture':
      return Array.from({ length: wire.height }, () => line('╱'.repeat(width), 'muted'));
    case 'chart':
      return drawChart(wire, width);
    case 'placeholder':
      return Array.from({ length: wire.rows }, (_, row) =>
        line('░'.repeat(Math.ceil(width * (1 - (row % 3) * 0.15))), 'muted'),
      );
    case 'rule':
      return [line('─'.repeat(width), 'muted')];
    case 'gap':
      return [[]];
    default:
      return drawInline(wire, width, mark);
  }
}

/** No line that comes back is wider than `width`. */
export const layOut = (wire: Wire, width: number, mark: Mark): Line[] =>
  draw(wire, width, mark).map((row) => clip(row, width));
