import { camelCase } from '../../text/words.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { amountOf, colorOfCss, curveOf, familiesOf, millisecondsOf, pixelsOf, shadowsOf } from '../css-values.ts';
import type { Token } from '../model.ts';
import { hexOfRgba } from '../rgba.ts';
import { wholeValue } from './css-text.ts';
import { nest, placeTokens } from './nest.ts';
import { objectLiteral } from './object-literal.ts';
import { type Sheet, tokensIn } from './sheet.ts';
import { textStyleOf, weightOf } from './text-style.ts';

function webValue(token: Token): unknown {
  const { type, value, parts } = token;
  if (parts)
    return Object.fromEntries(Object.entries(parts).map(([property, part]) => [camelCase(property), part.value]));
  if (type === 'boolean') return value === 'true';
  return (type === 'number' || type === 'fontWeight') && amountOf(value)?.unit === ''
    ? amountOf(value)?.amount
    : wholeValue(token);
}

function nativeColor(css: string): string {
  const color = colorOfCss(css);
  return color ? hexOfRgba(color) : css;
}

/** React Native has no units and no lists of typefaces, and knows only sRGB. */
function nativeValue(token: Token): unknown {
  const { type, value, parts } = token;
  if (parts) {
    const { family, size, weight, height, spacing, isItalic } = textStyleOf(parts);
    const lineHeight = size && height && Number((size * height).toFixed(2));
    const fontStyle = isItalic ? 'italic' : undefined;
    return {
      fontFamily: family,
      fontSize: size,
      fontWeight: weight?.toString(),
      fontStyle,
      lineHeight,
      letterSpacing: spacing,
    };
  }
  const converters: Partial<Record<Token['type'], () => unknown>> = {
    color: () => nativeColor(value),
    dimension: () => pixelsOf(value),
    duration: () => millisecondsOf(value),
    cubicBezier: () => curveOf(value),
    fontFamily: () => familiesOf(value)[0],
    fontWeight: () => weightOf(value)?.toString(),
    shadow: () =>
      shadowsOf(value)?.map(({ lengths, color, inset }) => {
        const [offsetX, offsetY, blurRadius, spreadDistance] = lengths.map((it) => pixelsOf(it) ?? 0);
        return { offsetX, offsetY, blurRadius, spreadDistance, color: nativeColor(color), inset };
      }),
  };
  return converters[type]?.() ?? webValue(token);
}

const writerWith =
  (leaf: (token: Token) => unknown) =>
  (sheet: Sheet): string => {
    const places = placeTokens(sheet, 'DEFAULT');
    const isShared = (name: string): boolean => sheet.modes.filter((mode) => mode.name === name).length > 1;
    const modes = sheet.modes.map((mode) => {
      const key = isShared(mode.name) ? `${mode.axis}=${mode.name}` : mode.name;
      return [key, nest(tokensIn(sheet, mode), places, leaf)] as const;
    });
    return fillTemplate('tokens/tokens.ts', {
      tokens: objectLiteral(nest(sheet.tokens, places, leaf)),
      modes: modes.length > 0 && objectLiteral(new Map(modes)),
    });
  };

export const writeTypescript = writerWith(webValue);
export const writeReactNative = writerWith(nativeValue);
