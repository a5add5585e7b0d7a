import { slugify } from '../../text/words.ts';

/** A picture goes to the record that it is named after. The rest go, in order, to the records that have none. */
export function picturesFor(paths: readonly string[], titles: readonly string[]): (string | undefined)[] {
  if (!paths.length) return [];
  const byName = new Map(paths.map((path) => [path.replace(/^.*\/|\.\w+$/g, ''), path]));
  const named = titles.map((title) => byName.get(slugify(title, '')));
  const taken = new Set(named);
  const spare = paths.filter((path) => !taken.has(path));
  return named.map((path) => path ?? spare.shift());
}
