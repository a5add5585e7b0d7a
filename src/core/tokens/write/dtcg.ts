import { aliasOf, type Token, type TokenType } from '../model.ts';
import { dtcgValue, type Reference } from './dtcg-values.ts';
import { nest, placeTokens } from './nest.ts';
import { allTokens, type Sheet } from './sheet.ts';

/** A token's value stays on one line, so that the file reads as a list. */
function toJson(value: unknown, indent: string): string {
  const lines = [...(value as Map<string, unknown>)].map(
    ([key, it]) =>
      `${indent}  ${JSON.stringify(key)}: ${it instanceof Map ? toJson(it, `${indent}  `) : JSON.stringify(it)}`,
  );
  return `{\n${lines.join(',\n')}\n${indent}}`;
}

/** Other tools take any braces for an alias, and the format has no escape for them. CSS has. */
const withoutBraces = (css: string): string => css.replaceAll('{', '\\7b ').replaceAll('}', '\\7d ');

/** One file. The format keeps modes in files of their own, so here they are in `$extensions.mode`, as Terrazzo has them. */
export function writeDtcg(sheet: Sheet): string {
  const places = placeTokens(sheet, '$root');
  const tokens = allTokens(sheet);
  const inModes = new Map<string, [mode: string, token: Token][]>(tokens.map(({ name }) => [name, []]));
  for (const { name, changed } of sheet.modes)
    for (const token of changed) inModes.get(token.name)?.push([name, token]);

  const versionsOf = (token: Token): Token[] => [token, ...(inModes.get(token.name) ?? []).map(([, it]) => it)];
  const fits = (token: Token): boolean =>
    versionsOf(token).every((it) => it.type === token.type && dtcgValue(it, () => undefined) !== undefined);
  const types = new Map(tokens.map((token): [string, TokenType] => [token.name, fits(token) ? token.type : 'string']));
  const asText = tokens.filter(({ name, type }) => types.get(name) !== type);
  if (asText[0])
    sheet.warn(
      `DTCG has no form for ${asText.length} of the values, such as that of ${asText[0].name}. They are strings.`,
    );

  const reference: Reference = ({ pieces }, type) => {
    const target = aliasOf(pieces) ?? '';
    return types.get(target) === type ? `{${places.get(target)?.join('.')}}` : undefined;
  };
  const leaf = (token: Token): Map<string, unknown> => {
    const type = types.get(token.name) ?? 'string';
    const written = (it: Token): unknown =>
      reference(it, type) ?? (type === 'string' ? withoutBraces(it.value) : dtcgValue(it, reference));
    const modes = (inModes.get(token.name) ?? []).map(([mode, it]) => [mode, written(it)]);
    const entries = {
      $type: type,
      $value: written(token),
      $description: token.description,
      $extensions: modes.length ? { mode: Object.fromEntries(modes) } : undefined,
    };
    return new Map(Object.entries(entries).filter(([, it]) => it !== undefined));
  };
  return `${toJson(nest(tokens, places, leaf), '')}\n`;
}
