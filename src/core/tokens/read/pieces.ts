import parseValue, { type Node } from 'postcss-value-parser';
import type { Piece } from '../model.ts';

/** Neighbouring texts become one. */
export function joinPieces(parts: readonly (Piece | readonly Piece[])[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of parts.flat()) {
    const last = joined.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') joined[joined.length - 1] = last + piece;
    else if (piece !== '') joined.push(piece);
  }
  return joined;
}

export const separated = (items: readonly Piece[][], separator: string): Piece[] =>
  joinPieces(items.filter(({ length }) => length).flatMap((item, index) => (index ? [separator, ...item] : item)));

function piecesOfNodes(nodes: readonly Node[]): Piece[] {
  return nodes.flatMap((node): Piece[] => {
    if (node.type !== 'function' || node.value.toLowerCase() === 'url') return [parseValue.stringify(node)];
    const [name, comma, ...rest] = node.nodes;
    if (node.value.toLowerCase() !== 'var' || !name?.value.startsWith('--')) {
      return [`${node.value}(`, ...piecesOfNodes(node.nodes), ')'];
    }
    return [{ to: name.value, fallback: comma && joinPieces(piecesOfNodes(rest)) }];
  });
}

/** CSS, with each `var()` as an alias. */
export function cssPieces(css: string): Piece[] {
  const only = css.match(/^var\((--[\w-]+)\)$/)?.[1];
  if (only) return [{ to: only }];
  return /var\(/i.test(css) ? joinPieces(piecesOfNodes(parseValue(css).nodes)) : [css];
}

/** Text from a token file, with each `{group.token}` as an alias. Style Dictionary's older aliases end in `.value`. */
export function bracePieces(written: string): Piece[] {
  // Tokens Studio once wrote $group.token.
  const text = written.includes('$') ? written.replace(/(?<=^|[\s(])\$([a-z][\w-]*(?:\.[\w-]+)+)/gi, '{$1}') : written;
  if (!text.includes('{')) return cssPieces(text);
  return joinPieces(
    text
      .split(/\{([^{}:;"]+)\}/)
      .map((part, index) => (index % 2 ? { to: part.trim().replace(/\.\$?value$/, '') } : part)),
  );
}
