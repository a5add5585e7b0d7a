import { graphemes, textWidth } from '../../../core/text/lines.ts';

/** Typed text, on the two sides of the cursor. */
export interface Editing {
  before: string;
  after: string;
}

const lastLetter = (text: string): string => graphemes(text).at(-1) ?? '';
const firstLetter = (text: string): string => graphemes(text)[0] ?? '';
const lastWord = (text: string): string => text.match(/\S*\s*$/)?.[0] ?? '';
const firstWord = (text: string): string => text.match(/^\s*\S*/)?.[0] ?? '';
const cut = (text: string, end: string): string => text.slice(0, text.length - end.length);

const back =
  (part: (text: string) => string) =>
  ({ before, after }: Editing): Editing => ({ before: cut(before, part(before)), after: part(before) + after });
const forward =
  (part: (text: string) => string) =>
  ({ before, after }: Editing): Editing => ({ before: before + part(after), after: after.slice(part(after).length) });
const all = (text: string): string => text;

/** Takes out a whole letter, so that an emoji or an accented letter is never split. */
export const rubOut = ({ before, after }: Editing): Editing => ({ before: cut(before, lastLetter(before)), after });

export const EDITING_KEYS: Record<string, (editing: Editing) => Editing> = {
  left: back(lastLetter),
  right: forward(firstLetter),
  home: back(all),
  end: forward(all),
  'ctrl+a': back(all),
  'ctrl+e': forward(all),
  'ctrl+left': back(lastWord),
  'ctrl+right': forward(firstWord),
  'alt+b': back(lastWord),
  'alt+f': forward(firstWord),
  delete: ({ before, after }) => ({ before, after: after.slice(firstLetter(after).length) }),
  'ctrl+u': ({ after }) => ({ before: '', after }),
  'ctrl+k': ({ before }) => ({ before, after: '' }),
  'ctrl+w': ({ before, after }) => ({ before: cut(before, lastWord(before)), after }),
};

/** Splits text into rows, after a space where there is one. No letter is dropped, so offsets stay true. */
export function rowsOf(text: string, width: number): string[] {
  const rows: string[] = [];
  let row = '';
  for (const letter of graphemes(text)) {
    if (textWidth(row + letter) > width) {
      const end = row.lastIndexOf(' ') + 1 || row.length;
      rows.push(row.slice(0, end));
      row = row.slice(end);
    }
    row += letter;
  }
  return [...rows, row];
}
