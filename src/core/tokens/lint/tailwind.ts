import type { Statement, Styles } from './statements.ts';

/** The property that each utility sets, as far as choosing a token goes. */
const UTILITIES: [RegExp, string][] = [
  [/^(bg|from|via|to)$/, 'background'],
  [/^text$/, 'text'],
  [/^(border|divide)(-[xytrblse])?$|^(ring|outline)(-offset)?$|^(inset-ring|stroke|decoration)$/, 'border'],
  [/^(fill|caret|accent|placeholder)$/, 'color'],
  [
    /^(scroll-)?[pm][xytrblse]?$|^(gap|space|inset|translate)(-[xy])?$|^(top|right|bottom|left|start|end|indent)$/,
    'padding',
  ],
  [/^((min|max)-)?[wh]$|^(size|basis|grid-(cols|rows))$/, 'width'],
  [/^rounded(-[a-z]{1,2})?$/, 'border-radius'],
  [/^((inset|drop|text)-)?shadow$/, 'box-shadow'],
  [/^leading$/, 'line-height'],
  [/^tracking$/, 'letter-spacing'],
  [/^ease$/, 'transition-timing-function'],
  [/^(duration|delay)$/, 'transition-duration'],
];

/** `bg-[#fff]`, `[mask-size:4px]` or `bg-(--brand)`. A colon after the bracket makes it a variant. */
const ARBITRARY =
  /(?<=^|[\s"'`:!{.])(?:-?([a-z][a-z-]{0,30})-)?(?:\[([^\s[\]]{1,500})\]|\((?:[a-z-]+:)?(--[\w-]+)\))(?![\w:[(-])/g;

/** The arbitrary values among the classes in a text that starts at `offset`. */
export function tailwindStyles(text: string, offset: number): Styles {
  const statements: Statement[] = [];
  for (const { 0: whole, 1: utility, 2: inside, 3: variable, index } of /[[(]/.test(text)
    ? text.matchAll(ARBITRARY)
    : []) {
    const [, label = '', written = ''] = (inside ?? variable ?? '').match(/^([a-z-][\w-]*:)?(.*)$/) ?? [];
    const property = utility ? UTILITIES.find(([pattern]) => pattern.test(utility))?.[1] : label.slice(0, -1);
    if (!property) continue;
    statements.push({
      property,
      value: /^--[\w-]+$/.test(written)
        ? `var(${written})`
        : written.replace(/(--[\w-]+)|_/g, (_, name) => name ?? ' '),
      offset: offset + index + whole.length - 1 - written.length,
      syntax: 'tailwind',
      rule: `${offset} ${text.lastIndexOf('"', index)}`,
      utility: label ? undefined : utility,
      context:
        text
          .slice(Math.max(0, index - 100), index)
          .split(/\s/)
          .at(-1) ?? '',
    });
  }
  return { statements, declared: [] };
}
