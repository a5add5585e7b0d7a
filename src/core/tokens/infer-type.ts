import { amountOf, colorOfCss, curveOf, isMaths, millisecondsOf, shadowsOf, splitValue } from './css-values.ts';
import type { TokenType } from './model.ts';

const GENERIC_FAMILY = /(^|, ?)(sans-serif|serif|monospace|system-ui|cursive|ui-[a-z-]+|-apple-system)(,|$)/;
const LINE_STYLE = /^(solid|dashed|dotted|double|groove|ridge|outset)$/;
const NAMES_A_FAMILY = /family|typeface|(^|[^a-z])fonts?[^a-z]+(sans|serif|mono|body|heading|display|base|code)/i;

function typeOfWords(value: string, name: string): TokenType {
  if (shadowsOf(value)) return 'shadow';
  if (/feature|variation/i.test(name)) return 'string';
  const words = splitValue(value, ' ');
  if (words.length === 3 && words.some((word) => LINE_STYLE.test(word))) return 'border';
  if (words.some((word) => millisecondsOf(word) !== undefined) && /transition/i.test(name)) return 'transition';
  const hasSize = /(^| )[\d.]+(px|r?em|pt)[ /]/.test(value);
  if (GENERIC_FAMILY.test(value.replace(/ (?=\S+$)/, ','))) return hasSize ? 'typography' : 'fontFamily';
  return NAMES_A_FAMILY.test(name) && /^["'\p{L}]/u.test(value) && !/^(inherit|normal)$/.test(value)
    ? 'fontFamily'
    : 'string';
}

/** The type of a token whose source does not say. */
export function inferType(value: string, name: string): TokenType {
  const { unit } = amountOf(value) ?? {};
  if (unit === '') {
    if (/weight/i.test(name)) return 'fontWeight';
    return Number(value) === 0 && /spac|radius|size|width|gap/i.test(name) ? 'dimension' : 'number';
  }
  if (unit !== undefined) return /^m?s$/.test(unit) ? 'duration' : /deg|turn|rad/.test(unit) ? 'string' : 'dimension';
  if (colorOfCss(value) || /^(currentcolor$|(color-mix|rgba?|hsla?|oklch|light-dark)\([^ ]*.*\)$)/i.test(value)) {
    if (splitValue(value, ' ').length === 1 || colorOfCss(value)) return 'color';
  }
  if (isMaths(value) && splitValue(value, ' ').length === 1) return 'dimension';
  if (curveOf(value)) return 'cubicBezier';
  if (/^(repeating-)?(linear|radial|conic)-gradient\(/.test(value)) return 'gradient';
  if (/^(true|false)$/.test(value)) return 'boolean';
  if (/^(normal|bold|bolder|lighter)$/.test(value) && /weight/i.test(name)) return 'fontWeight';
  return LINE_STYLE.test(value) ? 'strokeStyle' : typeOfWords(value, name);
}
