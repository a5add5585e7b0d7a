import type { Layer } from '../model.ts';
import { THEME_AXIS } from '../modes.ts';
import { type Part, type Reading, someOf } from './reading.ts';

const wordsOf = (name: string): string[] => name.toLowerCase().split(/[^\p{L}\p{N}]+/u);
const isPlain = ({ when }: Layer): boolean => Object.keys(when).length === 0;
const plainNames = ({ layers }: Part): string[] =>
  layers.filter(isPlain).flatMap(({ declarations }) => declarations.flatMap((it) => (it.borrowed ? [] : [it.name])));

/** What sets one file's name apart from another's: `dark` for `color.dark` beside `color.light`. */
function difference(part: Part, other: Part): string {
  const known = new Set(wordsOf(other.name));
  const own = wordsOf(part.name).filter((word) => word && !known.has(word));
  return [...new Set(own)].join('-') || 'default';
}

const saysDark = ({ name }: Part): boolean => wordsOf(name).some((word) => word === 'dark');

/** Files that are likely to be the defaults come first, so that the others are compared with them. */
function defaultsFirst(parts: readonly Part[], isFolder: boolean): Part[] {
  const isDefault = ({ name }: Part): boolean => wordsOf(name).some((it) => /^(light|default|base|core)$/.test(it));
  const rank = (part: Part): number => (saysDark(part) ? 2 : isFolder && !isDefault(part) ? 1 : 0);
  return parts.toSorted((a, b) => rank(a) - rank(b) || (isFolder ? a.name.length - b.name.length : 0));
}

/**
 * Puts files together. A file that mostly states again what another has is a mode: always when its name says dark,
 * and in a folder whatever its name. Otherwise the later file wins.
 */
export function stackParts(parts: readonly Part[], isFolder: boolean, reading: Reading): Part[] {
  if (parts.length < 2) return [...parts];
  const owners = new Map<string, Part>();
  const changed = new Map<Part, Part>();
  for (const part of defaultsFirst(parts, isFolder)) {
    const names = plainNames(part);
    const repeated = names.filter((name) => owners.has(name));
    const other = owners.get(repeated[0] ?? '');
    if (other && repeated.length * 2 >= names.length && (isFolder || (saysDark(part) && !saysDark(other)))) {
      const mode = difference(part, other);
      const inMode = (layer: Layer): Layer => (isPlain(layer) ? { ...layer, when: { [THEME_AXIS]: mode } } : layer);
      if (mode !== 'default') {
        changed.set(part, { ...part, layers: part.layers.map(inMode) });
        continue;
      }
    }
    const file = part.layers.find(({ declarations }) => declarations.length)?.declarations[0]?.file;
    if (other && part.format !== 'CSS' && isFolder) {
      reading.warn({ file }, `Another file has ${someOf(repeated)} too. The file that is later by name wins.`);
    }
    for (const name of names) owners.set(name, part);
  }
  return [...parts.filter((part) => !changed.has(part)), ...changed.values()];
}
