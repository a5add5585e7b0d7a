import { printable } from '../../core/text/words.ts';

/** As `node:readline` reports it. */
export interface Key {
  sequence: string;
  name?: string;
  ctrl?: boolean;
  meta?: boolean;
  shift?: boolean;
}

/** A key by name (`left`, `shift+tab`, `ctrl+u`), or `text` for letters that were typed or pasted. */
export interface Press {
  name: string;
  text: string;
}

/** Returns true when it has dealt with the key. */
export type KeyHandler = (press: Press) => boolean;

/** All that Ink's inputs are trusted with. They would take any other shortcut for a letter. */
const FOR_INK: Record<string, string> = { up: '\x1b[A', down: '\x1b[B', return: '\r', backspace: '\x7f' };

function pressOf({ sequence, name = '', ctrl, meta, shift }: Key): Press {
  if (name === 'escape') return { name, text: '' };
  if (!ctrl && !meta && sequence === printable(sequence)) return { name: 'text', text: sequence };
  const prefix = ctrl ? 'ctrl+' : meta ? 'alt+' : shift ? 'shift+' : '';
  return { name: prefix + (name === 'enter' ? 'return' : name), text: '' };
}

/**
 * Hands keys to the screen one at a time, so that fast typing is never lost between two renders.
 * `holding` keeps them for the next question; `ignoring` drops those pressed during slow work.
 */
export class Keyboard {
  toInk: (text: string) => void = () => {};
  /** Settles once the screen has taken in the last key. Until then its handlers would work on the old answer. */
  whenDrawn: (() => Promise<void>) | undefined;
  /** Letters that wait together may be handed over together. */
  isTyping = false;
  readonly handlers: KeyHandler[] = [];
  #mode: 'passing' | 'holding' | 'ignoring' = 'holding';
  #waiting: Press[] = [];
  #pasted: string | undefined;
  #last = '';
  #isPumping = false;
  readonly #stop: (how: 'leave' | 'interrupt') => void;

  constructor(stop: (how: 'leave' | 'interrupt') => void) {
    this.#stop = stop;
  }

  setMode(mode: 'passing' | 'holding' | 'ignoring'): void {
    this.#mode = mode;
    this.#pump();
  }

  press(key: Key): void {
    const isSecondHalf = this.#last === '\r' && key.sequence === '\n';
    this.#last = key.sequence;
    if (key.name === 'paste-start') this.#pasted = '';
    else if (this.#pasted === undefined) {
      if (!isSecondHalf) this.#waiting.push(pressOf(key));
    } else if (key.name !== 'paste-end') this.#pasted += key.sequence;
    else {
      this.#waiting.push({ name: 'paste', text: printable(this.#pasted.replace(/[\r\n]+$/, '')) });
      this.#pasted = undefined;
    }
    this.#pump();
  }

  #pump(): void {
    if (this.#isPumping || !this.#waiting.length || this.#mode === 'holding') return;
    this.#isPumping = true;
    setImmediate(async () => {
      const press = this.#mode === 'holding' ? undefined : this.#waiting.shift();
      if (press) this.#deliver(press);
      if (this.#mode === 'passing') await this.whenDrawn?.();
      this.#isPumping = false;
      this.#pump();
    });
  }

  #deliver(press: Press): void {
    if (press.name === 'ctrl+c') this.#stop('interrupt');
    else if (this.#mode === 'passing' && this.handlers.some((handle) => handle(press))) return;
    else if (press.name === 'escape') this.#stop('leave');
    else if (this.#mode === 'passing') this.#forward(press);
  }

  #forward({ name, text }: Press): void {
    let forInk = FOR_INK[name] ?? (this.isTyping ? text : '');
    while (this.isTyping && name === 'text' && this.#waiting[0]?.name === 'text') forInk += this.#waiting.shift()?.text;
    if (forInk) this.toInk(forInk);
  }
}
