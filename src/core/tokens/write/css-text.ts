import { cssString, wrapChannels } from '../css-values.ts';
import type { Resolved, Token } from '../model.ts';
import { findMode } from '../modes.ts';
import { wordsOf } from '../purpose.ts';
import type { Names } from './names.ts';
import type { ModeTokens } from './sheet.ts';

/** Whether the text stays inside one declaration, whatever follows it. */
export function isOneValue(css: string): boolean {
  if (/^[\w #%.,+-]*$/.test(css)) return true;
  const bare = css.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|url\([^\s"'()\\]*\)/g, '');
  let depth = 0;
  for (const [sign] of bare.matchAll(/[()]/g)) {
    depth += sign === '(' ? 1 : -1;
    if (depth < 0) return false;
  }
  return (
    depth === 0 &&
    !/["';{}!<\\]|\/\*|\p{Cc}|url\(/iu.test(
      bare
        .replace(/\[[\w -]*\]/g, '')
        .replace(/[[\]]/g, ';')
        .replaceAll('url()', ''),
    )
  );
}

/** Text that is not CSS is written as a string. */
export const safeCss = (css: string): string => (isOneValue(css) ? css : cssString(css));

/** With its aliases as `var()`. */
export function withVariables({ value, pieces }: Resolved, names: Names): string {
  if (!isOneValue(value)) return cssString(value);
  // `-{gap}` and `{step}px` make one word, which a variable cannot be part of.
  const textAt = (index: number): string => (typeof pieces[index] === 'string' ? pieces[index] : '');
  if (
    pieces.some(
      (it, at) => typeof it === 'object' && (/[\w.#-]$/.test(textAt(at - 1)) || /^[\w.%]/.test(textAt(at + 1))),
    )
  )
    return value;
  return pieces.map((piece) => (typeof piece === 'string' ? piece : `var(${names.get(piece.to)})`)).join('');
}

/** For tools that need a colour to be a whole colour. */
export const wholeValue = ({ type, value }: Token): string => (type === 'color' && wrapChannels(value)) || value;

export type Rule = { selector: string; condition?: string };

/** Where a mode applies. Dark and light follow the system too, unless the page says which it wants. */
export function rulesFor({ axis, name }: ModeTokens): Rule[] {
  if (axis.startsWith('@')) return [{ condition: axis, selector: ':root' }];
  const [first = '', second] = name.split('+');
  if (second) {
    const [one, other] = [first, second].map((it) => `:is([data-theme=${cssString(it)}], [class~=${cssString(it)}])`);
    return [{ selector: `:root${one}${other}` }];
  }
  const scheme = ['dark', 'light'].find((it) => findMode({ name: axis, modes: [name], preset: name }, it));
  if (!scheme) return [{ selector: `[data-${wordsOf(axis).join('-') || 'mode'}=${cssString(name)}]` }];
  const other = scheme === 'dark' ? 'light' : 'dark';
  return [
    { condition: `@media (prefers-color-scheme: ${scheme})`, selector: `:root:not([data-theme], .${other})` },
    { selector: `[data-theme="${scheme}"], .${scheme}` },
  ];
}

export function block({ selector, condition }: Rule, declarations: readonly [string, string][]): string {
  const indent = condition ? '  ' : '';
  const body = declarations.map(([name, value]) => `${indent}  ${name}: ${value};\n`).join('');
  const rule = `${indent}${selector} {\n${body}${indent}}\n`;
  return condition ? `${condition} {\n${rule}}\n` : rule;
}
