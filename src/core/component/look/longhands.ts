import { splitValue } from '../../tokens/css-values.ts';

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
const AXES: Record<string, readonly string[]> = { inline: ['left', 'right'], block: ['top', 'bottom'] };

type Pair = [property: string, value: string];

const sidesOf = (side: string | undefined): readonly string[] => (side ? (AXES[side] ?? [side]) : SIDES);

/** Covers the shorthands that the shared sheets use, in the order in which they write them: width, style, colour. */
export function longhands(property: string, value: string): Pair[] {
  const words = splitValue(value, ' ');
  const [width = '0', style = 'none', color = 'currentColor'] = words;
  const border = property.match(/^border(?:-(top|right|bottom|left))?(?:-(color|style))?$/);
  if (border) {
    const aspects = border[2] ? { [border[2]]: value } : { width, style, color };
    return sidesOf(border[1]).flatMap((side) =>
      Object.entries(aspects).map(([aspect, it]): Pair => [`border-${side}-${aspect}`, it]),
    );
  }
  const padding = property.match(/^padding(?:-(\w+))?$/);
  if (padding) {
    return sidesOf(padding[1]).map(
      (side, index): Pair => [`padding-${side}`, words[index] ?? words[index - 2] ?? width],
    );
  }
  if (property === 'outline')
    return [
      ['outline-width', width === 'none' ? '0' : width],
      ['outline-color', color],
    ];
  if (property === 'background' || property === 'background-color')
    return [['background', value === 'none' ? 'transparent' : value]];
  return [[property, value]];
}
