import { stripVTControlCharacters } from 'node:util';
import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';
import stringWidth from 'string-width';
import { expect, onTestFinished, vi } from 'vitest';
import { BIN } from './cli.ts';

const PATIENCE = { timeout: 60_000, interval: 20 };
const squeezed = (text) => text.replace(/\s/g, '');

/** Starts the built program in a real pseudo-terminal, and reads its screen through a terminal emulator. */
export function openTerminal(dir, args, { columns = 80, rows = 24, env = {} } = {}) {
  const screen = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
  const child = spawn(process.execPath, [BIN, ...args], {
    name: 'xterm-256color',
    cols: columns,
    rows,
    cwd: dir,
    env: Object.fromEntries(Object.entries({ ...process.env, ...env }).filter(([, value]) => value !== undefined)),
  });
  let output = '';
  let sinceResize = 0;
  let hasEnded = false;
  child.onData((data) => {
    output += data;
    screen.write(data);
  });
  const exited = new Promise((resolve) => child.onExit(resolve)).then(async (result) => {
    await new Promise((resolve) => screen.write('', resolve));
    hasEnded = true;
    return result.exitCode;
  });
  onTestFinished(() => void (hasEnded || child.kill('SIGKILL')));

  const bufferLines = () =>
    Array.from({ length: screen.buffer.active.length }, (_, y) => screen.buffer.active.getLine(y));
  const text = () =>
    bufferLines()
      .map((line, y) => (y && !line.isWrapped ? '\n' : '') + line.translateToString(true))
      .join('');
  /** One string for each row, with one character for each cell. */
  const cells = () =>
    bufferLines().map((line) =>
      Array.from({ length: screen.cols }, (_, x) => line.getCell(x)?.getChars()[0] ?? ' ').join(''),
    );

  async function until(check) {
    await vi.waitFor(() => hasEnded || check(), PATIENCE);
    check();
  }
  function hasText(wanted) {
    const beforePanel = text().replace(/[│┌└].*/g, '');
    if (![text(), beforePanel].some((it) => squeezed(it).includes(squeezed(wanted))))
      throw new Error(`"${wanted}" is not on the screen:\n${text()}`);
  }

  return {
    exited,
    text,
    cells,
    until,
    output: () => output,
    press: (keys) => child.write(keys),
    kill: (signal) => child.kill(signal),
    shows: (...texts) => until(() => texts.forEach(hasText)),
    resize(newColumns, newRows) {
      screen.resize(newColumns, newRows);
      child.resize(newColumns, newRows);
      sinceResize = output.length;
    },
    /** Judged by what was sent, since the emulator would hide a row that is too long or too low. */
    expectFits() {
      const frames = output.slice(sinceResize).split('\x1b[?1049l')[0];
      const drawn = frames.split('\x1b[').reduce(gatherRows, []);
      expect(drawn.length).toBeGreaterThan(0);
      const isOutside = ({ row, sent }) =>
        row >= screen.rows || sent.includes('\n') || stringWidth(stripVTControlCharacters(sent)) > screen.cols;
      expect(drawn.filter(isOutside)).toEqual([]);
    },
    expectRestored() {
      expect(screen.buffer.active.type).toBe('normal');
      expect(screen.modes).toMatchObject({ bracketedPasteMode: false, wraparoundMode: true });
      expect(output.lastIndexOf('\x1b[?25h')).toBeGreaterThan(output.lastIndexOf('\x1b[?25l'));
    },
  };
}

function gatherRows(rows, piece) {
  const row = piece.match(/^(\d+);1H/)?.[1];
  if (row) rows.push({ row: Number(row), sent: '' });
  if (rows.length) rows.at(-1).sent += `\x1b[${piece}`;
  return rows;
}

/** The outermost box on the screen closes, and each of its rows has both borders in line with its corners. */
export function expectStraightBox(cells) {
  const top = cells.findIndex((row) => row.includes('┌'));
  if (top < 0) return;
  const [left, right] = [cells[top].indexOf('┌'), cells[top].lastIndexOf('┐')];
  const bottom = cells.findLastIndex((row) => row[left] === '└');
  const edges = cells.slice(top, Math.max(top, bottom) + 1).map((row) => row[left] + row[right]);
  expect(edges.join(' '), cells.join('\n')).toMatch(/^┌┐( ││)+ └┘$/);
}
