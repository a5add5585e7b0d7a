import { Box, Text } from 'ink';
import TextInput from 'ink-text-input';
import { type ReactElement, useLayoutEffect, useState } from 'react';
import { clip, graphemes, type Line, line, span, swatch } from '../../../core/text/lines.ts';
import { printable } from '../../../core/text/words.ts';
import type { Asking } from '../../../flows/engine/driver.ts';
import { Lines } from '../lines.tsx';
import { useKeys, useSurface } from '../surface.ts';
import { completePath } from './complete-path.ts';
import { EDITING_KEYS, type Editing, rowsOf, rubOut } from './editing.ts';
import type { Entry, Input, InputProps } from './input.ts';

const PROMPT = 2;
/** Beyond this an answer is refused anyway, and laying it out would only be slow. */
const MOST_KEPT = 2100;

/** Until a key is pressed the text is only offered: typing replaces it, and an arrow key starts editing it. */
const isOffered = ({ notice }: Asking, entry: Entry): boolean => !entry.isTouched && entry.text !== '' && !notice;
const rowsFor = (text: string, width: number): string[] => rowsOf(`${text} `, width - PROMPT);

interface FieldProps extends InputProps {
  /** The row under the text. */
  note: Line;
  complete?(before: string): string;
}

/**
 * The one wrapper of `ink-text-input`. That is given only the text before the cursor on the cursor's row, and is
 * made anew at each change, because its own cursor counts halves of emoji.
 */
function Field({ asking, entry, width, rows: height, note, complete, onChange, onSubmit }: FieldProps): ReactElement {
  const { keyboard, paint } = useSurface();
  const [cursor, setCursor] = useState(entry.text.length);
  const [changes, setChanges] = useState(0);
  const editing = { before: entry.text.slice(0, cursor), after: entry.text.slice(cursor) };
  const offered = isOffered(asking, entry);

  function edit({ before, after }: Editing): void {
    setCursor(Math.min(before.length, MOST_KEPT));
    setChanges(changes + 1);
    onChange({ text: (before + after).slice(0, MOST_KEPT), isTouched: true });
  }
  useLayoutEffect(() => {
    keyboard.isTyping = true;
    return () => {
      keyboard.isTyping = false;
    };
  }, [keyboard]);

  const all = rowsFor(entry.text, width);
  const starts = all.map((_, at) => all.slice(0, at).join('').length);
  const at = starts.findLastIndex((start) => start <= cursor);
  const left = entry.text.slice(starts[at], cursor);
  useKeys(({ name }) => {
    const move = name === 'backspace' && !left ? rubOut : EDITING_KEYS[name];
    if (move) edit(move(editing));
    else if (name === 'tab')
      edit({ ...editing, before: complete?.(entry.text === asking.default ? '' : editing.before) ?? editing.before });
    else return false;
    return true;
  });
  const typed = (value: string): void => {
    const added = printable(value.slice(left.length));
    if (value.length < left.length) edit(rubOut(editing));
    else edit(offered ? { before: added, after: '' } : { ...editing, before: editing.before + added });
  };

  const [under = ' ', ...rest] = graphemes(all[at]?.slice(left.length) ?? '');
  const lead = (row: number): Line => line(row ? '  ' : '❯ ', 'accent');
  const shown = Math.max(1, height - 1);
  const from = Math.max(0, at - shown + 1);
  const others = (start: number, end: number): Line[] =>
    all.slice(start, end).map((text, row) => [...lead(start + row), span(text)]);
  return (
    <Box flexDirection="column">
      <Lines lines={others(from, at)} width={width} />
      <Text wrap="truncate-end">
        {paint(lead(at))}
        <TextInput
          key={changes}
          value={left}
          showCursor={false}
          onChange={typed}
          onSubmit={() => onSubmit(entry.text.trim() ? entry.text : (asking.default ?? ''))}
        />
        {paint([span(under, 'inverse'), span(rest.join(''))])}
      </Text>
      <Lines
        lines={[...others(at + 1, from + shown), ...(height > 1 ? [clip([span('  '), ...note], width)] : [])]}
        width={width}
      />
    </Box>
  );
}

function defaultNote({ asking, entry }: InputProps): Line {
  const mark = entry.text === asking.default ? `(${asking.defaultIs}) ` : '';
  if (isOffered(asking, entry)) return line(`${mark}Type over it, or press ← to edit it.`, 'muted');
  return asking.default && !entry.text
    ? line(`Enter takes the ${asking.defaultIs} one: ${asking.default}`, 'muted')
    : [];
}

export const textInput: Input = {
  isTyped: true,
  usesArrows: true,
  keys: [],
  hints: () => [],
  rows: (_, { text }, width) => rowsFor(text, width).length + 1,
  start: ({ draft, default: usual }) => ({ text: draft ?? usual ?? '', isTouched: false }),
  Component: (props) => <Field {...props} note={defaultNote(props)} />,
};

export const colorInput: Input = {
  ...textInput,
  Component(props) {
    const checked = props.asking.check(props.entry.text);
    const hex = 'value' in checked ? String(checked.value) : undefined;
    const sample = hex ? [swatch(hex, 4), span(' ')] : [];
    const note = defaultNote(props);
    return <Field {...props} note={[...sample, ...(note.length ? note : line(hex ?? 'not a colour yet', 'muted'))]} />;
  },
};

export const pathInput: Input = {
  ...textInput,
  keys: [['Tab', 'complete']],
  Component(props) {
    const { asking, entry } = props;
    const { matches } = completePath(entry.text === asking.default ? '' : entry.text, asking.folder);
    const note = line(matches.slice(0, 20).join('  '), 'muted');
    return <Field {...props} note={note} complete={(before) => completePath(before, asking.folder).text} />;
  },
};
