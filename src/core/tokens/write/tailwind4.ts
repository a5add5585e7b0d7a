import { aliasOf, type Token } from '../model.ts';
import { type Purpose, purposeOf } from '../purpose.ts';
import { block, rulesFor, safeCss, wholeValue } from './css-text.ts';
import { kebabName, keyInGroup, nameTokens, withPrefix } from './names.ts';
import type { Sheet } from './sheet.ts';

const NAMESPACES: Partial<Record<Purpose, string>> = {
  color: 'color',
  space: 'spacing',
  size: 'spacing',
  radius: 'radius',
  'font-size': 'text',
  'text-style': 'text',
  'font-family': 'font',
  'font-weight': 'font-weight',
  'line-height': 'leading',
  'letter-spacing': 'tracking',
  shadow: 'shadow',
  easing: 'ease',
  duration: 'transition-duration',
  'border-width': 'border-width',
  breakpoint: 'breakpoint',
  opacity: 'opacity',
  'z-index': 'z-index',
};
/** Names that already mean something to Tailwind. */
const ITS_OWN = /^--(.+--|(container|inset-shadow|drop-shadow|text-shadow|blur|perspective|aspect|animate|default)-)/;

function variableFor(token: Token, sheet: Sheet): string {
  const purpose = purposeOf(token);
  const namespace = purpose === 'text-style' && !token.parts?.['font-size'] ? undefined : NAMESPACES[purpose];
  if (ITS_OWN.test(token.name)) return token.name;
  if (!namespace) return `--${withPrefix(kebabName(token), sheet)}`;
  return `--${[namespace, sheet.prefix, keyInGroup(token, purpose)].filter(Boolean).join('-')}`;
}

/** A `@theme` block. It is static, so that a stylesheet can use a token that no class does. */
export function writeTailwind4(sheet: Sheet): string {
  const names = nameTokens(sheet, (token) => variableFor(token, sheet));
  const declare = (token: Token): [string, string][] => {
    const [name = '', alias] = [names.get(token.name), names.get(aliasOf(token.pieces) ?? '')];
    const { 'font-size': size, ...parts } = token.parts ?? {};
    // A media query cannot read a variable.
    const value = alias && !name.startsWith('--breakpoint') ? `var(${alias})` : safeCss(wholeValue(token));
    if (!size) return [[name, value]];
    return [
      [name, safeCss(size.value)],
      ...Object.entries(parts).map(([key, part]): [string, string] => [`${name}--${key}`, safeCss(part.value)]),
    ];
  };
  const modes = sheet.modes.flatMap((mode) => rulesFor(mode).map((rule) => block(rule, mode.changed.flatMap(declare))));
  return [block({ selector: '@theme static' }, sheet.tokens.flatMap(declare)), ...modes].join('\n');
}
