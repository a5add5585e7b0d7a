import { emitKeypressEvents } from 'node:readline';
import { PassThrough } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { render } from 'ink-testing-library';
import { createElement } from 'react';
import { expect, onTestFinished, vi } from 'vitest';
import { openWorkspace } from '../../src/core/workspace/workspace.ts';
import { drive } from '../../src/flows/engine/drive.ts';
import { silentDriver } from '../../src/flows/engine/driver.ts';
import { Keyboard } from '../../src/screens/wizard/keyboard.ts';
import { QuestionScreen } from '../../src/screens/wizard/question.tsx';
import { Surface } from '../../src/screens/wizard/surface.ts';
import { folder } from '../support/folders.ts';
import { flowOf, noted } from '../support/made-up.ts';

const paint = (row) => row.map(({ text, color }) => (color ? `<${color}>` : text)).join('');

/** One question on an 80x24 screen, with the real engine behind it and the real keyboard in front. */
export function ask(question, dir = folder()) {
  const controller = new AbortController();
  const { signal } = controller;
  const keyboard = new Keyboard(() => controller.abort());
  const keys = new PassThrough();
  emitKeypressEvents(keys, { escapeCodeTimeout: 10 });
  keys.on('keypress', (_, key) => keyboard.press(key));
  const ink = render(null);
  keyboard.toInk = ink.stdin.write;
  onTestFinished(() => ink.unmount());

  let shown = 0;
  const show = (asking) =>
    new Promise((resolve) => {
      function onReply(reply) {
        keyboard.setMode('holding');
        resolve(reply);
      }
      const screen = createElement(QuestionScreen, { key: ++shown, asking, signal, onReply });
      ink.rerender(createElement(Surface, { value: { columns: 80, rows: 24, paint, keyboard } }, screen));
      keyboard.setMode('passing');
    });
  const taken = noted('take', (state) => state.get(question));
  const flow = { ...flowOf(question, taken), unsaved: true };
  const ended = drive({
    flow,
    workspace: openWorkspace(dir),
    signal,
    driver: { ...silentDriver, attended: true, ask: show },
  });

  const frame = () => stripVTControlCharacters(ink.lastFrame() ?? '');
  const soon = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });
  return {
    ended,
    frame,
    press: (...pressed) => keys.write(pressed.join('')),
    shows: (wanted) => soon(() => expect(frame()).toMatch(wanted)),
    hides: (unwanted) => soon(() => expect(frame()).not.toMatch(unwanted)),
    /** The value that reaches the flow after these keys. */
    async answer(...pressed) {
      keys.write(pressed.join(''));
      await soon(() => expect(taken.calls, frame()).toHaveLength(1));
      return taken.calls[0];
    },
  };
}
