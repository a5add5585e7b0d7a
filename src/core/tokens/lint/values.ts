import { colorsNamed } from 'culori/fn';
import parseValue, { type FunctionNode, type Node } from 'postcss-value-parser';

export type LintKind = 'color' | 'length' | 'easing' | 'duration' | 'undefined-variable';

export interface LintFinding {
  file: string;
  line: number;
  /** As it is written; for `undefined-variable`, the variable's name. */
  value: string;
  kind: LintKind;
  property: string;
}

export interface Suspect extends Pick<LintFinding, 'value' | 'kind'> {
  /** Where it is in the value. */
  offset: number;
  length: number;
  /** It is what a `var()` falls back on. */
  isFallback: boolean;
}

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)$/;
const EASING_FUNCTION = /^(cubic-bezier|linear|steps)$/;
const EASING_WORD = /^(ease(-in)?(-out)?|step-(start|end))$/;
const FIXED_LENGTH = /^(px|rem|pt|pc|in|cm|mm|q)$/;
const TAKES_EASING = /^--|transition|animation/;
// In these a word such as "red" or "tan" is a name that the author chose.
const TAKES_NAMES = /font|family|animation|transition|grid|container|counter|list-style|timeline|anchor|^page$|^@/;

const isVariable = (node: Node): boolean => node.type === 'function' && node.value.toLowerCase() === 'var';

function kindOfWord(word: string, property: string): LintKind | undefined {
  if (HEX.test(word) || (Object.hasOwn(colorsNamed, word) && !TAKES_NAMES.test(property))) return 'color';
  if (EASING_WORD.test(word) && TAKES_EASING.test(property)) return 'easing';
  const amount = parseValue.unit(word);
  if (!amount || Number(amount.number) === 0) return undefined;
  if (FIXED_LENGTH.test(amount.unit)) return 'length';
  return amount.unit === 's' || amount.unit === 'ms' ? 'duration' : undefined;
}

function kindOfFunction({ value, nodes }: FunctionNode): LintKind | undefined {
  const name = value.toLowerCase();
  const parts = nodes.filter(({ type }) => type === 'word' || type === 'function');
  if (EASING_FUNCTION.test(name)) return parts.some(isVariable) ? undefined : 'easing';
  if (!COLOR_FUNCTION.test(name) || parts[0]?.value.toLowerCase() === 'from') return undefined;
  // A token for the opacity alone leaves the colour raw.
  const channels = parts.slice(0, name === 'color' ? 4 : 3);
  return /var\(|\$/i.test(parseValue.stringify(channels)) ? undefined : 'color';
}

function collect(nodes: readonly Node[], property: string, isFallback: boolean, suspects: Suspect[]): void {
  const note = (kind: LintKind | undefined, text: string, offset: number): void => {
    if (kind) suspects.push({ kind, value: text.replace(/\s+/g, ' '), offset, length: text.length, isFallback });
  };
  for (const node of nodes) {
    // Outside calc() the parser leaves `2*4px` as one word.
    let offset = node.sourceIndex;
    for (const word of node.type === 'word' ? node.value.split('*') : []) {
      note(kindOfWord(word.toLowerCase(), property), word, offset);
      offset += word.length + 1;
    }
    if (node.type !== 'function' || /^(url|theme|map[-.]get)$/i.test(node.value)) continue;
    if (isVariable(node) && !node.nodes.some(({ type }) => type === 'div')) {
      note('undefined-variable', node.nodes.find(({ type }) => type === 'word')?.value ?? 'var()', offset);
    }
    const kind = kindOfFunction(node);
    if (kind) note(kind, parseValue.stringify(node), offset);
    else collect(node.nodes, property, isFallback || isVariable(node), suspects);
  }
}

/** The raw values in one declaration, and each variable that it reads with no fallback. */
export function suspectsIn(property: string, value: string): Suspect[] {
  // Most values are one word or one variable, and parsing those would take longer than all the rest.
  const [whole, word, variable] = value.match(/^([#\w.%-]+)$|^var\((--[\w-]+)\)$/) ?? [];
  if (whole) {
    const [kind, text = ''] = word
      ? [kindOfWord(word.toLowerCase(), property.toLowerCase()), word]
      : ['undefined-variable' as const, variable];
    return kind ? [{ kind, value: text, offset: 0, length: text.length, isFallback: false }] : [];
  }
  const suspects: Suspect[] = [];
  collect(parseValue(value).nodes, property.toLowerCase(), false, suspects);
  return suspects;
}
