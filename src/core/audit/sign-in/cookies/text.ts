import { type Entry, secondsOf } from './entry.ts';

const HTTP_ONLY = /^#HttpOnly_/;
const NETSCAPE_LINE = /^(\S+)\t(true|false)\t([^\t]*)\t(true|false)\t([-\d.e+]*)\t([^\t]*)(?:\t([^\t]*))?$/i;
/** The same, after an editor has turned the tabs into spaces. */
const SPACED_LINE = /^(\S+)\s+(true|false)\s+(\S+)\s+(true|false)\s+(-?[\d.]+) +(\S+)(?: +(.*))?$/i;

const linesOf = (text: string) =>
  text
    .split('\n')
    .map((line, index) => ({ line: line.trim(), place: `line ${index + 1}` }))
    .filter(({ line }) => line && (!line.startsWith('#') || HTTP_ONLY.test(line)));

/** A cookies.txt, as curl, wget and extensions write it. Undefined when no line has that shape. */
export function netscapeEntries(text: string): Entry[] | undefined {
  const entries = linesOf(text).map(({ line, place }): Entry => {
    const fields = line.replace(HTTP_ONLY, '');
    const [, host, isShared = '', path, secure = '', expiry, name, value = ''] =
      fields.match(NETSCAPE_LINE) ?? fields.match(SPACED_LINE) ?? [];
    const domain = /true/i.test(isShared) ? host?.replace(/^\.?/, '.') : host;
    const flags = { secure: /true/i.test(secure), httpOnly: HTTP_ONLY.test(line) };
    return { place, name, value, domain, path, expires: secondsOf(expiry), ...flags };
  });
  return entries.some(({ name }) => name) ? entries : undefined;
}

/** `a=1; b=2`, with or without `Cookie:` in front. Undefined when it has no such pair. */
export function headerEntries(text: string): Entry[] | undefined {
  const pairs = linesOf(text).flatMap(({ line }) =>
    line
      .replace(/^(["'])(.*)\1$/, '$2')
      .replace(/^cookie:\s*/i, '')
      .split(';')
      .filter((pair) => pair.trim()),
  );
  const entries = pairs.map((pair, index): Entry => {
    const [, name, value] = pair.trim().match(/^([^\s=,"<>]+)\s*=\s*(.*)$/) ?? [];
    return { place: `part ${index + 1}`, name, value };
  });
  return entries.some(({ name }) => name) ? entries : undefined;
}
