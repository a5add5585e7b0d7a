import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import type { ReadStream } from 'node:tty';

export interface TypedLines {
  /** Undefined once the input has ended. A hidden line is not shown as it is typed. */
  next(isHidden: boolean): Promise<string | undefined>;
  close(): void;
}

const CTRL_C = '\x03';
const CTRL_U = '\x15';

/** In raw mode the terminal no longer edits the line, so its erasing keys arrive as letters. */
function edited(typed: string): string {
  const kept: string[] = [];
  for (const letter of typed.slice(typed.lastIndexOf(CTRL_U) + 1)) {
    if (letter === '\x7f' || letter === '\b') kept.pop();
    else kept.push(letter);
  }
  return kept.join('');
}

export function typedLines(input: Readable, signal: AbortSignal): TypedLines {
  // In raw mode Enter is a lone CR, and the next Enter must not be taken for its LF.
  const crlfDelay = 'setRawMode' in input ? undefined : Number.POSITIVE_INFINITY;
  const reader = createInterface({ input, terminal: false, crlfDelay, signal });
  const lines = reader[Symbol.asyncIterator]();
  const read = async (): Promise<string | undefined> => (await lines.next()).value;
  const interrupt = (typed: Buffer | string): void => void (typed.includes(CTRL_C) && process.emit('SIGINT'));

  async function readHidden(terminal: ReadStream): Promise<string | undefined> {
    terminal.setRawMode(true).on('data', interrupt);
    try {
      const typed = await read();
      return typed && edited(typed);
    } finally {
      terminal.setRawMode(false).off('data', interrupt);
    }
  }
  return {
    next: (isHidden) => (isHidden && 'setRawMode' in input ? readHidden(input as ReadStream) : read()),
    close: () => reader.close(),
  };
}
