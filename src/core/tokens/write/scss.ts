import { cssString } from '../css-values.ts';
import { aliasOf, type Token } from '../model.ts';
import { wordsOf } from '../purpose.ts';
import { safeCss, wholeValue } from './css-text.ts';
import { nameTokens, tokenWords, withPrefix } from './names.ts';
import type { Sheet } from './sheet.ts';

/** What Sass reads as CSS does. Anything else it might calculate, so that is passed through a string. */
const PLAIN = /^(?:[\w#%., -]|"[\w -]*"|(?:rgba?|hsla?|oklch|cubic-bezier)\([\d%.,/ -]+\))+$/;

function sassValue(css: string): string {
  if (css.length < 500 && PLAIN.test(css) && !/\b(null|and|or|not)\b|(^|[ ,])[#%,.-]([ ,]|$)|\d-|,$/.test(css))
    return css;
  return `string.unquote(${cssString(safeCss(css)).replaceAll('#{', '\\#{')})`;
}

/** Variables, and a map for each mode. */
export function writeScss(sheet: Sheet): string {
  const names = nameTokens(sheet, (token) =>
    withPrefix(tokenWords(token).join('-'), sheet).replace(/^(?=\d)/, 'token-'),
  );
  const taken = new Set(names.values());
  const byName = new Map(sheet.tokens.map((token) => [token.name, token]));
  const lines = new Map<string, string>();
  // Sass needs a variable to be declared before it is used.
  const declare = (token: Token): void => {
    if (lines.has(token.name)) return;
    const target = byName.get(aliasOf(token.pieces) ?? '');
    if (target) declare(target);
    const name = names.get(token.name);
    const parts = Object.entries(token.parts ?? {})
      .filter(([property]) => !taken.has(`${name}-${property}`))
      .map(([property, { value }]) => `$${name}-${property}: ${sassValue(value)} !default;\n`);
    const value = target ? `$${names.get(target.name)}` : sassValue(wholeValue(token));
    lines.set(token.name, `$${name}: ${value} !default;\n${parts.join('')}`);
  };
  for (const token of sheet.tokens) declare(token);
  const modes = sheet.modes.map(({ axis, name, changed }) => {
    const entries = changed.map((token) => {
      const value = sassValue(wholeValue(token));
      return `  "${names.get(token.name)}": ${token.value.includes(',') && token.type !== 'color' ? `(${value})` : value},\n`;
    });
    const isShared = sheet.modes.filter((other) => other.name === name).length > 1;
    return `\n$${withPrefix(['mode', ...wordsOf(isShared ? `${axis} ${name}` : name)].join('-'), sheet)}: (\n${entries.join('')}) !default;\n`;
  });
  const body = [...lines.values(), ...modes].join('');
  return body.includes('string.unquote(') ? `@use "sass:string";\n\n${body}` : body;
}
