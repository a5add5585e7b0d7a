import { amountOf, familiesOf, pixelsOf, rounded } from '../css-values.ts';
import type { Token } from '../model.ts';

/** A text style in numbers: pixels, and the line height as a multiple of the size. */
export interface TextStyle {
  family?: string;
  size?: number;
  weight?: number;
  height?: number;
  spacing?: number;
  isItalic: boolean;
}

export const weightOf = (css: string): number | undefined => ({ normal: 400, bold: 700 })[css] ?? amountOf(css)?.amount;

/** A length as a multiple of the text's size. */
function inEms(css: string, size: number | undefined): number | undefined {
  const { amount = 0, unit } = amountOf(css) ?? {};
  if (unit === '' || unit === 'em' || unit === '%') return unit === '%' ? amount / 100 : amount;
  const pixels = pixelsOf(css);
  return size && pixels !== undefined ? pixels / size : undefined;
}

export function textStyleOf(parts: NonNullable<Token['parts']>): TextStyle {
  const part = (property: string): string => parts[property]?.value ?? '';
  const size = pixelsOf(part('font-size'));
  const [height, spacing] = [inEms(part('line-height'), size), inEms(part('letter-spacing'), size)];
  return {
    family: familiesOf(part('font-family'))[0],
    size,
    weight: weightOf(part('font-weight')),
    height: height && rounded(height),
    spacing: spacing && size && rounded(spacing * size),
    isItalic: part('font-style') === 'italic',
  };
}
