import { parse } from 'csv-parse/sync';
import { Problem } from '../../core/problem.ts';
import { printable } from '../../core/text/words.ts';
import { readText } from '../../core/workspace/read.ts';
import { concealUser, webAddress } from './address.ts';

const MOST_PAGES = 10_000;
const MOST_TITLE_ROWS = 4;
const COMMENT = /^(#|```|\/\/(\s|$)|sep=.$|[\s,;"]*$)/;
const HEADING = /^(page ?)?(urls?|address(es)?|pages?|paths?|links?|loc)$/i;
const ONE_A_LINE = 'Put one address or path on each line, such as https://example.com/pricing or /pricing.';

interface Row {
  line: number;
  text: string;
}

const badList = (message: string, next: string): Problem => new Problem('input', 'bad-page-list', message, next);
const tidy = (text: string): string => text.replace(/[\u200b-\u200f\ufeff]/g, '').trim();

const cellsOf = (text: string, delimiter: string): string[] =>
  (parse(text, { delimiter, relax_quotes: true, skip_records_with_error: true })[0] ?? []).map(tidy);

/** A spreadsheet is known by its heading, since a comma may just as well be part of an address. */
function withoutOtherColumns(rows: Row[]): Row[] {
  for (const [index, { text: heading }] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    if (heading.includes('/')) break;
    const delimiter = heading.match(/[,;\t]/)?.[0] ?? '\t';
    const column = cellsOf(heading, delimiter).findIndex((cell) => HEADING.test(cell));
    // Further down, a lone word such as "links" is a path.
    if (column < 0 || (index > 0 && !heading.includes(delimiter))) continue;
    return rows.slice(index + 1).map(({ line, text }) => ({ line, text: cellsOf(text, delimiter)[column] ?? text }));
  }
  return rows;
}

/** Without the bullet, the quotes, the comment or the empty cells that may surround it. */
const entryIn = (text: string): string =>
  tidy(
    tidy(text)
      .replace(/^[-*•]\s+|\s+#(\s.*|[^/!].*)?$|\t.*/g, '')
      .replace(/^[,;]+|[,;\s]+$/g, '')
      .replace(/^["'<“](.*)["'>”]$/, '$1'),
  );

function pageOf(entry: string, where: string): string {
  if (concealUser(entry) !== entry) {
    throw badList(`${where} has a password in its address.`, 'Take it out, and give --username and --password.');
  }
  const isProse = /\s/.test(entry) && !/^(https?:\/)?\/|\.x?html?$/i.test(entry);
  const hasTwo = /[\s,;]https?:\/\/|\s\//i.test(entry);
  const url = webAddress(entry);
  const isPath = !/^([a-z][\w+.-]*:|\/\/|[[{<])/i.test(entry);
  if (!isProse && !hasTwo && (url || isPath)) return url?.href ?? entry.replaceAll('\\', '/');
  throw badList(`${where} is not one address or path: "${printable(entry).slice(0, 80)}".`, ONE_A_LINE);
}

/** The addresses and paths of a file, once each and in its order. */
export function readPageList(path: string): string[] {
  const content = readText(path);
  if (content === undefined) {
    throw new Problem('input', 'no-such-file', `There is no page list at ${path}.`, 'Check the path after --pages.');
  }
  const rows = content
    .split('\n')
    .map((text, index) => ({ line: index + 1, text }))
    .filter(({ text }) => !COMMENT.test(tidy(text)));
  const pages = new Set(
    withoutOtherColumns(rows).flatMap(({ line, text }) => {
      const entry = entryIn(text);
      return entry && !entry.startsWith('#') ? [pageOf(entry, `Line ${line} of ${path}`)] : [];
    }),
  );
  if (!pages.size) throw badList(`${path} lists no page.`, ONE_A_LINE);
  if (pages.size <= MOST_PAGES) return [...pages];
  throw badList(`${path} lists ${pages.size} pages, and the most is ${MOST_PAGES}.`, 'Split it into several lists.');
}
