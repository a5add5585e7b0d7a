export type Theme = 'light' | 'dark';
export const THEMES: readonly Theme[] = ['light', 'dark'];

/** CSS values by custom-property name. `dark` holds only what differs from `light`. */
export type TokenTable = Record<Theme, Record<string, string>>;

const MAX_ALIAS_DEPTH = 32;

/** A token's value in a theme, with aliases followed. Undefined when it, or what it points at, is missing. */
export function tokenValue(tokens: TokenTable, name: string, theme: Theme = 'light'): string | undefined {
  let value: string | undefined = `var(${name})`;
  for (let depth = 0; depth < MAX_ALIAS_DEPTH; depth++) {
    const alias: string | undefined = value?.match(/^var\(\s*(--[\w-]+)\s*\)$/)?.[1];
    if (!alias) return value;
    value = tokens[theme][alias] ?? tokens.light[alias];
  }
  return undefined;
}

export const tokenNames = (tokens: TokenTable, prefix: string): string[] =>
  Object.keys(tokens.light).filter((name) => name.startsWith(prefix));

/** The tokens that a stylesheet reads. */
export const tokensUsedIn = (css: string): string[] =>
  [...new Set(Array.from(css.matchAll(/var\(\s*(--[\w-]+)/g), ([, name]) => name as string))].sort();

/** A length in CSS pixels, at the browser's default font size. */
export function toPixels(value: string | undefined): number | undefined {
  const [, amount, unit] = value?.match(/^(-?[\d.]+)(px|rem)?$/) ?? [];
  return amount === undefined ? undefined : Math.round(Number(amount) * (unit === 'rem' ? 16 : 1));
}
