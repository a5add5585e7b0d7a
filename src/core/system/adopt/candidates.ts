import { colorOfCss } from '../../tokens/css-values.ts';
import type { Token } from '../../tokens/model.ts';
import { type Purpose, purposeOf, wordsOf } from '../../tokens/purpose.ts';
import type { Rgba } from '../../tokens/rgba.ts';
import { isOneValue } from '../../tokens/write/css-text.ts';

/** One of the team's tokens, ready to be compared with a role. */
export interface Candidate {
  name: string;
  purpose: Purpose;
  light: string;
  dark?: string;
  color?: Rgba;
  /** The words of its name that carry meaning, each in one spelling. */
  words: string[];
}

const SAME_WORDS: Record<string, string> = {
  bg: 'background backgrounds canvas',
  fg: 'foreground text ink content copy txt',
  page: 'body app document',
  border: 'borders stroke outline line divider separator rule',
  action: 'interactive interaction cta',
  link: 'links anchor',
  button: 'btn buttons',
  muted: 'subdued weak soft dim mute',
  raised: 'elevated card panel paper layer',
  hover: 'hovered',
  inverse: 'inverted invert contrast',
  danger: 'error critical negative destructive alert',
  success: 'positive ok',
  warning: 'warn caution attention notice',
  info: 'informative information informational',
  gray: 'grey greys grays neutral neutrals',
  heading: 'headings headline title display header',
  mono: 'monospace code',
  sm: 's small',
  md: 'm medium',
  lg: 'l large',
  regular: 'normal book',
};
const SPELLING = new Map(
  Object.entries(SAME_WORDS).flatMap(([word, others]) => others.split(' ').map((it) => [it, word])),
);
const EMPTY =
  /^(colou?rs?|default|base|rest|main|root|value|sys|ref|theme|semantic|global|core|palette|tokens?|ui|basis|common)$/;
const SAYS_PURPOSE: Partial<Record<Purpose, RegExp>> = {
  'font-family': /^(fonts?|family|families|typeface|typography|stack|fg|type)$/,
  'font-size': /^(fonts?|sizes?|typography|fg|type|fs)$/,
  'font-weight': /^(fonts?|weights?|typography|fg|type)$/,
  'line-height': /^(fonts?|border|heights?|lineheight|leading|typography|fg)$/,
  radius: /^(border|radius|radii|rounded|corner|shape)$/,
  shadow: /^(box|shadows?|elevation)$/,
  easing: /^(ease|easing|motion|timing|function|transition|curve)$/,
};

/** A word that starts most names, such as `bs` or `acme`, says nothing about any of them. */
function namespaceOf(tokens: readonly Token[]): string | undefined {
  const counts = new Map<string, number>();
  for (const { name } of tokens) {
    const [first = ''] = wordsOf(name);
    counts.set(first, (counts.get(first) ?? 0) + 1);
  }
  const [word = '', amount = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  const isMeaningful = SPELLING.has(word) || word in SAME_WORDS || /^(primary|brand|accent|surface)$/.test(word);
  return amount > tokens.length * 0.3 && !isMeaningful ? word : undefined;
}

/** A text style counts as its parts. */
const withParts = (tokens: readonly Token[]): Pick<Token, 'name' | 'type' | 'value'>[] =>
  tokens.flatMap((token) => [
    token,
    ...Object.entries(token.parts ?? {}).map(([property, { value }]) => ({
      name: `${token.name}.${property}`,
      type: ({ 'font-family': 'fontFamily', 'font-weight': 'fontWeight' } as const)[property] ?? ('dimension' as const),
      value,
    })),
  ]);

/** Values that depend on the page, or that are not CSS, cannot stand for a role. */
export function candidatesOf(light: readonly Token[], dark: readonly Token[]): Candidate[] {
  const namespace = namespaceOf(light);
  const inDark = new Map(withParts(dark).map(({ name, value }) => [name, value]));
  const isUsable = (css: string): boolean => css.length < 1000 && isOneValue(css) && !/var\(|url\(|[<\\]/i.test(css);
  return withParts(light).flatMap((token): Candidate[] => {
    const { name } = token;
    const purpose = purposeOf(token);
    // A font loader sets the first of `var(--font-sans), sans-serif` only in the running app.
    const value = purpose === 'font-family' ? token.value.replace(/var\([^()]*\),\s*/g, '') : token.value;
    const color = purpose === 'color' ? colorOfCss(value) : undefined;
    if (!isUsable(value) || purpose === 'other' || (purpose === 'color' && !color)) return [];
    const all = wordsOf(name.replace(/sans[-_. ]?serif/i, 'sans'));
    const words = (all[0] === namespace && all.length > 1 && !/^\d+$/.test(all[1] ?? '') ? all.slice(1) : all)
      .map((word) => SPELLING.get(word) ?? word)
      .filter((word) => !EMPTY.test(word) && !SAYS_PURPOSE[purpose]?.test(word));
    const other = inDark.get(name);
    return [
      {
        name,
        purpose,
        light: value,
        dark: other !== value && other && isUsable(other) ? other : undefined,
        color,
        words: [...new Set(words)],
      },
    ];
  });
}

/** Its dashes or its dollar sign may be left out, since a shell makes them awkward. */
export const isCalled = (candidate: Candidate, name: string): boolean =>
  [name, `--${name}`, `$${name}`].includes(candidate.name);
