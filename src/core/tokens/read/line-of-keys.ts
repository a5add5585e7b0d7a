/** Searches go no further than this, so that placing every key of a huge file does not take quadratic time. */
const MAX_SEARCHED = 100_000;

/** The line of nested keys in code that was run rather than parsed: as far down as they can be found written. */
export function lineOfKeys(code: string, keys: readonly string[]): number {
  const text = code.slice(0, MAX_SEARCHED);
  let offset = 0;
  for (const key of keys) {
    const spelled = key.replace(/[^\w]/g, '\\$&');
    const pattern = new RegExp(`(?<![\\w.-])${spelled}["']?\\s*[:=]`, 'g');
    pattern.lastIndex = offset;
    offset = pattern.exec(text)?.index ?? offset;
  }
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
