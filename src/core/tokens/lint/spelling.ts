import { wrapChannels } from '../css-values.ts';
import type { SourceFile } from './css.ts';
import type { KnownToken } from './known.ts';
import type { Statement } from './statements.ts';
import type { Suspect } from './values.ts';

/** How a token is written in one place, and what that takes the place of. */
export interface Spelling {
  text: string;
  length: number;
  /** False when writing it there might not work, or might change what the page does. */
  isSafe: boolean;
}

/** Sass would have to calculate with it, and it cannot with `var()`. */
const SASS_WORK =
  /[*/+%]|\s-\s|#\{|(?<![\w-])(?!(?:var|calc|clamp|cubic-bezier|[a-z]+-gradient|translate[XY]?|(?:rgba?|hsla?)\([\d\s,.%]+\)))[\w.-]*\(/;
/** These take a colour or a length, and Tailwind cannot tell which a variable is. */
const AMBIGUOUS = /^(text|border|divide|ring|inset-ring|outline|stroke|decoration|shadow|from|via|to)(-|$)/;

function inCss(token: KnownToken, isNegative: boolean): string {
  const own = token.isTailwind3 ? `theme(${token.name.replace(/\.(\d+\.\d+)$/, '[$1]')})` : `var(${token.variable})`;
  const whole =
    token.type === 'color' && token.value[0] !== '#' ? wrapChannels(token.value)?.replace(token.value, own) : undefined;
  return isNegative ? `calc(-1 * ${own})` : (whole ?? own);
}

export function spellingOf(
  token: KnownToken,
  statement: Statement,
  suspect: Suspect,
  { file, text: code }: SourceFile,
): Spelling {
  const { syntax, value, utility, property } = statement;
  const isNegative = suspect.kind === 'length' && suspect.value.startsWith('-');
  const { length } = suspect;

  if (token.name.startsWith('$')) {
    const [map, ...keys] = token.name.split('.');
    const text = keys.length ? `map-get(${map}, ${keys.join(', ')})` : isNegative ? `(-${token.name})` : token.name;
    // Another file's variable may need an import or a namespace.
    return { length, text, isSafe: syntax === 'sass' && !keys.length && token.file === file };
  }
  const text = inCss(token, isNegative);
  if (syntax === 'tailwind') {
    const isWhole = suspect.length === value.length;
    const hint = isWhole && utility && AMBIGUOUS.test(utility) ? `${suspect.kind}:` : '';
    // Tailwind 3 cannot fade a variable, as in `bg-[#c33]/50`.
    return {
      length,
      text: hint + text.replaceAll(' ', '_'),
      isSafe: code[statement.offset + value.length + 1] !== '/',
    };
  }
  if (syntax === 'number')
    return { length: suspect.length - 'px'.length, text: `'${text}'`, isSafe: !token.isTailwind3 };
  const works =
    syntax === 'sass'
      ? property !== '@include' && !SASS_WORK.test(value.replace(/[\d.]+%/g, ''))
      : syntax === 'css' || (syntax === 'inline' && !token.isTailwind3);
  return { length, text, isSafe: works };
}
