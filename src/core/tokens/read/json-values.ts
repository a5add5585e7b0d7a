import { familiesOf, familyCss, rounded } from '../css-values.ts';
import type { Declaration, Piece, TokenType } from '../model.ts';
import { hexOfRgba } from '../rgba.ts';
import { bracePieces, joinPieces, separated } from './pieces.ts';
import { child, entriesOf, isBranch, itemsOf, type Tree, textAt } from './tree.ts';

const TYPE_SPELLINGS: Record<TokenType, string> = {
  color: 'color colour',
  dimension:
    'dimension spacing sizing size borderradius borderwidth fontsize fontsizes letterspacing paragraphspacing paragraphindent',
  number: 'number opacity',
  fontFamily: 'fontfamily fontfamilies',
  fontWeight: 'fontweight fontweights',
  duration: 'duration time',
  cubicBezier: 'cubicbezier',
  strokeStyle: 'strokestyle',
  border: 'border',
  transition: 'transition',
  shadow: 'shadow boxshadow',
  gradient: 'gradient',
  typography: 'typography',
  boolean: 'boolean',
  string: 'string text asset textcase textdecoration',
};
const TYPES = new Map(
  Object.entries(TYPE_SPELLINGS).flatMap(([type, names]) => names.split(' ').map((name) => [name, type as TokenType])),
);

/** Undefined for a tool's own type, whose tokens are then known by their values. */
export const typeNamed = (name: string | undefined): TokenType | undefined =>
  name === undefined ? undefined : TYPES.get(name.toLowerCase().replace(/[-_ ]/g, ''));

const WEIGHTS = [
  /^(thin|hairline)$/,
  /^(extra|ultra)light$/,
  /^light$/,
  /^(normal|regular|book|roman|)$/,
  /^medium$/,
  /^(semi|demi)bold$/,
  /^bold$/,
  /^(extra|ultra)bold$/,
  /^(black|heavy)$/,
];

/** Design tools name weights, and CSS counts them. */
export function weightCss(text: string): string {
  const name = text.toLowerCase().replace(/italic|oblique|[-_ ]/g, '');
  const index = WEIGHTS.findIndex((pattern) => pattern.test(name));
  return index >= 0 ? String((index + 1) * 100) : /^(extra|ultra)black$/.test(name) ? '950' : text;
}

/** A value has a shape that no type of token has. */
export class OddValue extends Error {}

function srgbCss(channels: readonly number[], alpha: number, hex?: string): string {
  const [r = 0, g = 0, b = 0] = channels;
  const bytes = [r, g, b].map((channel) => channel * 255);
  const stated = hex?.match(/[\da-f]{2}/gi)?.map((pair) => Number.parseInt(pair, 16));
  // Components are often rounded to two or three digits, and the hex beside them is then the colour that was meant.
  const meant = stated && bytes.every((byte, index) => Math.abs(byte - (stated[index] ?? -9)) < 1.5) ? stated : bytes;
  if (meant.some((byte) => byte < 0 || byte > 255))
    return `color(srgb ${r} ${g} ${b}${alpha < 1 ? ` / ${alpha}` : ''})`;
  const [red = 0, green = 0, blue = 0] = meant.map(Math.round);
  if (alpha < 1) return `rgb(${red} ${green} ${blue} / ${rounded(alpha)})`;
  return hexOfRgba({ r: red, g: green, b: blue, alpha });
}

