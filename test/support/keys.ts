export const UP = '\x1b[A';
export const DOWN = '\x1b[B';
export const RIGHT = '\x1b[C';
export const LEFT = '\x1b[D';
export const ENTER = '\r';
export const ESC = '\x1b';
export const TAB = '\t';
export const SHIFT_TAB = '\x1b[Z';
export const BACKSPACE = '\x7f';
export const DELETE = '\x1b[3~';
export const F1 = '\x1bOP';
export const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) - 96);
export const paste = (text) => `\x1b[200~${text}\x1b[201~`;

function choiceKeys({ choices, default: usual }, answer) {
  const [from, to] = [usual, answer].map((wanted) => choices.findIndex(({ value }) => value === wanted));
  const moves = to - Math.max(0, from);
  return (moves < 0 ? UP : DOWN).repeat(Math.abs(moves));
}

function multipleKeys({ choices, default: usual }, answer) {
  const differs = ({ value }) => usual.split(',').includes(value) !== answer.split(',').includes(value);
  return choices.map((choice) => (differs(choice) ? ' ' : '')).join(DOWN);
}

/** The cursor starts in the second column, and wraps round. */
function gridKeys({ grid, check, default: usual }, answer) {
  const [before, after] = [check(usual).value, check(answer).value];
  const differs = (row, column) => before[row.value].includes(column.value) !== after[row.value].includes(column.value);
  const rowKeys = (row) => grid.columns.map((column) => (differs(row, column) ? ' ' : '') + RIGHT).join('');
  return LEFT + grid.rows.map(rowKeys).join(DOWN);
}

const KEYS = { choice: choiceKeys, confirm: choiceKeys, multiple: multipleKeys, grid: gridKeys };

/** The keys that give `answer` to a question that has just appeared. */
export function keysFor(asking, answer) {
  if (answer === asking.default) return ENTER;
  return (KEYS[asking.kind]?.(asking, answer) ?? answer) + ENTER;
}
