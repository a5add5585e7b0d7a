import transliterate from '@sindresorhus/transliterate';
import { capitalise } from '../../text/words.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { amountOf, colorOfCss, curveOf, familiesOf, millisecondsOf, pixelsOf, shadowsOf } from '../css-values.ts';
import type { Token } from '../model.ts';
import { wordsOf } from '../purpose.ts';
import { nameTokens, tokenWords } from './names.ts';
import { type Sheet, tokensIn } from './sheet.ts';
import { textStyleOf, weightOf } from './text-style.ts';

const RESERVED =
  /^(assert|bool|break|case|catch|class|const|continue|default|do|double|else|enum|extends|false|final|finally|for|hashCode|if|in|is|new|noSuchMethod|null|rethrow|return|runtimeType|super|switch|this|throw|toString|true|try|var|void|while|with)$/;

const pascal = (words: readonly string[]): string => transliterate(words.map(capitalise).join('')).replace(/\W/g, '');

function identifier(token: Token): string {
  // An underscore keeps 1.5 apart from 15.
  const words = tokenWords(token).map((word, index, all) =>
    /\d$/.test(all[index - 1] ?? '') && /^\d/.test(word) ? `_${word}` : word,
  );
  const name = pascal(words).replace(/^./, (letter) => letter.toLowerCase());
  return /^[a-z]/.test(name) && !RESERVED.test(name) ? name : `token${capitalise(name)}`;
}

const dartString = (text: string): string => JSON.stringify(text).replaceAll('$', '\\$');
const dartDouble = (value: number): string => (Number.isInteger(value) ? value.toFixed(1) : String(value));
const ifAny = <T>(value: T | undefined, write: (value: T) => string): string | undefined =>
  value === undefined ? undefined : write(value);
const dartWeight = (weight: number): string =>
  `FontWeight.w${Math.min(9, Math.max(1, Math.round(weight / 100))) * 100}`;

const dartColor = (css: string): string | undefined =>
  ifAny(colorOfCss(css), ({ r, g, b, alpha }) => {
    const digits = [Math.round(alpha * 255), r, g, b].map((it) => it.toString(16).padStart(2, '0'));
    return `Color(0x${digits.join('').toUpperCase()})`;
  });

function dartShadows(css: string): string | undefined {
  const layers = shadowsOf(css)?.map(({ lengths, color, inset }) => {
    const [x, y, blur, spread] = lengths.map((it) => dartDouble(pixelsOf(it) ?? 0));
    const style = inset ? ', blurStyle: BlurStyle.inner' : '';
    return ifAny(
      dartColor(color),
      (it) =>
        `BoxShadow(color: ${it}, offset: Offset(${x}, ${y}), blurRadius: ${blur}, spreadRadius: ${spread}${style})`,
    );
  });
  return layers?.every(Boolean) ? `<BoxShadow>[${layers.join(', ')}]` : undefined;
}

function dartTextStyle(parts: NonNullable<Token['parts']>): string {
  const { family, size, weight, height, spacing, isItalic } = textStyleOf(parts);
  const settings = Object.entries({
    fontFamily: ifAny(family, dartString),
    fontSize: ifAny(size, dartDouble),
    fontWeight: ifAny(weight, dartWeight),
    fontStyle: isItalic ? 'FontStyle.italic' : undefined,
    height: ifAny(height, dartDouble),
    letterSpacing: ifAny(spacing, dartDouble),
  });
  return `TextStyle(${settings.flatMap(([name, value]) => (value ? [`${name}: ${value}`] : [])).join(', ')})`;
}

function dartValue({ type, value, parts }: Token): string | undefined {
  const converters: Partial<Record<Token['type'], () => string | undefined>> = {
    color: () => dartColor(value),
    dimension: () => ifAny(pixelsOf(value), dartDouble),
    number: () => ifAny(amountOf(value)?.amount, dartDouble),
    duration: () => ifAny(millisecondsOf(value), (it) => `Duration(milliseconds: ${Math.round(it)})`),
    cubicBezier: () => ifAny(curveOf(value), (it) => `Cubic(${it.map(dartDouble).join(', ')})`),
    fontFamily: () => ifAny(familiesOf(value)[0], dartString),
    fontWeight: () => ifAny(weightOf(value), dartWeight),
    shadow: () => dartShadows(value),
    typography: () => ifAny(parts, dartTextStyle),
    boolean: () => String(value === 'true'),
    string: () => dartString(value),
  };
  return converters[type]?.();
}

/** A class of constants, and another for each mode. */
export function writeFlutter(sheet: Sheet): string {
  const names = nameTokens(sheet, identifier, '_');
  const asText = sheet.tokens.filter((token) => dartValue(token) === undefined);
  if (asText[0])
    sheet.warn(
      `Flutter has no type for ${asText.length} of the tokens, such as ${asText[0].name}. They are strings of CSS.`,
    );
  const classOf = (mode: string, tokens: Token[]) => ({
    name: pascal([...wordsOf(sheet.prefix), 'tokens', ...wordsOf(mode)]),
    constants: tokens.map((token) => [names.get(token.name), dartValue(token) ?? dartString(token.value)]),
  });
  const classes = [classOf('', sheet.tokens), ...sheet.modes.map((mode) => classOf(mode.name, tokensIn(sheet, mode)))];
  const distinct = classes.map((it, index) =>
    classes.findIndex(({ name }) => name === it.name) < index ? { ...it, name: `${it.name}${index}` } : it,
  );
  return fillTemplate('tokens/tokens.dart', { classes: distinct });
}