function colorCss(tree: Tree): string | undefined {
  const alpha = Number(textAt(tree, 'alpha') ?? textAt(tree, 'a') ?? 1);
  const hex = textAt(tree, 'hex');
  const space = textAt(tree, 'colorSpace');
  const components = itemsOf(child(tree, 'components') ?? child(tree, 'channels')).map(({ value }) => String(value));
  const numbers = components.map((it) => Number(it) || 0);
  if (space && components.length === 3) {
    if (space === 'srgb') return srgbCss(numbers, alpha, hex);
    const ending = alpha < 1 ? ` / ${rounded(alpha)})` : ')';
    const isPercent = (index: number): boolean => index > 0 && /^(hsl|hwb)$/.test(space);
    const list = components.map((it, index) => (isPercent(index) && it !== 'none' ? `${it}%` : it)).join(' ');
    return /^(hsl|hwb|(ok)?l(ab|ch))$/.test(space) ? `${space}(${list}${ending}` : `color(${space} ${list}${ending}`;
  }
  const rgb = hex ? hex.match(/[\da-f]{2}/gi)?.map((it) => Number.parseInt(it, 16) / 255) : undefined;
  if (rgb) return srgbCss(rgb, alpha);
  const channels = ['r', 'g', 'b'].map((key) => Number(textAt(tree, key)));
  if (channels.every(Number.isFinite)) {
    return srgbCss(Math.max(...channels) > 1 ? channels.map((it) => it / 255) : channels, alpha);
  }
  const [h, s, l] = ['h', 's', 'l'].map((key) => textAt(tree, key)?.replace('%', ''));
  return h && s && l ? `hsl(${h} ${s}% ${l}%${alpha < 1 ? ` / ${alpha}` : ''})` : undefined;
}

function leafPieces(text: string, type: TokenType | undefined): Piece[] {
  const pieces = bracePieces(text);
  if (pieces.some((piece) => typeof piece === 'object')) return pieces;
  if (type === 'fontFamily') return [familiesOf(text).map(familyCss).join(', ')];
  if (type === 'fontWeight') return [weightCss(text)];
  const isBare = text !== '' && Number.isFinite(Number(text));
  return [isBare && type === 'dimension' ? `${text}px` : isBare && type === 'duration' ? `${text}ms` : text];
}

/** The first of these keys that the object has, as CSS. */
function field(tree: Tree, type: TokenType | undefined, ...keys: string[]): Piece[] {
  const found = keys.map((key) => child(tree, key)).find((it) => it !== undefined && it.value !== '');
  return found ? toPieces(found, type) : [];
}

function shadowPieces(tree: Tree): Piece[] {
  const isInset = child(tree, 'inset')?.value === true || textAt(tree, 'type') === 'innerShadow';
  const lengths = [['offsetX', 'x'], ['offsetY', 'y'], ['blur'], ['spread']].map((keys) => {
    const length = field(tree, 'dimension', ...keys);
    return length.length ? length : ['0px'];
  });
  const [color, alpha] = [field(tree, 'color', 'color'), textAt(tree, 'alpha')];
  const faded = alpha ? joinPieces(['rgb(from ', color, ` r g b / ${alpha})`]) : color;
  return separated([isInset ? ['inset'] : [], ...lengths, faded], ' ');
}

function stopPieces(stop: Tree): Piece[] {
  if (!isBranch(stop)) return toPieces(stop, undefined);
  const position = Number(textAt(stop, 'position'));
  const where = Number.isFinite(position)
    ? [`${rounded(Math.min(1, Math.max(0, position)) * 100)}%`]
    : joinPieces(['calc(', field(stop, 'number', 'position'), ' * 100%)']);
  return separated([field(stop, 'color', 'color'), child(stop, 'position') ? where : []], ' ');
}

