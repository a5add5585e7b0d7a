import type { Pair } from './longhands.ts';

export type Version = 3 | 4;

const same = (...values: string[]) => Object.fromEntries(values.map((value) => [value, value]));
const after = (prefix: string, ...values: string[]) =>
  Object.fromEntries(values.map((value) => [value, `${prefix}-${value.replace(/^(flex|space)-/, '')}`]));

/** Utilities that mean the same in every theme, by property and value. */
const KEYWORDS: Record<string, Record<string, string>> = {
  display: { ...same('block', 'inline-block', 'flex', 'inline-flex', 'grid', 'inline-grid'), none: 'hidden' },
  position: same('static', 'relative', 'absolute', 'fixed'),
  visibility: { visible: 'visible', hidden: 'invisible' },
  'align-items': after('items', 'center', 'baseline'),
  'align-content': after('content', 'start'),
  'align-self': after('self', 'center'),
  'justify-content': after('justify', 'center', 'flex-end', 'space-between'),
  'justify-items': after('justify-items', 'center'),
  'place-items': after('place-items', 'center'),
  'place-content': after('place-content', 'center'),
  flex: { none: 'flex-none', '1': 'flex-1', '1 1 auto': 'flex-auto' },
  'flex-wrap': after('flex', 'wrap'),
  'flex-direction': { column: 'flex-col', 'row-reverse': 'flex-row-reverse' },
  overflow: after('overflow', 'hidden', 'auto'),
  'overflow-x': after('overflow-x', 'auto'),
  'overflow-y': after('overflow-y', 'auto'),
  'text-align': after('text', 'left', 'right', 'center', 'start'),
  'text-decoration': { none: 'no-underline', underline: 'underline' },
  'text-overflow': after('text', 'ellipsis'),
  'text-wrap': after('text', 'pretty', 'balance'),
  'white-space': after('whitespace', 'nowrap'),
  'font-variant-numeric': same('tabular-nums'),
  'border-style': after('border', 'solid', 'dashed'),
  'border-collapse': after('border', 'collapse'),
  'list-style': after('list', 'none'),
  appearance: after('appearance', 'none', 'auto'),
  cursor: after('cursor', 'pointer', 'default', 'progress', 'not-allowed'),
  'pointer-events': after('pointer-events', 'none', 'auto'),
  resize: { vertical: 'resize-y' },
};

/** Utilities that take any value: the prefix, and the type to name where the prefix has several meanings. */
const OPEN: Record<string, string> = {
  size: 'size',
  width: 'w',
  height: 'h',
  'min-width': 'min-w',
  'min-height': 'min-h',
  'max-width': 'max-w',
  'max-height': 'max-h',
  gap: 'gap',
  'row-gap': 'gap-y',
  'column-gap': 'gap-x',
  ...same('inset', 'top', 'right', 'bottom', 'left', 'opacity'),
  'inset-inline-start': 'start',
  'z-index': 'z',
  ...Object.fromEntries(
    Object.entries({
      '': '',
      '-inline': 'x',
      '-block': 'y',
      '-top': 't',
      '-right': 'r',
      '-bottom': 'b',
      '-left': 'l',
    }).flatMap(([side, letter]) => [
      [`margin${side}`, `m${letter}`],
      [`padding${side}`, `p${letter}`],
      [`border${side}-width`, `border${letter && `-${letter}`} length`],
      [`border${side}-color`, `border${letter && `-${letter}`}`],
    ]),
  ),
  'border-radius': 'rounded',
  'background-color': 'bg',
  color: 'text',
  'accent-color': 'accent',
  'font-size': 'text length',
  'font-weight': 'font',
  'font-family': 'font family-name',
  'line-height': 'leading',
  'letter-spacing': 'tracking',
  'outline-width': 'outline length',
  'outline-color': 'outline',
  'outline-offset': 'outline-offset',
  animation: 'animate',
  content: 'content',
};

const SIZES = { '0': '0', '100%': 'full', 'fit-content': 'fit', 'max-content': 'max', auto: 'auto' };
const NAMED_VALUES: [property: RegExp, names: Record<string, string>][] = [
  [/color$/, { transparent: 'transparent', currentColor: 'current', inherit: 'inherit' }],
  [/^(border|outline).*-(width|offset)$/, { '0': '0' }],
  [/^(size|((min|max)-)?(width|height))$/, SIZES],
  [/^(margin|padding|inset|top|right|bottom|left|(row-|column-)?gap)/, { '0': '0', auto: 'auto' }],
  [/^z-index$/, same('10', '20', '30', '40', '50')],
  [/^opacity$/, { '0': '0', '0.45': '45', '0.6': '60', '1': '100' }],
];

/** As it is written between square brackets, in a class that can stand in a string with double quotes. */
export const bracketed = (text: string): string =>
  text
    .replace(/\s*([,>])\s*/g, '$1')
    .replaceAll('"', "'")
    .replace(/\s+/g, '_');

export function utility([property, value]: Pair, version: Version): string {
  const keyword = KEYWORDS[property]?.[value];
  if (keyword) return keyword;
  if (property === 'outline-style' && value === 'solid') return version === 4 ? 'outline-solid' : 'outline';
  const [prefix, type] = OPEN[property]?.split(' ') ?? [];
  const named = NAMED_VALUES.find(([pattern]) => pattern.test(property))?.[1][value];
  if (prefix && named) return `${prefix}-${named}`;
  if (!prefix || value === 'inherit') return `[${property}:${bracketed(value)}]`;
  const hint = type ? `${type}:` : '';
  const variable = value.match(/^var\((--[\w-]+)\)$/)?.[1];
  return variable && version === 4 ? `${prefix}-(${hint}${variable})` : `${prefix}-[${hint}${bracketed(value)}]`;
}
