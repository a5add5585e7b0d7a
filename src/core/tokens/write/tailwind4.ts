import { splitValue } from '../css-values.ts';
import { aliasOf, type Token } from '../model.ts';
import { type Purpose, purposeOf, wordsOf } from '../purpose.ts';
import { block, rulesFor, safeCss, wholeValue } from './css-text.ts';
import { kebabName, keyInGroup, nameTokens, withPrefix } from './names.ts';
import { allTokens, type Sheet } from './sheet.ts';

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

const SETTINGS = /^(lineHeight|letterSpacing|fontWeight|font\w+Settings)$/;

/** The name under which Tailwind makes classes of it. */
function themeName(token: Token, sheet: Sheet): string {
  const purpose = purposeOf(token);
  const namespace = purpose === 'text-style' && !token.parts?.['font-size'] ? undefined : NAMESPACES[purpose];
  const named = (space: string, key: string): string => `--${[space, sheet.prefix, key].filter(Boolean).join('-')}`;
  const [section, key = '', setting] = token.path;
  if (ITS_OWN.test(token.name)) return token.name;
  // From a Tailwind 3 config.
  if (section === 'animation') return named('animate', wordsOf(key).join('-'));
  if (/^font(Size|Family)$/.test(section ?? '') && setting && SETTINGS.test(setting)) {
    return `${named(section === 'fontSize' ? 'text' : 'font', wordsOf(key).join('-'))}--${wordsOf(setting).join('-')}`;
  }
  if (!namespace) return `--${withPrefix(kebabName(token), sheet)}`;
  // The class p-4.5 reads --spacing-4_5.
  return named(
    namespace,
    keyInGroup(token, purpose).replace(/^(\d+)-(\d+)$/, /\d\.\d+$/.test(token.path.at(-1) ?? '') ? '$1_$2' : '$&'),
  );
}

/**
 * A `@theme` block. It is static, so that a stylesheet can use a token that no class does. A custom property keeps its
 * name, which stylesheets already use, and gets Tailwind's as an alias unless another token has that.
 */
export function writeTailwind4(sheet: Sheet): string {
  const isVariable = ({ name }: Token): boolean => name.startsWith('--') && !sheet.prefix;
  const names = nameTokens(sheet, (token) => (isVariable(token) ? `--${kebabName(token)}` : themeName(token, sheet)));
  const taken = new Set(names.values());
  const aliases = new Map<string, string>();
  for (const token of allTokens(sheet).filter(isVariable)) {
    const name = themeName(token, sheet);
    if (!taken.has(name) && taken.add(name)) aliases.set(token.name, name);
  }
  const declare = (token: Token): [string, string][] => {
    const [name = '', target, alias] = [
      names.get(token.name),
      names.get(aliasOf(token.pieces) ?? ''),
      aliases.get(token.name),
    ];
    const { 'font-size': size, ...parts } = token.parts ?? {};
    if (size)
      return [
        [name, safeCss(size.value)],
        ...Object.entries(parts).map(([key, part]): [string, string] => [`${name}--${key}`, safeCss(part.value)]),
      ];
    const whole = safeCss(wholeValue(token));
    // A variable that names itself has no value, as in --font-sans: var(--font-sans), sans-serif.
    const plain = whole.includes(`var(${name})`)
      ? splitValue(whole, ',')
          .filter((it) => it !== `var(${name})`)
          .join(', ') || whole
      : whole;
    // A media query cannot read a variable, and a class needs a whole colour.
    const pointingAt = (from: string, to: string | undefined): string =>
      to && !from.startsWith('--breakpoint') && whole === token.value ? `var(${to})` : plain;
    const own =
      isVariable(token) && !target && whole !== token.value && (alias || !name.startsWith('--color'))
        ? safeCss(token.value)
        : pointingAt(name, target);
    return [[name, own], ...(alias ? [[alias, pointingAt(alias, name)] as [string, string]] : [])];
  };
  const modes = sheet.modes.flatMap((mode) => rulesFor(mode).map((rule) => block(rule, mode.changed.flatMap(declare))));
  return [block({ selector: '@theme static' }, sheet.tokens.flatMap(declare)), ...modes].join('\n');
}
