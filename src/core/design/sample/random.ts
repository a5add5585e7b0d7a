/** A number from 0 up to 1 that depends only on the keys, so adding a field leaves every other value as it was. */
export function chance(...keys: (string | number)[]): number {
  let hash = 0x811c9dc5;
  for (const letter of keys.join('\n')) hash = Math.imul(hash ^ (letter.codePointAt(0) ?? 0), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  hash = Math.imul(hash ^ (hash >>> 12), 0x297a2d39);
  return ((hash ^ (hash >>> 15)) >>> 0) / 2 ** 32;
}

/** Goes round the list, so that neighbours never repeat. */
export const cycle = <T>(items: readonly T[], index: number): T => items[index % items.length] as T;
