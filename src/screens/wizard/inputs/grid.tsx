import { type ReactElement, useRef } from 'react';
import { fit, type Line, line, span, textWidth } from '../../../core/text/lines.ts';
import type { Asking } from '../../../flows/engine/driver.ts';
import { formatTicks, type Ticks } from '../../../flows/engine/grid.ts';
import type { Grid } from '../../../flows/engine/steps.ts';
import { Lines } from '../lines.tsx';
import { useKeys } from '../surface.ts';
import { type Entry, type Input, type InputProps, scrolled } from './input.ts';

const MOVES: Record<string, [rows: number, columns: number]> = {
  up: [-1, 0],
  down: [1, 0],
  left: [0, -1],
  right: [0, 1],
};

/** This many fit beside a panel, at worst with the names of the rows cut short. */
const FEW_COLUMNS = 5;

const gridOf = ({ grid }: Asking): Grid => grid as Grid;

function ticksOf(asking: Asking, text: string | undefined): Ticks {
  const checked = asking.check(text ?? '');
  return 'value' in checked ? (checked.value as Ticks) : ticksOf(asking, undefined);
}

function cursorAt({ rows, columns }: Grid, row: number, column: number): Pick<Entry, 'focus' | 'hint'> {
  const [atRow, atColumn] = [rows.at(row % rows.length), columns.at(column % columns.length)];
  return { focus: `${atRow?.value}=${atColumn?.value}`, hint: atColumn?.hint };
}

function ToggleGrid({ asking, entry, width, rows: height, onChange, onSubmit }: InputProps): ReactElement {
  const grid = gridOf(asking);
  const ticks = ticksOf(asking, entry.text);
  const [rowId = '', columnId = ''] = entry.focus?.split('=') ?? [];
  const row = grid.rows.findIndex(({ value }) => value === rowId);
  const column = grid.columns.findIndex(({ value }) => value === columnId);
  const isTicked = (atRow: string, atColumn: string): boolean => ticks[atRow]?.includes(atColumn) ?? false;

  function toggled(): Entry {
    const notice = grid.fixed(rowId, columnId);
    const next = grid.columns
      .map(({ value }) => value)
      .filter((value) => isTicked(rowId, value) !== (value === columnId));
    return notice
      ? { ...entry, notice }
      : { ...entry, notice, text: formatTicks({ ...ticks, [rowId]: next }), isTouched: true };
  }
  useKeys(({ name, text }) => {
    const move = MOVES[name];
    if (move) onChange({ ...entry, notice: undefined, ...cursorAt(grid, row + move[0], column + move[1]) });
    else if (text === ' ') onChange(toggled());
    else if (name === 'return') onSubmit(entry.text);
    else return false;
    return true;
  });

  const first = useRef(0);
  first.current = scrolled(first.current, row, grid.rows.length, height - 1);
  const longest = Math.max(...grid.rows.map(({ label }) => textWidth(label))) + 3;
  const spacing = longest + grid.columns.reduce((sum, { label }) => sum + textWidth(label) + 2, 0) <= width ? 2 : 1;
  const widths = grid.columns.map(({ label }) => textWidth(label) + spacing);
  const labelWidth = Math.max(6, Math.min(longest, width - widths.reduce((sum, each) => sum + each)));
  const cell = (atRow: string, atColumn: string): Line => {
    const isFixed = grid.fixed(atRow, atColumn) !== undefined;
    const isOn = isTicked(atRow, atColumn);
    const text = isFixed ? (isOn ? ' x ' : ' · ') : isOn ? '[x]' : '[ ]';
    return line(text, atRow === rowId && atColumn === columnId ? 'inverse' : isOn && !isFixed ? 'good' : 'muted');
  };
  const hidden = grid.rows.length - (height - 1);
  const lines = [
    [
      ...fit(line(hidden > 0 ? `  ${row + 1} of ${grid.rows.length}` : '', 'muted'), labelWidth),
      ...grid.columns.flatMap(({ label }, at) =>
        fit(line(label, at === column ? 'accent' : 'muted'), widths[at] ?? 0, 'center'),
      ),
    ],
    ...grid.rows
      .slice(first.current, first.current + height - 1)
      .map(({ value, label }) => [
        ...fit(
          [span(value === rowId ? '❯ ' : '  ', 'accent'), span(label, value === rowId ? 'accent' : undefined)],
          labelWidth,
        ),
        ...grid.columns.flatMap((each, at) => fit(cell(value, each.value), widths[at] ?? 0, 'center')),
      ]),
  ];
  return <Lines lines={lines} width={width} />;
}

export const gridInput: Input = {
  usesArrows: true,
  keys: [
    ['↑↓←→', 'move'],
    ['Space', 'tick'],
  ],
  rows: (asking) => gridOf(asking).rows.length + 1,
  width(asking) {
    const { rows, columns } = gridOf(asking);
    const labels = Math.max(...rows.map(({ label }) => textWidth(label))) + 3;
    return columns.length > FEW_COLUMNS ? columns.reduce((sum, { label }) => sum + textWidth(label) + 1, labels) : 0;
  },
  hints: (asking) => gridOf(asking).columns.map(({ hint }) => hint),
  start: (asking) => ({
    text: formatTicks(ticksOf(asking, asking.draft)),
    isTouched: false,
    ...cursorAt(gridOf(asking), 0, 1),
  }),
  Component: ToggleGrid,
};
