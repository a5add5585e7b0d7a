import type { Declaration, Layer, Selection } from '../model.ts';
import { typeOfVariable } from './figma-types.ts';
import { jsonValue, OddValue } from './json-values.ts';
import type { Part, Reading } from './reading.ts';
import { child, entriesOf, itemsOf, type Tree, textAt } from './tree.ts';

interface Variable {
  id: string;
  tree: Tree;
  /** By the name of the mode. */
  values: [mode: string, value: Tree, resolved?: Tree][];
}

interface Collection {
  name: string;
  /** The default comes first. */
  modes: string[];
  variables: Variable[];
}

const membersOf = (tree: Tree | undefined): Tree[] => [...itemsOf(tree), ...entriesOf(tree).map(([, it]) => it)];

function collectionOf(collection: Tree, variables: Tree[]): Collection {
  const listed = child(collection, 'modes');
  const modes = new Map([
    ...entriesOf(listed).map(([id, name]): [string, string] => [id, String(name.value)]),
    ...itemsOf(listed).map((it): [string, string] => [textAt(it, 'modeId') ?? '', textAt(it, 'name') ?? '']),
  ]);
  const preset = modes.get(textAt(collection, 'defaultModeId') ?? '');
  return {
    name: textAt(collection, 'name') ?? 'theme',
    modes: [...new Set([...(preset ? [preset] : []), ...modes.values()])],
    variables: variables.map((tree) => ({
      id: textAt(tree, 'id') ?? '',
      tree,
      values: entriesOf(child(tree, 'valuesByMode')).map(([id, value]) => [
        modes.get(id) ?? id,
        value,
        child(tree, 'resolvedValuesByMode', id, 'resolvedValue'),
      ]),
    })),
  };
}

/** The variables2json plugin repeats the variables under each mode. */
function collectionByMode(collection: Tree): Collection {
  const name = textAt(collection, 'name') ?? 'theme';
  const modes = itemsOf(child(collection, 'modes'));
  const variables = modes.flatMap((mode) =>
    itemsOf(child(mode, 'variables')).map(
      (tree): Variable => ({
        id: `${name}:${textAt(tree, 'name')}`,
        tree,
        values: [[textAt(mode, 'name') ?? '', child(tree, 'value') ?? { ...tree, value: null }]],
      }),
    ),
  );
  return { name, modes: modes.map((mode) => textAt(mode, 'name') ?? ''), variables };
}

function collectionsIn(document: Tree): Collection[] {
  const top = child(document, 'meta') ?? document;
  const variables = membersOf(child(top, 'variables'));
  const listed = membersOf(
    child(top, 'variableCollections') ?? child(top, 'collections') ?? { ...top, value: itemsOf(top) },
  );
  if (listed.some((it) => child(it, 'modes', '0', 'variables'))) return listed.map(collectionByMode);
  if (!listed.length) return child(variables[0], 'valuesByMode') ? [collectionOf(top, variables)] : [];
  return listed
    .filter((collection) => child(collection, 'modes'))
    .map((collection) => {
      const own = variables.filter((it) => textAt(it, 'variableCollectionId') === textAt(collection, 'id'));
      return collectionOf(collection, [...own, ...membersOf(child(collection, 'variables'))]);
    });
}

/** A name that two collections have gets the collection's in front. */
function namesById(collections: readonly Collection[]): Map<string, string> {
  const owners = new Map<string, Set<string>>();
  const all = collections.flatMap(({ name: owner, variables }) =>
    variables.map(({ id, tree }) => ({ id, owner, name: textAt(tree, 'name') ?? id })),
  );
  for (const { name, owner } of all) owners.set(name, (owners.get(name) ?? new Set<string>()).add(owner));
  return new Map(all.map(({ id, owner, name }) => [id, owners.get(name)?.size === 1 ? name : `${owner}/${name}`]));
}

function aliasId(value: Tree): string | undefined {
  if (textAt(value, 'type') === 'VARIABLE_ALIAS') return textAt(value, 'id');
  return child(value, 'collection') && `${textAt(value, 'collection')}:${textAt(value, 'name')}`;
}

/** Figma's variables, as its REST API and the common export plugins write them. Undefined for any other file. */
export function readFigma(document: Tree, name: string, reading: Reading): Part | undefined {
  const collections = collectionsIn(document);
  if (!collections.some(({ variables }) => variables.length)) return undefined;
  const names = namesById(collections);

  function declare({ id, tree }: Variable, value: Tree, resolved: Tree | undefined): Declaration[] {
    const name = names.get(id) ?? id;
    const scopes = itemsOf(child(tree, 'scopes')).map((scope) => String(scope.value));
    const type = typeOfVariable(textAt(tree, 'resolvedType') ?? textAt(tree, 'type') ?? '', name, scopes);
    const description = textAt(tree, 'description') || undefined;
    const token = { name, path: name.split('/'), file: value.file, line: value.line, type, description };
    const target = aliasId(value);
    reading.count(value.file);
    if (target && (names.has(target) || !resolved)) return [{ ...token, value: [{ to: names.get(target) ?? target }] }];
    const stated = target && resolved ? resolved : value;
    const isPercentage = scopes.join() === 'OPACITY' || (/opacity/i.test(name) && Number(stated.value) > 1);
    // Figma keeps numbers in single precision, so 0.1 comes out as 0.10000000149.
    const tidy =
      typeof stated.value === 'number'
        ? { ...stated, value: Number((stated.value / (isPercentage ? 100 : 1)).toPrecision(6)) }
        : stated;
    try {
      return [{ ...token, ...jsonValue(tidy, type) }];
    } catch (error) {
      if (!(error instanceof OddValue)) throw error;
      reading.warn(value, `${name} is left out: its value ${error.message}.`);
      return [];
    }
  }

  const presets: Selection = {};
  const layers = collections.flatMap(({ name: axis, modes, variables }) =>
    modes.map((mode): Layer => {
      if (modes.length > 1) presets[axis] ??= mode;
      const declarations = variables.flatMap((variable) =>
        variable.values.flatMap(([its, value, resolved]) => (its === mode ? declare(variable, value, resolved) : [])),
      );
      return { when: modes.length > 1 ? { [axis]: mode } : {}, declarations };
    }),
  );
  return { format: 'Figma variables', name, layers, presets };
}
