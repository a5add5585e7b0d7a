import type { ReactElement } from 'react';
import type { Asking } from '../../../flows/engine/driver.ts';
import type { KeyHint } from '../chrome.ts';

/** The answer in hand, before Enter. */
export interface Entry {
  /** As its flag would have it. */
  text: string;
  /** The tick under the cursor, where there are several. */
  focus?: string;
  /** About what is highlighted. */
  hint?: string;
  /** Why the last key did nothing. */
  notice?: string;
  /** The user has changed it, so it is worth keeping as a draft. */
  isTouched: boolean;
}

export interface InputProps {
  asking: Asking;
  entry: Entry;
  width: number;
  rows: number;
  onChange(entry: Entry): void;
  onSubmit(text: string): void;
}

/** One kind of question, on the screen. */
export interface Input {
  Component(props: InputProps): ReactElement;
  start(asking: Asking): Entry;
  /** How many rows it would like. */
  rows(asking: Asking, entry: Entry, width: number): number;
  /** How many columns it cannot be read without. */
  width?(asking: Asking): number;
  /** Every hint that it may give. */
  hints(asking: Asking): (string | undefined)[];
  keys: KeyHint[];
  isTyped?: boolean;
  /** Left and right are its own. */
  usesArrows?: boolean;
}

/** The part of a list that is in view: it moves only when the highlight would leave it. */
export function scrolled(from: number, index: number, length: number, rows: number): number {
  const margin = rows > 2 ? 1 : 0;
  return Math.max(0, Math.min(length - rows, index - margin, Math.max(from, index + margin + 1 - rows)));
}
