import type { ReactElement } from 'react';
import { graphemes, line, span } from '../../../core/text/lines.ts';
import { count } from '../../../core/text/words.ts';
import { Lines } from '../lines.tsx';
import { useKeys } from '../surface.ts';
import type { Input, InputProps } from './input.ts';

const PROMPT_AND_CURSOR = 3;

/** There is no cursor to move, since nobody can see where it would go. */
function Masked({ asking, entry, width, rows, onChange, onSubmit }: InputProps): ReactElement {
  const letters = graphemes(entry.text);
  const edit = (text: string): void => onChange({ text, isTouched: true });
  useKeys(({ name, text }) => {
    // A password may begin with a question mark, so only F1 explains.
    if (name === 'text' || name === 'paste') edit(entry.text + text);
    else if (name === 'backspace') edit(letters.slice(0, -1).join(''));
    else if (name === 'ctrl+u' || name === 'ctrl+w') edit('');
    else if (name === 'return') onSubmit(entry.text || (asking.default ?? ''));
    else return false;
    return true;
  });
  const dots = '•'.repeat(Math.min(letters.length, width - PROMPT_AND_CURSOR));
  const note = letters.length ? `${count(letters.length, 'character')}. Ctrl+U clears.` : 'What you type stays hidden.';
  const lines = [[span('❯ ', 'accent'), span(dots), span(' ', 'inverse')], line(`  ${note}`, 'muted')];
  return <Lines lines={lines.slice(0, rows)} width={width} />;
}

export const secretInput: Input = {
  isTyped: true,
  keys: [],
  hints: () => [],
  rows: () => 2,
  start: () => ({ text: '', isTouched: false }),
  Component: Masked,
};
