import { dirname, resolve } from 'node:path';
import type { Layer, Selection } from '../model.ts';
import { readGroups } from './groups.ts';
import { parseData } from './parse-data.ts';
import { brokenAt, type Part, type Reading } from './reading.ts';
import { child, entriesOf, itemsOf, pointerKeys, type Tree, textAt } from './tree.ts';

export const isResolver = (document: Tree): boolean => Array.isArray(child(document, 'resolutionOrder')?.value);

/** A DTCG resolver: sets that always apply, and modifiers whose contexts are the modes. */
export async function readResolver(document: Tree, path: string, reading: Reading): Promise<Part> {
  const presets: Selection = {};
  const read = new Map<string, Layer[]>();

  async function fileLayers(pointer: string, at: Tree): Promise<Layer[]> {
    const [name = '', fragment] = pointer.split('#');
    if (/^[a-z]+:\/\//i.test(name)) {
      throw brokenAt(
        at,
        `${name} is on the web, and Draftline reads only files`,
        'Download it, and point to the copy.',
      );
    }
    const whole = await parseData(resolve(dirname(path), name), reading, at);
    const tree = fragment ? child(whole, ...pointerKeys(pointer)) : whole;
    if (!tree) throw brokenAt(at, `a pointer leads to nothing: ${pointer}`);
    return readGroups(tree, reading);
  }

  async function layersOf(entry: Tree, trail: string[], name: string = 'theme'): Promise<Layer[]> {
    const pointer = textAt(entry, '$ref');
    if (pointer?.startsWith('#')) {
      const [keys, chain] = [pointerKeys(pointer), [...trail, pointer]];
      if (trail.includes(pointer)) throw brokenAt(entry, `these sets go round in a circle: ${chain.join(' → ')}`);
      const target = child(document, ...keys);
      if (!target) throw brokenAt(entry, `a pointer leads to nothing: ${pointer}`);
      const own = entriesOf(entry).filter(([key]) => key !== '$ref');
      return layersOf({ ...target, value: new Map([...entriesOf(target), ...own]) }, chain, keys.at(-1));
    }
    if (pointer) {
      if (!read.has(pointer)) read.set(pointer, await fileLayers(pointer, entry));
      return read.get(pointer) ?? [];
    }
    const sources = child(entry, 'sources');
    if (Array.isArray(sources?.value)) return inOrder(sources, trail);
    const contexts = entriesOf(child(entry, 'contexts')).filter(([, { value }]) => Array.isArray(value));
    if (!contexts.length) return readGroups(entry, reading);
    const axis = textAt(entry, 'name') ?? name;
    const preset = textAt(entry, 'default') ?? contexts[0]?.[0] ?? '';
    if (!contexts.some(([mode]) => mode === preset))
      throw brokenAt(entry, `the default of ${axis}, ${preset}, is not one of its contexts`);
    presets[axis] = preset;
    const layers: Layer[] = [];
    for (const [mode, list] of contexts) {
      const own = [{ when: {}, declarations: [] }, ...(await inOrder(list, trail))];
      layers.push(...own.map((layer) => ({ ...layer, when: { ...layer.when, [axis]: mode } })));
    }
    return layers;
  }

  async function inOrder(list: Tree | undefined, trail: string[]): Promise<Layer[]> {
    const layers: Layer[] = [];
    for (const entry of itemsOf(list)) layers.push(...(await layersOf(entry, trail)));
    // Only the last use of a set counts, and sets that use each other twice over would otherwise multiply.
    return [...new Set(layers.toReversed())].reverse();
  }

  const layers = await inOrder(child(document, 'resolutionOrder'), []);
  return { format: 'DTCG resolver', name: path, layers, presets };
}
