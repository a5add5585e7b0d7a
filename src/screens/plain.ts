import type { Readable, Writable } from 'node:stream';
import { plainText } from '../core/text/lines.ts';
import { printable } from '../core/text/words.ts';
import type { Asking, Driver, Reply } from '../flows/engine/driver.ts';
import { splitList } from '../flows/engine/questions.ts';
import { typedLines } from './typed-lines.ts';

const ROOM = { width: 78, height: 40, phone: false };
const KEYS = 'Type ? for more, :back for the last question, or :quit to save and leave.';

/** Swatches and meters say nothing without colour, and a screen reader would spell them out. */
export const withoutPictures = (text: string): string => text.replace(/[█▇▌━─]+ ?/g, '').trimEnd();

function spoken(asking: Asking): string[] {
  const panel = asking.panel(asking.default ?? '');
  const page = panel?.essential ? panel.pages[panel.start ?? 0] : undefined;
  const rows = page?.draw(ROOM).map((row) => withoutPictures(plainText(row))) ?? [];
  return page ? [`${page.title}:`, ...rows.filter(Boolean).map((row) => `  ${row}`)] : [];
}

function choiceLines({ kind, choices, grid, default: usual = '', defaultIs }: Asking): string[] {
  if (grid) {
    return [
      ...usual.split(',').map((entry) => `  ${entry}`),
      `Enter keeps these. To change a row, type it like this: ${usual.split(',')[0]}`,
    ];
  }
  const picked = kind === 'multiple' ? splitList(usual) : [usual];
  return [
    ...choices.map(({ value, label, hint }, index) => {
      const mark = picked.includes(value) ? ` (${defaultIs})` : '';
      return `  ${index + 1}. ${label}${mark}${hint ? `: ${hint}` : ''}`;
    }),
    ...(kind === 'multiple' ? ['Type one or more numbers, with commas between them.'] : []),
  ];
}

/** Numbers stand for the listed choices. */
function answerOf({ kind, choices, default: usual }: Asking, typed: string): string {
  const chosen = (text: string): string => (/^\d+$/.test(text) && choices[Number(text) - 1]?.value) || text;
  if (!typed) return usual ?? '';
  return kind === 'multiple' ? splitList(typed).map(chosen).join(',') : chosen(typed);
}

export interface Closable {
  close(): void;
}

/** Names each task on a line of its own as it begins, and passes on its news. */
export function progressLines(output: Writable, newsOutput: Writable = output): Driver['work'] {
  return ({ title, isQuick }) => {
    if (!isQuick) output.write(`${title}...\n`);
    return ({ news }) => void (news && (news.isAside ? output : newsOutput).write(`${printable(news.text)}\n`));
  };
}

/** Numbered prompts that are only ever appended, for screen readers and pipes. */
export function plainDriver(input: Readable, output: Writable, signal: AbortSignal): Driver & Closable {
  const lines = typedLines(input, signal);
  const say = (...rows: string[]): void => void output.write(`${rows.map(printable).join('\n')}\n`);
  let last: string | undefined;

  async function ask(asking: Asking): Promise<Reply> {
    const { key, step, of, round, prompt, hint, help, notice, choices, default: usual } = asking;
    if (last === undefined) say(KEYS);
    if (key !== last) {
      const heading = `Step ${step}/${of}${round > 1 ? `, round ${round}` : ''}: ${prompt}`;
      say('', ...spoken(asking), heading, ...(hint ? [hint] : []), ...choiceLines(asking));
    }
    last = key;
    if (notice) say(notice);
    const shown = choices.find(({ value }) => value === usual)?.label ?? (asking.grid ? 'keep' : usual);
    const isSecret = asking.kind === 'secret';
    for (;;) {
      // The terminal stops showing what is typed before the prompt invites it.
      const reading = lines.next(isSecret);
      output.write(isSecret ? 'Answer (hidden): ' : shown ? `Answer [${printable(shown)}]: ` : 'Answer: ');
      const value = await reading;
      if (value === undefined || isSecret) say('');
      else if (!('isTTY' in input)) say(asking.conceal(value));
      if (value === undefined) return { type: signal.aborted ? 'leave' : 'no-answer' };
      const typed = value.trim();
      if (typed === ':back') return { type: 'back' };
      if (typed === ':quit') return { type: 'leave' };
      const text = answerOf(asking, isSecret ? value : typed);
      const isOffTheList = /^\d+$/.test(text) && choices.length > 0 && 'problem' in asking.check(text);
      if (typed === '?') say(help, KEYS);
      else if (isOffTheList) say(`Type a number from 1 to ${choices.length}.`);
      else return { type: 'answer', text };
    }
  }

  return { attended: true, ask, work: progressLines(output), close: lines.close };
}
