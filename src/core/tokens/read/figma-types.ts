import type { TokenType } from '../model.ts';
import { child, itemsOf, type Tree } from './tree.ts';

const UNITLESS = /opacity|alpha|z-?index|ratio|scale[-_ ]?factor|columns|count/i;

/** Figma has only numbers and strings. Where a variable may be used, or else its name, says what it measures. */
export function typeOfVariable(kind: string, name: string, scopes: readonly string[]): TokenType | undefined {
  const about = `${scopes.length === 1 ? scopes[0] : ''} ${name}`;
  if (/^color$/i.test(kind)) return 'color';
  if (/^boolean$/i.test(kind)) return 'boolean';
  if (/weight/i.test(about)) return 'fontWeight';
  if (/^(string|text)$/i.test(kind)) return /family|typeface/i.test(about) ? 'fontFamily' : undefined;
  if (!/^(float|number)$/i.test(kind)) return undefined;
  return /duration|delay/i.test(name) ? 'duration' : UNITLESS.test(about) ? 'number' : 'dimension';
}

/** For a token of Figma's own DTCG export. */
export function figmaType(token: Tree, name: string, typeName: string | undefined): TokenType | undefined {
  const extensions = child(token, '$extensions');
  if (!typeName || !child(extensions, 'com.figma.variableId')) return undefined;
  const scopes = itemsOf(child(extensions, 'com.figma.scopes')).map(({ value }) => String(value));
  return typeOfVariable(typeName, name, scopes);
}
