import { readFileSync } from 'node:fs';
import { Eta } from 'eta';
import { shippedFile } from '../../workspace/installation.ts';

const eta = new Eta({
  views: shippedFile('templates', 'code'),
  cache: true,
  autoEscape: false,
  autoTrim: [false, false],
  useWith: true,
});

/**
 * Templates of code are Eta, with three additions that let them read like what they write:
 * - a line that ends in `@if condition` is left out unless the condition holds;
 * - a line that holds only control code leaves no empty line behind;
 * - a value that stands alone on a line is indented as a whole, and leaves no line when it is empty.
 */
eta.readFile = (path) =>
  readFileSync(path, 'utf8')
    .replaceAll('\r\n', '\n')
    .replace(/^[ \t]*(<%(?![=~])(?:(?!%>).)*%>)\n/gms, '$1\0')
    .replace(/(?<=^|\0)([^\n\0]*?) ?@if ([^\n]+)\n/gm, '<% if ($2) { %>\0$1\n<% } %>\0')
    .replace(/(?<=^|\0)( *)<%= ((?:(?!%>).)*) %>\n/gm, "<%= indented('$1', $2) %>\0")
    .replaceAll('\0', '');

const indented = (indent: string, text: string): string =>
  text.trim() ? `${text.trimEnd().replace(/^(?=.)/gm, indent)}\n` : '';

/** Fills `templates/code/<name>.eta`. Nothing is escaped: the only names in code are kebab-case ones. */
export function fillCode(name: string, data: object): string {
  const partial = (other: string, more: object = {}): string => fillCode(other, { ...data, ...more });
  return eta.render(`${name}.eta`, { ...data, indented, partial });
}
