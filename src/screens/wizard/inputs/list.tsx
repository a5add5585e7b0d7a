import SelectInput from 'ink-select-input';
import { type ReactElement, useRef } from 'react';
import { fit, type Line, line, span, spread, textWidth } from '../../../core/text/lines.ts';
import type { Asking } from '../../../flows/engine/driver.ts';
import { findChoice, splitList } from '../../../flows/engine/questions.ts';
import type { Choice } from '../../../flows/engine/steps.ts';
import { Lines } from '../lines.tsx';
import { useKeys } from '../surface.ts';
import { type Entry, type Input, type InputProps, scrolled } from './input.ts';

const Nothing = (): null => null;

/** `ink-select-input` passes an item's own properties on to this. */
function Row({ row, width = 0 }: { label: string; row?: Line; width?: number }): ReactElement | null {
  return row ? <Lines lines={[row]} width={width} /> : null;
}

interface ListProps {
  choices: readonly Choice[];
  highlighted: string | undefined;
  width: number;
  rows: number;
  draw(choice: Choice, isHighlighted: boolean): Line;
  onHighlight(choice: Choice): void;
  onEnter(choice: Choice): void;
}

/** The one wrapper of `ink-select-input`. It adds group headings, and scrolls where that would rotate the list. */
function List({ choices, highlighted, width, rows, draw, onHighlight, onEnter }: ListProps): ReactElement {
  const index = Math.max(
    0,
    choices.findIndex(({ value }) => value === highlighted),
  );
  const first = useRef(0);
  first.current = scrolled(first.current, index, choices.length, rows);
  const last = first.current + rows - 1;
  const groupWidth = Math.max(...choices.map(({ group }) => (group ? textWidth(group) + 2 : 0)));
  const items = choices.map((choice, at) => {
    const isHeaded = at === first.current || choice.group !== choices[at - 1]?.group;
    const content = [
      ...fit(line(isHeaded ? (choice.group ?? '') : '', 'muted'), groupWidth),
      span(at === index ? '❯ ' : '  ', 'accent'),
      ...draw(choice, at === index),
    ];
    const more =
      at === last && at < choices.length - 1
        ? `↓ ${choices.length - 1 - at} more`
        : at === first.current && at
          ? `↑ ${at} more`
          : '';
    const row = at >= first.current && at <= last ? spread(content, more ? line(more, 'muted') : [], width) : undefined;
    return { key: choice.value, label: choice.label, value: choice, row, width };
  });
  return (
    <SelectInput
      items={items}
      initialIndex={index}
      indicatorComponent={Nothing}
      itemComponent={Row}
      onHighlight={({ value }) => onHighlight(value)}
      onSelect={({ value }) => onEnter(value)}
    />
  );
}

const picked = ({ value, hint }: Choice, isTouched: boolean): Entry => ({ text: value, hint, isTouched });

const listParts = {
  rows: ({ choices }: Asking) => choices.length,
  hints: ({ choices }: Asking) => choices.map(({ hint }) => hint),
};

export const choiceInput: Input = {
  ...listParts,
  keys: [['↑↓', 'choose']],
  start({ choices, draft, default: usual }) {
    const wanted = findChoice(choices, draft ?? '') ?? usual;
    const choice = choices.find(({ value }) => value === wanted) ?? choices[0];
    return choice ? picked(choice, false) : { text: '', isTouched: false };
  },
  Component: ({ asking, entry, width, rows, onChange, onSubmit }: InputProps) => (
    <List
      choices={asking.choices}
      highlighted={entry.text}
      width={width}
      rows={rows}
      draw={({ value, label }, isHighlighted) => [
        span(label, isHighlighted ? 'accent' : undefined),
        ...(value === asking.default ? line(` (${asking.defaultIs})`, 'muted') : []),
      ]}
      onHighlight={(choice) => onChange(picked(choice, true))}
      onEnter={({ value }) => onSubmit(value)}
    />
  ),
};

function Multiple({ asking, entry, width, rows, onChange, onSubmit }: InputProps): ReactElement {
  // A value that came from a flag and is not among the choices is listed too, so that it can be seen and unticked.
  const { current: choices } = useRef([
    ...asking.choices,
    ...splitList(entry.text).flatMap((value): Choice[] =>
      findChoice(asking.choices, value) ? [] : [{ value, label: value }],
    ),
  ]);
  const ticked = splitList(entry.text).map((value) => findChoice(choices, value));
  const usual = splitList(asking.default ?? '');
  useKeys(({ text }) => {
    if (text !== ' ') return false;
    const next = choices.filter(({ value }) => ticked.includes(value) !== (value === entry.focus));
    const place = ({ value }: Choice): number => (ticked.includes(value) ? ticked.indexOf(value) : ticked.length);
    if (asking.ordered) next.sort((a, b) => place(a) - place(b));
    onChange({ ...entry, text: next.map(({ value }) => value).join(','), isTouched: true });
    return true;
  });
  return (
    <List
      choices={choices}
      highlighted={entry.focus}
      width={width}
      rows={rows}
      draw={({ value, label }, isHighlighted) => [
        ticked.includes(value)
          ? span(`[${asking.ordered ? ticked.indexOf(value) + 1 : 'x'}] `, 'good')
          : span('[ ] ', 'muted'),
        span(label, isHighlighted ? 'accent' : undefined),
        ...(usual.includes(value) ? line(` (${asking.defaultIs})`, 'muted') : []),
      ]}
      onHighlight={({ value, hint }) => onChange({ ...entry, focus: value, hint })}
      onEnter={() => onSubmit(entry.text)}
    />
  );
}

export const multipleInput: Input = {
  ...listParts,
  keys: [
    ['↑↓', 'move'],
    ['Space', 'tick'],
  ],
  start: ({ choices: [first], draft, default: usual }) => ({
    text: draft ?? usual ?? '',
    focus: first?.value,
    hint: first?.hint,
    isTouched: false,
  }),
  Component: Multiple,
};
