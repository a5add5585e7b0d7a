import type { WriteStream } from 'node:tty';
import { Chalk, type ChalkInstance, type ColorSupportLevel } from 'chalk';
import type { Line, Span, Tone } from '../core/text/lines.ts';

export type Paint = (line: Line) => string;

// Mid tones of the 256-colour table, each readable on white and on black. A terminal's own blue, cyan and
// yellow are not.
const COLORS: Partial<Record<Tone, { mid: number; basic: 'gray' | 'cyan' | 'green' | 'magenta' | 'red' }>> = {
  muted: { mid: 244, basic: 'gray' },
  accent: { mid: 32, basic: 'cyan' },
  good: { mid: 29, basic: 'green' },
  warn: { mid: 166, basic: 'magenta' },
  bad: { mid: 167, basic: 'red' },
};

const LEVELS: Record<number, ColorSupportLevel> = { 4: 1, 8: 2, 24: 3 };

/** With no colour a terminal still gets bold and inverse, which the cursor needs. A pipe gets plain text. */
export function painterFor(stream: Partial<Pick<WriteStream, 'isTTY' | 'getColorDepth'>>): Paint {
  if (!stream.isTTY || process.env.TERM === 'dumb') return (line) => line.map(({ text }) => text).join('');
  // Node takes CI for a sign of no colour, but this is a terminal that someone is looking at.
  const { CI: _ci, ...env } = process.env;
  const depth = stream.getColorDepth?.(env) ?? 1;
  // Inside tmux, Node stops at 256 colours even when the terminal says that it has them all.
  const level = LEVELS[depth > 1 && /truecolor|24bit/.test(env.COLORTERM ?? '') ? 24 : depth];
  const chalk = new Chalk({ level: level ?? 1 });
  const styleOf = ({ tone, color, background }: Span): ChalkInstance => {
    if (tone === 'strong') return chalk.bold;
    if (tone === 'inverse') return chalk.inverse;
    if (!level) return tone === 'accent' ? chalk.bold : chalk;
    if (color) return background ? chalk.hex(color).bgHex(background) : chalk.hex(color);
    const shade = tone && COLORS[tone];
    return shade ? (level > 1 ? chalk.ansi256(shade.mid) : chalk[shade.basic]) : chalk;
  };
  return (line) => line.map((part) => styleOf(part)(part.text)).join('');
}
