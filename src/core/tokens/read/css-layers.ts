import { count } from '../../text/words.ts';
import type { Declaration, Layer } from '../model.ts';
import { ROOT_SPECIFICITY, type Scope } from './css-scope.ts';
import { type Reading, someOf } from './reading.ts';

export interface Entry {
  declaration: Declaration;
  scope: Scope;
  /** From importance and cascade layers: 1 for an ordinary declaration in no layer. */
  weight: number;
}

/** So that the smallest step between cascade layers outweighs any specificity. */
const WEIGHT_STEP = 1e12;

const isPlain = ({ scope }: Entry): boolean => !scope.inside && Object.keys(scope.when).length === 0;
const namesOf = (entries: readonly Entry[]): Set<string> => new Set(entries.map((it) => it.declaration.name));

function grouped(entries: readonly Entry[], keyOf: (entry: Entry) => string): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return groups;
}

/** `[data-density=compact]` is a mode when it mostly changes the page's tokens. Otherwise it is a component. */
function settleGuesses(entries: readonly Entry[]): void {
  const pageWide = namesOf(entries.filter(isPlain));
  const guesses = entries.filter(({ scope }) => scope.isGuess && !scope.inside);
  for (const group of grouped(guesses, ({ scope }) => JSON.stringify(scope.when)).values()) {
    if (group.filter(({ declaration }) => pageWide.has(declaration.name)).length * 2 >= group.length) continue;
    for (const entry of group) entry.scope = { ...entry.scope, inside: `[data-${Object.keys(entry.scope.when)}]` };
  }
}

/** Some libraries put everything on a class of their own, which the page is then given. */
function adoptWrapper(entries: readonly Entry[], reading: Reading): void {
  if (entries.some(({ scope }) => !scope.inside)) return;
  const classes = [...grouped(entries, ({ scope }) => scope.inside ?? '')].filter(([it]) =>
    /^(html)?\.[\w-]+$/.test(it),
  );
  const [selector, own] = classes.sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  if (!own?.[0]) return;
  for (const entry of own) entry.scope = { ...entry.scope, inside: undefined };
  reading.warn(
    own[0].declaration,
    `Nothing is set for the whole page, so the variables of ${selector} are the tokens.`,
  );
}

/** What holds for the whole page, as layers. What holds only inside a component is named in a warning. */
export function layersOf(entries: readonly Entry[], reading: Reading): Layer[] {
  settleGuesses(entries);
  adoptWrapper(entries, reading);
  const kept = entries.filter(({ scope }) => !scope.inside);
  const names = namesOf(kept);
  const local = entries.filter(({ scope, declaration }) => scope.inside && !names.has(declaration.name));
  if (local[0]) {
    const selectors = someOf([...new Set(local.map(({ scope }) => scope.inside ?? ''))]);
    const amount = count(namesOf(local).size, 'variable');
    reading.warn(local[0].declaration, `Left out, as not set for the whole page: ${amount} of ${selectors}.`);
  }

  // Browsers pass the usual `@supports`, so what only that declares is a default too, though the weakest.
  const isOnlySupported = ({ scope }: Entry): boolean =>
    Object.keys(scope.when).length > 0 && Object.keys(scope.when).every((axis) => /^@supports (?!not)/.test(axis));
  const defaults = kept
    .filter(isOnlySupported)
    .map((entry) => ({ ...entry, scope: { when: {}, specificity: 0 }, weight: -2 }));

  const layers: Layer[] = [];
  let lastKey = '';
  for (const { declaration, scope, weight } of [...kept, ...defaults]) {
    const rank = Math.round((weight - 1) * WEIGHT_STEP) + scope.specificity - ROOT_SPECIFICITY;
    const key = `${rank} ${JSON.stringify(scope.when)}`;
    if (key !== lastKey) layers.push({ when: scope.when, rank, declarations: [] });
    layers.at(-1)?.declarations.push(declaration);
    lastKey = key;
  }
  return layers;
}
