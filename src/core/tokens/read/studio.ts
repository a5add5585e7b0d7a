import type { Layer, Selection } from '../model.ts';
import { THEME_AXIS } from '../modes.ts';
import { hasTokens, readGroups } from './groups.ts';
import { type Part, type Reading, someOf } from './reading.ts';
import { stackParts } from './stack.ts';
import { child, entriesOf, itemsOf, type Tree, textAt } from './tree.ts';

const FORMAT = 'Tokens Studio';

function aliasesIn({ value }: Tree): string[] {
  if (typeof value === 'string') return Array.from(value.matchAll(/\{([^{}.]+)[.}]/g), ([, first = '']) => first);
  return value && typeof value === 'object' ? [...value.values()].flatMap(aliasesIn) : [];
}

/** Tokens Studio's single file has a set under each top key, and its aliases leave that key out. */
export function hasSets(document: Tree): boolean {
  if (child(document, '$themes') || child(document, '$metadata', 'tokenSetOrder')) return true;
  const sets = entriesOf(document).filter(([key]) => !key.startsWith('$'));
  const inner = new Set(sets.flatMap(([, set]) => entriesOf(set).map(([key]) => key)));
  const starts = aliasesIn(document);
  const startsInside = starts.some((key) => inner.has(key)) && !starts.some((key) => child(document, key));
  return startsInside && sets.length > 0 && child(document, 'global') !== undefined && hasTokens(document);
}

/** Sets, in the order and the themes that `$metadata` and `$themes` give them. */
export function readStudio(
  sets: [string, Tree][],
  themes: Tree | undefined,
  metadata: Tree | undefined,
  reading: Reading,
): Part[] {
  const order = itemsOf(child(metadata, 'tokenSetOrder')).map(({ value }) => value);
  const place = (name: string): number => (order.includes(name) ? order.indexOf(name) : order.length);
  const parts = sets
    .toSorted(([a], [b]) => place(a) - place(b))
    .map(([name, tree]): Part => ({ format: FORMAT, name, layers: readGroups(tree, reading) }));
  const listed = itemsOf(themes);
  if (!listed.length) return stackParts(parts, false, reading);

  const axisOf = (theme: Tree): string => textAt(theme, 'group') || THEME_AXIS;
  const stateOf = (theme: Tree, { name }: Part): string => textAt(theme, 'selectedTokenSets', name) ?? 'disabled';
  const presets: Selection = {};
  const layersThatAre = (state: string): Layer[] =>
    parts.flatMap((part) =>
      listed
        .filter((theme) => stateOf(theme, part) === state)
        .flatMap((theme) => {
          const hasChoice = listed.some((other) => other !== theme && axisOf(other) === axisOf(theme));
          const when = hasChoice ? { [axisOf(theme)]: textAt(theme, 'name') ?? '' } : {};
          return part.layers.map((layer) => ({ ...layer, when: { ...layer.when, ...when } }));
        }),
    );
  for (const theme of listed) {
    const name = textAt(theme, 'name') ?? '';
    if (/^light$/i.test(name) || !presets[axisOf(theme)]) presets[axisOf(theme)] = name;
    const absent = entriesOf(child(theme, 'selectedTokenSets'))
      .filter(([set, { value }]) => value !== 'disabled' && !parts.some((part) => part.name === set))
      .map(([set]) => set);
    if (absent.length) reading.warn(theme, `The theme ${name} uses sets that are not there: ${someOf(absent)}.`);
  }
  const unused = parts.filter((part) => listed.every((theme) => stateOf(theme, part) === 'disabled'));
  const names = someOf(unused.map(({ name }) => name));
  if (unused.length) reading.warn(themes ?? {}, `No theme uses ${names}, so the tokens there give way to all others.`);
  const layers = [...unused.flatMap((part) => part.layers), ...layersThatAre('source'), ...layersThatAre('enabled')];
  return [{ format: FORMAT, name: 'themes', layers, presets }];
}
