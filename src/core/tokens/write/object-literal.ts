const keyOf = (key: string): string => {
  // Written plainly, this key would set the object's prototype.
  if (key === '__proto__') return '["__proto__"]';
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
};

/** JavaScript for plain data. A Map is written as an object, in its own order. */
export function objectLiteral(value: unknown, depth: number = 0): string {
  if (Array.isArray(value)) return `[${value.map((item) => objectLiteral(item, depth)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = (value instanceof Map ? [...value] : Object.entries(value)).filter(([, it]) => it !== undefined);
  const indent = '  '.repeat(depth);
  const lines = entries.map(([key, it]) => `${indent}  ${keyOf(key)}: ${objectLiteral(it, depth + 1)},\n`);
  return lines.length ? `{\n${lines.join('')}${indent}}` : '{}';
}
