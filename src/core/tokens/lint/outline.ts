import type { ChildNode } from 'postcss';

/** As much of a stylesheet as the linter needs. Offsets are in the stylesheet's own text. */
export type Outline =
  | { property: string; value: string; offset: number }
  /** A selector, or an at-rule with its `@`. One with no block has no `inside`. */
  | { heading: string; offset: number; inside?: Outline[] };

export function outlineOf(nodes: readonly ChildNode[], css: string): Outline[] {
  return nodes.flatMap((node): Outline[] => {
    const offset = node.source?.start?.offset ?? 0;
    if (node.type === 'comment') return [];
    if (node.type !== 'decl') {
      const heading = node.type === 'rule' ? node.selector : `@${node.name}${node.raws.afterName ?? ' '}${node.params}`;
      return [{ heading: heading.trim(), offset, inside: node.nodes && outlineOf(node.nodes, css) }];
    }
    // The raw value still has its comments, and so its true length.
    const raw = node.raws.value as { raw: string; scss?: string } | undefined;
    const value = (raw?.scss ?? raw?.raw ?? node.value).trim();
    const start = offset + node.prop.length + (node.raws.between?.length ?? 0);
    const own = { property: node.prop, value, offset: Math.max(start, css.indexOf(value, start)) };
    // Sass lets a declaration have a block too.
    const { nodes: nested } = node as { nodes?: ChildNode[] };
    return nested ? [own, { heading: `${node.prop}:`, offset, inside: outlineOf(nested, css) }] : [own];
  });
}

const GAP = /\s*(?:\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\/\s*)*/y;
/** Up to the next `;`, `{` or `}`, with no comment and no escape on the way. */
const PART = /([^;{}"'/\\]*(?:(?:"[^"\\\n]*"|'[^'\\\n]*'|\/(?!\*))[^;{}"'/\\]*)*)([;{}]|$)/y;
const DECLARATION = /^([\w-]+)\s*:\s*([^:!]*)(!important)?$/;

function isBalanced(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length && depth >= 0; at++) {
    if (text[at] === '(' || text[at] === '[') depth++;
    else if (text[at] === ')' || text[at] === ']') depth--;
  }
  return depth === 0;
}

/**
 * The same outline, for a stylesheet that has nothing unusual in it. Building PostCSS's tree would take a quarter of
 * the linter's time. Undefined at the first doubt, and PostCSS then reads the sheet or says what is wrong with it.
 */
export function plainOutline(css: string): Outline[] | undefined {
  const open: Outline[][] = [[]];
  for (let at = 0; at < css.length; at = PART.lastIndex) {
    GAP.lastIndex = at;
    GAP.test(css);
    const offset = GAP.lastIndex;
    PART.lastIndex = offset;
    const found = PART.exec(css);
    const siblings = open[open.length - 1];
    if (!found || !siblings) return undefined;
    const text = (found[1] ?? '').trimEnd();
    const end = found[2];
    if (!isBalanced(text)) return undefined;
    if (end === '{') {
      if (text.startsWith('--')) return undefined;
      const inside: Outline[] = [];
      siblings.push({ heading: text, offset, inside });
      open.push(inside);
    } else if (text.startsWith('@')) siblings.push({ heading: text, offset, inside: undefined });
    else if (text) {
      const parts = DECLARATION.exec(text);
      const value = parts?.[2]?.trimEnd();
      if (!parts || !value) return undefined;
      siblings.push({ property: parts[1] ?? '', value, offset: offset + text.indexOf(value, text.indexOf(':')) });
    }
    if (end === '}') open.pop();
  }
  return open.length === 1 ? open[0] : undefined;
}
