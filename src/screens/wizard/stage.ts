import type { ReadStream, WriteStream } from 'node:tty';
import { type Instance, render } from 'ink';
import { createElement, type ReactElement } from 'react';
import type { Asking, Reply, Working } from '../../flows/engine/driver.ts';
import type { Progress } from '../../flows/engine/steps.ts';
import { painterFor } from '../paint.ts';
import { type Display, openDisplay } from './display.ts';
import { Keyboard } from './keyboard.ts';
import { QuestionScreen } from './question.tsx';
import { Surface } from './surface.ts';
import { WorkScreen } from './work.tsx';

export interface StageOptions {
  stdin: ReadStream;
  stdout: WriteStream;
  signal: AbortSignal;
  /** Esc leaves, and Ctrl-C interrupts. */
  stop(how: 'leave' | 'interrupt'): void;
}

export interface Stage {
  ask(asking: Asking): Promise<Reply>;
  showWork(working: Working, progress: Progress | undefined): void;
  close(): void;
}

/** Takes over the terminal when there is first something to show, and gives it back as it was. */
export function createStage({ stdin, stdout, signal, stop }: StageOptions): Stage {
  const keyboard = new Keyboard(stop);
  const paint = painterFor(stdout);
  let display: Display | undefined;
  let ink: Instance | undefined;
  let screen: ReactElement | undefined;
  let asked = 0;

  function show(next: ReactElement | undefined = screen): void {
    screen = next;
    display ??= openDisplay({ stdin, stdout, keyboard, onResize: () => show() });
    const { columns, rows } = display.output;
    const tree = createElement(Surface, { value: { columns, rows, paint, keyboard } }, screen);
    if (ink) ink.rerender(tree);
    else
      ink = render(tree, {
        stdin: display.input,
        stdout: display.output,
        debug: true,
        exitOnCtrlC: false,
        patchConsole: false,
      });
  }

  return {
    ask: (asking) =>
      new Promise((resolve) => {
        const onReply = (reply: Reply): void => {
          keyboard.setMode('holding');
          resolve(reply);
        };
        show(createElement(QuestionScreen, { key: ++asked, asking, signal, isFirst: !ink, onReply }));
        keyboard.setMode('passing');
      }),
    showWork(working, progress) {
      keyboard.setMode('ignoring');
      show(createElement(WorkScreen, { working, progress }));
    },
    close() {
      display?.close();
      ink?.unmount();
    },
  };
}