function listPieces(items: Tree[], type: TokenType | undefined): Piece[] {
  const list = (convert: (item: Tree) => Piece[]): Piece[] => separated(items.map(convert), ', ');
  const areNumbers = items.length === 4 && items.every(({ value }) => typeof value === 'number');
  if (type === 'cubicBezier' || (!type && areNumbers && items.every(({ value }) => Math.abs(Number(value)) < 3))) {
    return joinPieces(['cubic-bezier(', list((item) => toPieces(item, 'number')), ')']);
  }
  if (type === 'gradient' || child(items[0], 'position'))
    return joinPieces(['linear-gradient(', list(stopPieces), ')']);
  const areNames = !type && items.every(({ value }) => typeof value === 'string' && /^[\p{L}"'-][^(]*$/u.test(value));
  if (type === 'dimension')
    return separated(
      items.map((item) => toPieces(item, type)),
      ' ',
    );
  return list((item) => toPieces(item, areNames ? 'fontFamily' : type));
}

const TEXT_PARTS: [property: string, type: TokenType | undefined, ...keys: string[]][] = [
  ['font-family', 'fontFamily', 'fontFamily', 'fontFamilies'],
  ['font-size', 'dimension', 'fontSize', 'fontSizes'],
  ['font-weight', 'fontWeight', 'fontWeight', 'fontWeights'],
  ['font-style', undefined, 'fontStyle'],
  ['line-height', undefined, 'lineHeight', 'lineHeights'],
  ['letter-spacing', 'dimension', 'letterSpacing'],
  ['text-transform', undefined, 'textTransform', 'textCase'],
  ['text-decoration', undefined, 'textDecoration'],
  ['paragraph-spacing', 'dimension', 'paragraphSpacing'],
  ['text-indent', 'dimension', 'paragraphIndent'],
  ['font-feature-settings', undefined, 'fontFeature', 'fontFeatureSettings'],
  ['font-variation-settings', undefined, 'fontVariation', 'fontVariationSettings'],
];

/** Figma's line heights are `AUTO`, a percentage or pixels with no unit, and its letter spacing a percentage of the size. */
export function textPartCss(property: string, css: string): string {
  if (property === 'letter-spacing') return css.replace(/^(-?[\d.]+)%$/, (_, share) => `${rounded(share / 100)}em`);
  if (property !== 'line-height') return css;
  if (/^[\d.]+%$/.test(css)) return String(rounded(Number.parseFloat(css) / 100));
  return /^auto$/i.test(css) ? 'normal' : Number(css) > 4 ? `${css}px` : css;
}

function textParts(tree: Tree): Record<string, Piece[]> {
  const parts = TEXT_PARTS.map(([property, type, ...keys]): [string, Piece[]] => [
    property,
    field(tree, type, ...keys, property).map((it) => (typeof it === 'string' ? textPartCss(property, it) : it)),
  ]);
  if (/italic/i.test(textAt(tree, 'fontWeight') ?? '')) parts.push(['font-style', ['italic']]);
  return Object.fromEntries(parts.filter(([, pieces]) => pieces.length));
}

/** The `font` shorthand, which cannot do without a size and a family. */
function fontPieces(parts: Record<string, Piece[]>): Piece[] {
  const size = separated([parts['font-size'] ?? ['1em'], parts['line-height'] ?? []], '/');
  const family = parts['font-family'] ?? ['sans-serif'];
  return separated([parts['font-style'] ?? [], parts['font-weight'] ?? [], size, family], ' ');
}

function objectPieces(tree: Tree): Piece[] {
  const has = (...keys: string[]): boolean => keys.some((key) => child(tree, key));
  if (has('unit') && has('value')) return joinPieces([field(tree, 'number', 'value'), field(tree, undefined, 'unit')]);
  if (has('offsetX', 'offsetY', 'blur')) return shadowPieces(tree);
  if (has('dashArray')) return ['dashed'];
  if (has('duration', 'timingFunction')) {
    const easing = field(tree, 'cubicBezier', 'timingFunction');
    return separated([field(tree, 'duration', 'duration'), easing, field(tree, 'duration', 'delay')], ' ');
  }
  if (has('width') && has('style', 'color')) {
    const style = has('style') ? field(tree, undefined, 'style') : ['solid'];
    return separated([field(tree, 'dimension', 'width'), style, field(tree, 'color', 'color')], ' ');
  }
  const color = colorCss(tree);
  if (color) return [color];
  const keys = entriesOf(tree).map(([key]) => key);
  throw new OddValue(keys.length ? `is an object with ${keys.slice(0, 4).join(', ')}` : 'is empty');
}

function toPieces(tree: Tree, type: TokenType | undefined): Piece[] {
  const { value } = tree;
  if (value === null) throw new OddValue('is empty');
  if (Array.isArray(value)) return listPieces(value, type);
  return value instanceof Map ? objectPieces(tree) : leafPieces(String(value).trim(), type);
}

export const isTextStyle = (tree: Tree): boolean =>
  ['fontSize', 'fontFamily', 'font-size'].some((key) => child(tree, key) && !child(tree, key, '$value'));

/** A token's value as CSS. Throws an OddValue when it has no CSS form. */
export function jsonValue(tree: Tree, type: TokenType | undefined): Pick<Declaration, 'value' | 'parts' | 'type'> {
  if (!isBranch(tree) || !(type === 'typography' || isTextStyle(tree))) return { value: toPieces(tree, type), type };
  const parts = textParts(tree);
  return { value: fontPieces(parts), parts, type: 'typography' };
}
