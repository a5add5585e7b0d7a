import { Parser } from 'expr-eval-fork';
import { colorOfCss, rounded, splitValue } from '../css-values.ts';
import type { Declaration, TokenType } from '../model.ts';
import { hexOfRgba, mixColors, rgbCss, withLightness } from '../rgba.ts';
import { textPartCss, weightCss } from './json-values.ts';
import { bracePieces } from './pieces.ts';
import { child, type Tree, textAt } from './tree.ts';

const parser = new Parser({
  allowMemberAccess: false,
  operators: { assignment: false, fndef: false, factorial: false },
});
const FUNCTIONS = /\b(round(To)?|floor|ceil|abs|min|max|sqrt|pow)\b/g;
const UNIT = /(?<=[\d.])(px|rem|em|ms|s|%)/g;

/** Works out Tokens Studio's arithmetic, such as `8px * 1.5`. What is not arithmetic stays as it is. */
function calculate(text: string): string {
  const bare = text.replace(UNIT, '');
  const isSum = /^[\d\s.+\-*/^(),]+$/.test(bare.replace(FUNCTIONS, '')) && /[*/^+(]|[\d)]\s*-\s|\d-\d/.test(bare);
  if (!isSum || text.length > 500) return text;
  const units = new Set(text.match(UNIT));
  if (units.size > 1) return /^(min|max)\(/.test(text) ? text : `calc(${text})`;
  try {
    const result = parser.evaluate(bare);
    return Number.isFinite(result) ? `${rounded(result)}${[...units].join('')}` : text;
  } catch {
    // Several values side by side, as in a padding: only a space between two operands divides them.
    const items = text.split(/(?<=[\w%)])\s+(?=[\w(.]|-\S)/);
    return items.length > 1 ? items.map(calculate).join(' ') : text;
  }
}

/** Tokens Studio writes `rgba({color.black}, 0.5)`, which is not CSS once the alias is followed. */
function fadeColors(text: string): string {
  return text.replace(/rgba?\(\s*(#\w+|[a-z]+\([^()]*\))\s*,\s*([\d.]+)(%?)\s*\)/gi, (whole, inner, alpha, percent) => {
    const color = colorOfCss(inner);
    return color ? rgbCss(color, rounded(alpha / (percent ? 100 : 1))) : whole;
  });
}

function finishValue(text: string, type: TokenType | undefined, typeName: string | undefined): string {
  if (type === 'fontWeight') return weightCss(text);
  if (type === 'string' || type === 'fontFamily' || type === 'typography') return text;
  if (type === 'color' || type === 'shadow' || type === 'border' || /^rgb/.test(text)) return fadeColors(text);
  const value = calculate(text);
  if (typeName === 'letterSpacing' && value.endsWith('%')) return textPartCss('letter-spacing', value);
  if (/^line-?heights?$/i.test(typeName ?? '')) return textPartCss('line-height', value);
  if (typeName === 'opacity') return value.replace(/^([\d.]+)%$/, (_, share) => String(rounded(share / 100)));
  if (type !== 'dimension' || !/^[-\d. ]+$|\d \d/.test(value)) return value;
  return splitValue(value, ' ')
    .map((word) => (Number.isFinite(Number(word)) ? `${word}px` : word))
    .join(' ');
}

type Finish = NonNullable<Declaration['finish']>;

function modified(text: string, modifier: Tree, read: Parameters<Finish>[1]): string {
  const setting = (key: string): string => read(bracePieces(textAt(modifier, key) ?? ''));
  const color = colorOfCss(text);
  const amount = Math.min(1, Math.max(0, Number(calculate(setting('value')))));
  if (!color || Number.isNaN(amount)) return text;
  const [kind, space] = [textAt(modifier, 'type'), textAt(modifier, 'space') ?? 'lch'];
  if (kind === 'alpha') return rgbCss(color, rounded(amount));
  if (kind !== 'mix') return hexOfRgba(withLightness(color, kind === 'darken' ? -amount : amount, space));
  return hexOfRgba(mixColors(color, colorOfCss(setting('color')) ?? color, amount, space));
}

/** What is left to do for a token from a JSON file once its aliases are followed. */
export function finishFor(token: Tree, type: TokenType | undefined, typeName: string | undefined): Finish {
  const modifier = child(token, '$extensions', 'studio.tokens', 'modify');
  const alpha = child(token, 'alpha')?.value;
  return (text, read) => {
    const value = finishValue(text, type, typeName);
    if (modifier) return modified(value, modifier, read);
    const color = typeof alpha === 'number' && alpha < 1 ? colorOfCss(value) : undefined;
    return color ? rgbCss(color, Number(alpha)) : value;
  };
}
