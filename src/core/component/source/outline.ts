import { Lexer, type MarkedToken, type Token } from 'marked';

/** A heading, a list item, a line of a paragraph or a row of a table, with the headings that it stands under. */
export interface Entry {
  under: string[];
  type: 'heading' | 'item' | 'line' | 'row';
  /** What it starts with: "Hover" in "**Hover**: darker". */
  term: string;
  rest: string;
  /** A row's other cells, by the headings of their columns. */
  cells: [heading: string, text: string][];
  /** The heading of a row's first column. */
  column?: string;
}

const plain = (markdown: string): string =>
  markdown
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/[*`\\]|(?<!\w)_|_(?!\w)/g, '')
    .replace(/\s+/g, ' ')
    .trim();

function split(markdown: string): Pick<Entry, 'term' | 'rest' | 'cells'> {
  const text = plain(markdown.replace(/^(\*\*[^*:]+\*\*|`[^`:]+`) (?=\w)/, '$1: ')).replace(
    /^(\d+(\.\d+)*\.?|\[[ x]\]) /,
    '',
  );
  const at = text.search(/(?<=.)(:| [-–—] | \()/);
  return {
    term: at < 0 ? text : text.slice(0, at),
    rest:
      at < 0
        ? ''
        : text
            .slice(at)
            .replace(/^(:| [-–—]) ?/, '')
            .trim(),
    cells: [],
  };
}

function entriesOf(token: MarkedToken, under: string[]): Entry[] {
  if (token.type === 'paragraph')
    return token.text.split('\n').map((line) => ({ under, type: 'line', ...split(line) }));
  if (token.type === 'blockquote') return token.tokens.flatMap((it) => entriesOf(it as MarkedToken, under));
  if (token.type === 'list') {
    return token.items.flatMap(({ text, tokens }) => {
      const item: Entry = { under, type: 'item', ...split(text.split('\n')[0] ?? '') };
      const nested = tokens.filter(({ type }: Token) => type === 'list');
      return [item, ...nested.flatMap((it) => entriesOf(it as MarkedToken, [...under, item.term]))];
    });
  }
  if (token.type !== 'table') return [];
  const [column, ...headings] = token.header.map(({ text }) => plain(text));
  return token.rows.map(([first, ...cells]) => ({
    under,
    type: 'row',
    column,
    ...split(first?.text ?? ''),
    cells: cells.map(({ text }, index): [string, string] => [headings[index] ?? '', plain(text)]),
  }));
}

/** Front matter counts as lines before the first heading. Code blocks are left out. */
export function outlineOf(markdown: string): Entry[] {
  const open: { depth: number; term: string }[] = [];
  return Lexer.lex(markdown.replace(/^---\n(.*?)\n---\n/s, '$1\n\n')).flatMap((each): Entry[] => {
    const token = each as MarkedToken;
    if (token.type !== 'heading')
      return entriesOf(
        token,
        open.map(({ term }) => term),
      );
    while ((open.at(-1)?.depth ?? 0) >= token.depth) open.pop();
    const words = split(token.text);
    const entry: Entry = { under: open.map(({ term }) => term), type: 'heading', ...words };
    open.push({
      depth: token.depth,
      term: /^(variant|state)$/i.test(words.term) && words.rest ? words.rest : words.term,
    });
    return [entry];
  });
}
