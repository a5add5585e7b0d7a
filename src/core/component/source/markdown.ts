import { STATES } from '../brief.ts';
import { NAME, toName } from '../names.ts';
import type { ComponentState } from '../plan.ts';
import { type Entry, outlineOf } from './outline.ts';

export interface StatedColor {
  variant?: string;
  state: ComponentState;
  property: 'background' | 'color' | 'border-color';
  text: string;
}

/** What a spec in Markdown says, as far as it can be told. */
export interface WrittenSpec {
  title?: string;
  startsFrom?: string;
  where?: string;
  platform?: string;
  variants: string[];
  sizes: string[];
  /** A state with no variant is stated for all. */
  states: { variant?: string; state: ComponentState }[];
  /** What it lists as states, and Draftline does not know. */
  otherStates: string[];
  colors: StatedColor[];
}

const STATE_WORDS: Record<ComponentState, RegExp> = {
  resting: /^(rest(ing)?|default|idle|normal|base|enabled)$/,
  hover: /^(hover(ed)?|mouse-?over)$/,
  focus: /^(focus(s?ed)?|focus-visible|keyboard-focus)$/,
  active: /^(active|press(ed)?)$/,
  disabled: /^(disabled|inactive)$/,
  loading: /^(loading|busy|pending)$/,
  error: /^(error|invalid)$/,
  empty: /^(empty|placeholder|no-data)$/,
  selected: /^(selected|checked|current|on)$/,
  'read-only': /^read-?only$/,
};
const SIZE_WORDS = {
  sm: /^(sm?|small|compact|dense)$/,
  md: /^(md?|medium|default|regular|base)$/,
  lg: /^(lg?|large)$/,
};
const PROPERTY_WORDS = [
  ['border-color', /^(border|stroke)(-colou?r)?$/],
  ['background', /^(background|bg|fill)(-colou?r)?$/],
  ['color', /^((text|label|fg|foreground)(-colou?r)?|colou?r)$/],
] as const;

const TOPICS = {
  variant: /^(variants?|variations?)$/,
  size: /^sizes?$/,
  state: /^((interactive|interaction|data)-)?states?$/,
};

/** An "error" here is a part, and a "disabled" is a prop: neither says how a state looks. */
const OTHER_TOPICS = /^(anatomy|parts|props|api|filled-in|what-changed)$/;

const statesIn = (text: string): ComponentState[] =>
  text
    .split('/')
    .flatMap((word) => STATES.filter((state) => STATE_WORDS[state].test(toName(word).replace(/-state$/, ''))));
const listed = (text: string): string[] =>
  text
    .replace(/\([^()]*\)/g, '')
    .split(/[,;|/]| and | or /)
    .map(toName)
    .filter(Boolean);
const propertyOf = (text: string) => PROPERTY_WORDS.find(([, pattern]) => pattern.test(toName(text)))?.[0];
const unnumbered = (text: string): string => toName(text).replace(/^\d+-/, '');

/** What the spec lists under a topic: after "Variants:", in a column so headed, or straight under such a heading. */
function termsOf(entries: readonly Entry[], topic: RegExp): string[] {
  const isTopic = (text: string | undefined): boolean => topic.test(unnumbered(text ?? ''));
  const terms = entries.flatMap(({ under, type, term, rest, column, cells }) => {
    if (type === 'row' && isTopic(column)) return listed(term);
    if (isTopic(term)) return listed(rest || (cells[0]?.[1] ?? ''));
    if (!isTopic(under.at(-1))) return [];
    if (type === 'row') return Object.values(TOPICS).some((it) => it.test(toName(column ?? ''))) ? [] : listed(term);
    if (type !== 'line') return listed(term);
    const words = rest ? [] : listed(term);
    return words.length > 1 && words.every((word) => word.split('-').length < 3) ? words : [];
  });
  return [...new Set(terms.map((term) => term.replace(/-(variant|size|state)$/, '')))].filter(
    (term) => !Object.values(TOPICS).some((it) => it.test(term)),
  );
}

/** "background #fff, text: gray-900" */
const pairsIn = (text: string): [string, string][] =>
  text.split(/[,;](?![^(]*\))/).flatMap((piece) => {
    const [, key, value] = piece.trim().match(/^([a-z]+(?:[ -]colou?r)?):? (.+)$/i) ?? [];
    return key && value ? [[key, value.replace(/\.$/, '')]] : [];
  });

