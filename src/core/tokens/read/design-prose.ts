import { colorOfCss, familiesOf, familyCss } from '../css-values.ts';
import type { Declaration, Layer } from '../model.ts';
import { THEME_AXIS } from '../modes.ts';
import { type Reading, someOf } from './reading.ts';

const VALUE = /#[\da-f]{3,8}\b|\b(?:rgba?|hsla?|oklch|cubic-bezier)\([^()]*\)|(?<![\w.])[\d.]+(?:px|r?em|ms)\b/gi;
const GROUPS: [RegExp, string][] = [
  [/radi|round|corner|shape/i, 'rounded'],
  [/shadow|elevation|depth/i, 'shadows'],
  [/spac|layout|grid/i, 'spacing'],
  [/typo|font|type|text/i, 'typography'],
  [/motion|anima|duration|easing/i, 'motion'],
];
const FORBIDS = /\b(don.?ts?|do not|never|avoid)\b/i;
const NAMES_A_FONT = /\b(fonts?|family|typefaces?)\b(?! ?(size|weight))/i;

type Statement = [label: string, css: string];

const valuesIn = (text: string): string[] => text.match(VALUE) ?? [];
const plain = (text: string): string => text.replace(/\*\*|__|`/g, '').trim();

function familyIn(text: string): string | undefined {
  const name =
    text.match(/`([^`]+)`/)?.[1] ?? plain(text).match(/^(\p{Lu}[\p{L}\p{N} ,"'-]*?)\s*(?:$|[(;.—–]| - )/u)?.[1];
  return name && familiesOf(name).map(familyCss).join(', ');
}

/** A value in backticks is taken whole, since it may be a shadow. */
function valueIn(text: string): string | undefined {
  const quoted = text.match(/`([^`]+)`/)?.[1] ?? '';
  return valuesIn(quoted).length ? quoted.replace(/^[\w-]+:\s*|;$/g, '') : valuesIn(text)[0];
}

/** `- **Primary** (#0a5): buttons`, or a scale such as `- Steps: 4px, 8px`. */
function inListItem(row: string, heading: string): Statement[] {
  const item = row.match(/^\s*(?:[-*+]|\d+\.)\s+(.*)/)?.[1]?.replace(/\*\*|__/g, '') ?? '';
  const [, label = '', rest = ''] = item.match(/^([^:(#—–]{1,60}?)\s*(?:[:—–]|(?=[(#])| - )(.*)$/) ?? [];
  const values = valuesIn(rest);
  if (values.length > 2 && /^[\s,/`]*$/.test(rest.replace(VALUE, '')))
    return values.map((css, index) => [`${label} ${index + 1}`, css]);
  const isFont = NAMES_A_FONT.test(`${label} ${heading}`) || (/typography/i.test(heading) && /^\s*`/.test(rest));
  const css = isFont && !values.length ? familyIn(rest) : valueIn(rest);
  return css ? [[isFont && !values.length && !NAMES_A_FONT.test(label) ? `${label} font family` : label, css]] : [];
}

/** With several values in a row, each is named by its column too. */
function inTableRow([label = '', ...cells]: string[], columns: string[]): Statement[] {
  const found = cells.flatMap((cell, index): Statement[] => {
    const column = plain(columns[index + 1] ?? '');
    const number = /weight|height/i.test(column) ? plain(cell).match(/^[\d.]+(?![\w.])/)?.[0] : undefined;
    const family = NAMES_A_FONT.test(column) && !valuesIn(cell).length ? familyIn(cell) : undefined;
    const css = family ?? number ?? valueIn(cell);
    return css ? [[family ? 'font family' : column, css]] : [];
  });
  return found.map(([column, css]) => [
    found.length > 1 || column === 'font family' ? `${label} ${column}` : label,
    css,
  ]);
}

/** The tokens that a DESIGN.md states in its lists and tables. Lines with other values are named in a warning. */
export function readProse(lines: readonly string[], file: string, reading: Reading): Layer[] {
  const [light, dark] = [new Map<string, Declaration>(), new Map<string, Declaration>()];
  const headings: string[] = [];
  const unread: string[] = [];
  let columns: string[] | undefined;
  for (const [index, row] of lines.entries()) {
    const [, level, title] = row.match(/^(#{1,6})\s+(.*)/) ?? [];
    if (level) headings.splice(Math.min(headings.length, level.length - 1), 9, title ?? '');
    const cells = row.trim().startsWith('|') ? row.split('|').slice(1) : undefined;
    const isHeader = cells && !columns;
    columns = cells && (columns ?? cells);
    const heading = headings.at(-1) ?? '';
    if (isHeader || row.length > 2000 || FORBIDS.test(`${heading} ${row.split(/[:|(]/)[0]}`)) continue;

    const place = { file, line: index + 1 };
    const statements = cells && columns ? inTableRow(cells, columns) : inListItem(row, heading);
    const taken = statements.map(([, css]) => css).join(' ');
    // "56px (3.5rem)" says one thing twice.
    if (valuesIn(row.replace(/(?<=px|rem)\s*\([^()]*\)/g, '')).some((css) => !taken.includes(css)))
      unread.push(String(place.line));
    const about = headings.map((it) => GROUPS.find(([pattern]) => pattern.test(it))?.[1]).findLast(Boolean);
    const into = headings.slice(1).some((it) => /\bdark\b/i.test(it) && !/light/i.test(it)) ? dark : light;
    for (const [label, css] of statements) {
      const path = [
        colorOfCss(css) ? 'colors' : (about ?? 'sizes'),
        label
          .toLowerCase()
          .match(/[\p{L}\p{N}]+/gu)
          ?.join('-') ?? 'value',
      ];
      const name = path.join('.');
      const earlier = into.get(name);
      if (!earlier) into.set(name, { name, path, value: [css], ...place });
      else if (earlier.value[0] !== css)
        reading.warn(place, `${plain(label)} has another value on line ${earlier.line}, which is used.`);
      reading.count(file);
    }
  }
  if (unread.length)
    reading.warn({ file }, `Values that have no name of their own are left out, on these lines: ${someOf(unread)}.`);
  const inDark = dark.size ? [{ when: { [THEME_AXIS]: 'dark' }, declarations: [...dark.values()] }] : [];
  return [{ when: {}, declarations: [...light.values()] }, ...inDark];
}
