/** One property with its value, in whatever syntax. */
export interface Statement {
  property: string;
  /** As it is written. */
  value: string;
  /** Where the value starts in its file. */
  offset: number;
  /** `number` is a bare number in a JSX style, which stands for pixels. `native` is for a renderer with no `var()`, such as React Native. */
  syntax: 'css' | 'sass' | 'inline' | 'number' | 'native' | 'tailwind';
  /** The selectors and conditions around it, or a Tailwind class's variants. */
  context: string;
  /** The same for all that style one thing: a rule, a style attribute or a list of classes. */
  rule: number | string;
  /** A Tailwind class's name before the bracket, such as `bg`. */
  utility?: string;
}

/** What a reader finds in one file. */
export interface Styles {
  statements: Statement[];
  /** Custom properties that it sets in some other way than by a statement. */
  declared: string[];
}

export const joinStyles = (parts: readonly Styles[]): Styles => ({
  statements: parts.flatMap(({ statements }) => statements),
  declared: parts.flatMap(({ declared }) => declared),
});

/** Gives the line and the column of an offset, both from 1. */
export function positionsIn(text: string): (offset: number) => { line: number; column: number } {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

/** Spaces in place of what matches, so that offsets and lines stay true. */
export const blanked = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (found) => found.replace(/[^\n]/g, ' '));