function readEntry(entry: Entry, variants: readonly string[]): Pick<WrittenSpec, 'states' | 'colors'> {
  const { under, term, rest, cells } = entry;
  const variantIn = (text: string): string | undefined =>
    variants.find((it) => toName(text.split(',')[0] ?? '').replace(/-variant$/, '') === it);
  const isStateList = TOPICS.state.test(toName(entry.column ?? under.at(-1) ?? ''));
  const named = isStateList && statesIn(term).length ? undefined : variantIn(term);
  const variant = named ?? under.slice(1).map(variantIn).findLast(Boolean);
  const own = TOPICS.state.test(toName(term)) ? listed(rest).flatMap(statesIn) : named ? [] : statesIn(term);
  const around = under
    .slice(1)
    .filter((it) => !variantIn(it))
    .flatMap(statesIn)
    .at(-1);
  const isAboutVariant = named !== undefined || (propertyOf(term) !== undefined && variantIn(under.at(-1) ?? ''));
  const state = own[0] ?? around ?? (isAboutVariant ? 'resting' : undefined);
  const given = cells.filter(([, text]) => /[\p{L}\p{N}✓✔]/u.test(text) && !/^(n\/a|tbd|todo|no|same)$/i.test(text));
  const byColumn = given.flatMap(([heading, text]) => statesIn(heading).map((it) => ({ state: it, text })));
  const color = (it: ComponentState | undefined, key: string, text: string): StatedColor[] => {
    const property = propertyOf(key);
    return it && property && text ? [{ variant, state: it, property, text }] : [];
  };
  return {
    states: [...own, ...byColumn.map((it) => it.state)].map((it) => ({ variant, state: it })),
    colors: [
      ...[...given, ...pairsIn(rest), [term, rest] as const].flatMap(([key, text]) => color(state, key, text)),
      ...byColumn.flatMap((it) => color(it.state, term, it.text)),
    ],
  };
}

export function readWrittenSpec(markdown: string): WrittenSpec {
  const entries = outlineOf(markdown);
  const field = (pattern: RegExp): string | undefined => {
    const found = entries.find(({ term, rest, cells }) => pattern.test(toName(term)) && (rest || cells.length === 1));
    return found && (found.rest || found.cells[0]?.[1]);
  };
  const heading = entries.find(({ type }) => type === 'heading');
  const variants = termsOf(entries, TOPICS.variant).filter((name) => NAME.test(name));
  const found = entries
    .filter((entry) => entry !== heading && !entry.under.some((it) => OTHER_TOPICS.test(unnumbered(it))))
    .map((entry) => readEntry(entry, variants));
  const stateTerms = termsOf(entries, TOPICS.state).filter((term) => !variants.includes(term) && !propertyOf(term));
  const plainlyListed = entries.filter(
    ({ type, under }) =>
      type === 'line' &&
      TOPICS.state.test(unnumbered(under.at(-1) ?? '')) &&
      !under.some((it) => variants.includes(toName(it))),
  );
  const title = entries.find(({ term, under }) => /^(component|name|title)$/i.test(term) && !under.length)?.rest;
  const words = [title, heading?.term, heading?.rest].map((it) =>
    toName(it ?? '')
      .replace(/(^|-)(component|design|spec|specification)(?=-|$)/g, '')
      .replace(/^-/, ''),
  );
  return {
    title: words.find((it) => NAME.test(it) && !Object.values(TOPICS).some((topic) => topic.test(it))),
    startsFrom: field(/^(starts-from|based-on)$/),
    where: field(/^(where|appears(-in)?|where-it-appears|used-(in|on)|context)$/),
    platform: field(/^platforms?$/),
    variants,
    sizes: [
      ...new Set(
        termsOf(entries, TOPICS.size).map(
          (term) => Object.entries(SIZE_WORDS).find(([, pattern]) => pattern.test(term))?.[0] ?? term,
        ),
      ),
    ],
    states: [
      ...found.flatMap(({ states }) => states),
      ...plainlyListed.flatMap(({ term }) => listed(term).flatMap(statesIn)).map((state) => ({ state })),
    ],
    otherStates: stateTerms.filter((term) => !statesIn(term).length),
    colors: found.flatMap(({ colors }) => colors),
  };
}
