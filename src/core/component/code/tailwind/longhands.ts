import { list } from 'postcss';

export type Pair = [property: string, value: string];

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

/** Properties that have a value for each side, and what the one for a side is called. */
export const BOXES: Record<string, (side: string) => string> = {
  margin: (side) => `margin-${side}`,
  padding: (side) => `padding-${side}`,
  inset: (side) => side,
  'border-width': (side) => `border-${side}-width`,
  'border-style': (side) => `border-${side}-style`,
  'border-color': (side) => `border-${side}-color`,
};

const LINE_STYLE = /^(none|solid|dashed|dotted|double)$/;
const FONT = ['font-family', 'font-size', 'font-weight', 'line-height'];

/** A border or an outline, written as width, style and colour in that order. */
function line(property: string, words: string[]): Pair[] {
  const style = words.findIndex((word) => LINE_STYLE.test(word));
  if (words[0] === 'none') return [[`${property}-style`, 'none']];
  if (style < 0) return [[`${property}-width`, words.join(' ')]];
  return [
    [`${property}-width`, words[0] ?? '0'],
    [`${property}-style`, words[style] ?? 'solid'],
    [`${property}-color`, words[style + 1] ?? 'currentColor'],
  ];
}

/**
 * Tailwind orders its classes in its own way, so a shorthand cannot be left to overrule a longhand or the reverse.
 * With longhands only, two declarations compete exactly when they have the same property.
 */
export function longhands(property: string, value: string): Pair[] {
  const words = list.space(value);
  const [top = value, right = top, bottom = top, left = right] = words;
  const box = BOXES[property];
  if (box) return SIDES.map((side, index) => [box(side), [top, right, bottom, left][index] ?? top]);

  const [, spacing, axis] = property.match(/^(margin|padding)-(block|inline)$/) ?? [];
  if (spacing && words.length === 1)
    return (axis === 'block' ? ['top', 'bottom'] : ['left', 'right']).map((side) => [`${spacing}-${side}`, value]);
  if (/^(outline|border(-top|-right|-bottom|-left)?)$/.test(property))
    return line(property, words).flatMap((pair) => longhands(...pair));
  if (property === 'gap')
    return [
      ['row-gap', top],
      ['column-gap', right],
    ];
  if (property === 'font' && value === 'inherit') return FONT.map((name) => [name, value]);
  if (property === 'background' && words.length === 1 && !value.includes('gradient('))
    return [['background-color', value === 'none' ? 'transparent' : value]];
  return [[property, value]];
}

/** Puts longhands back together where they agree. */
export function shorthands(pairs: readonly Pair[]): Pair[] {
  let merged = [...pairs];
  const merge = (into: string, names: string[]): void => {
    const [first, ...others] = merged.filter(([name]) => names.includes(name));
    if (!first || others.length < names.length - 1 || others.some(([, value]) => value !== first[1])) return;
    merged = merged.filter((pair) => !others.includes(pair)).map((pair) => (pair === first ? [into, pair[1]] : pair));
  };
  for (const [name, side] of Object.entries(BOXES)) merge(name, SIDES.map(side));
  for (const name of ['margin', 'padding']) {
    merge(`${name}-inline`, [`${name}-left`, `${name}-right`]);
    merge(`${name}-block`, [`${name}-top`, `${name}-bottom`]);
  }
  merge('gap', ['row-gap', 'column-gap']);
  merge('size', ['width', 'height']);
  return merged;
}
