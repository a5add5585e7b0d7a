import type { Token } from '../model.ts';
import { block, rulesFor, withVariables } from './css-text.ts';
import { kebabName, nameTokens, withPrefix } from './names.ts';
import type { Sheet } from './sheet.ts';

/** Custom properties. A mode repeats the aliases that it changes, so that it works on any element, not only the root. */
export function writeCss(sheet: Sheet): string {
  const names = nameTokens(sheet, (token) => `--${withPrefix(kebabName(token), sheet)}`);
  const taken = new Set(names.values());
  const declare = (token: Token): [string, string][] => {
    const name = names.get(token.name) ?? '';
    // The font shorthand has no place for letter spacing, so a text style's parts are there too.
    const parts = Object.entries(token.parts ?? {}).filter(([property]) => !taken.has(`${name}-${property}`));
    return [
      [name, withVariables(token, names)],
      ...parts.map(([property, part]): [string, string] => [`${name}-${property}`, withVariables(part, names)]),
    ];
  };
  const modes = sheet.modes.flatMap((mode) => rulesFor(mode).map((rule) => block(rule, mode.changed.flatMap(declare))));
  return [block({ selector: ':root' }, sheet.tokens.flatMap(declare)), ...modes].join('\n');
}
