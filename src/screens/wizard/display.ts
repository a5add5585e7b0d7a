import { EventEmitter } from 'node:events';
import { emitKeypressEvents, type Interface } from 'node:readline';
import { PassThrough } from 'node:stream';
import type { ReadStream, WriteStream } from 'node:tty';
import type { Key, Keyboard } from './keyboard.ts';

// The alternate screen, no cursor, no wrapping at the edge, and marks around pasted text.
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h';
const LEAVE = '\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l';
/** How long a lone Esc is given to turn out to be the start of an arrow key. */
const ESCAPE_MS = 60;

/** What Ink is given in place of the real streams. */
export interface Display {
  input: ReadStream;
  output: WriteStream;
  close(): void;
}

interface DisplayOptions {
  stdin: ReadStream;
  stdout: WriteStream;
  keyboard: Keyboard;
  onResize(): void;
}

/**
 * Ink runs in its debug mode, where it hands over each frame whole. Only the rows that changed are then drawn, each
 * at its own place, so nothing flickers or scrolls, whatever happens to the window's size.
 */
export function openDisplay({ stdin, stdout, keyboard, onResize }: DisplayOptions): Display {
  let drawn: string[] = [];
  let isOpen = true;
  const size = () => ({ columns: stdout.columns || 80, rows: stdout.rows || 24 });

  const output = Object.assign(new EventEmitter(), size(), {
    write(frame: string, done?: unknown): boolean {
      if (typeof done === 'function') done();
      if (!isOpen || !frame) return true;
      const rows = frame.split('\n').slice(0, output.rows);
      const changes = Array.from({ length: Math.max(rows.length, drawn.length) }, (_, index) =>
        rows[index] === drawn[index] ? '' : `\x1b[${index + 1};1H\x1b[2K${rows[index] ?? ''}`,
      ).join('');
      drawn = rows;
      return !changes || stdout.write(changes);
    },
  });
  const nothing = (): void => {};
  const input = Object.assign(new PassThrough(), { isTTY: true, setRawMode: nothing, ref: nothing, unref: nothing });

  const press = (_text: unknown, key: Key): void => keyboard.press(key);
  function resize(): void {
    Object.assign(output, size());
    drawn = [];
    stdout.write('\x1b[2J');
    onResize();
  }
  function close(): void {
    if (!isOpen) return;
    isOpen = false;
    process.off('exit', close);
    stdout.off('resize', resize);
    stdin.off('keypress', press);
    stdin.setRawMode(false).pause();
    stdout.write(LEAVE);
  }

  keyboard.toInk = (text) => input.write(text);
  emitKeypressEvents(stdin, { escapeCodeTimeout: ESCAPE_MS } as unknown as Interface);
  // When the terminal is closed under it, leaving raw mode fails, and there is nobody left to tell.
  stdin.on('error', nothing).on('keypress', press).setRawMode(true).resume();
  stdout.on('resize', resize).write(`${ENTER}\x1b[2J`);
  process.on('exit', close);
  return { input: input as unknown as ReadStream, output: output as unknown as WriteStream, close };
}
