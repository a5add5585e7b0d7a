import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { CONTROL_CONTRAST, TEXT_CONTRAST } from '../../system/palette.ts';
import { contrast } from '../../tokens/color.ts';
import { colorOfCss } from '../../tokens/css-values.ts';
import { blend, hexOfRgba, type Rgba } from '../../tokens/rgba.ts';
import { THEMES, type Theme, type TokenTable } from '../../tokens/table.ts';
import { inTokens, resolveValue } from '../values.ts';
import type { Box } from './cascade.ts';
import { borderOf } from './facts.ts';
import type { Look, NamedBox } from './look.ts';

const PAGE = 'var(--color-bg)';
const CLEAR: Rgba = { r: 0, g: 0, b: 0, alpha: 0 };
const WHITE: Rgba = { r: 255, g: 255, b: 255, alpha: 1 };

export interface Reading {
  theme: Theme;
  /** Null when a colour could not be worked out. */
  ratio: number | null;
  frontHex?: string;
  backHex?: string;
  /** The best level that it meets. WCAG asks nothing of a disabled control, and has no AAA for what is not text. */
  level: 'AAA' | 'AA' | 'fails' | 'exempt' | 'not checked';
}

export interface Pair {
  part: string;
  use: 'text' | 'icon' | 'edge' | 'mark' | 'focus ring';
  front: string;
  back: string;
  readings: Reading[];
}

/** A colour that is drawn `within` one box, and seen against another. */
interface Sighting extends Pick<Pair, 'part' | 'use'> {
  color: string;
  within: Box | undefined;
  against: Box | undefined;
}

const outwards = (box: Box | undefined): Box[] => (box ? [box, ...outwards(box.parent)] : []);
const fillOf = ({ own }: Box): string | undefined => (own.background === 'transparent' ? undefined : own.background);

function over(front: Rgba, back: Rgba): Rgba {
  const alpha = front.alpha + back.alpha * (1 - front.alpha);
  return alpha ? { ...blend({ ...front, alpha: front.alpha / alpha }, back), alpha } : CLEAR;
}

/** What reaches the eye, through every fill and opacity around it. */
function seen(color: string, within: Box | undefined, resolve: (value: string) => string): string | undefined {
  let shade = colorOfCss(resolve(color));
  for (const box of outwards(within)) {
    const fill = colorOfCss(resolve(fillOf(box) ?? 'transparent'));
    if (!shade || !fill) return undefined;
    const layer = over(shade, fill);
    shade = { ...layer, alpha: layer.alpha * Number(resolve(box.own.opacity ?? '1')) };
  }
  const page = colorOfCss(resolve(PAGE));
  return shade && page && hexOfRgba(over(shade, over(page, WHITE)));
}

function read({ use, color, within, against }: Sighting, tokens: TokenTable, theme: Theme, isExempt: boolean): Reading {
  const resolve = (value: string): string => resolveValue(tokens, value, theme);
  const [frontHex, backHex] = [seen(color, within, resolve), seen('transparent', against, resolve)];
  if (!frontHex || !backHex) return { theme, ratio: null, level: 'not checked' };
  const ratio = contrast(frontHex, backHex);
  const passes = ratio >= (use === 'text' ? TEXT_CONTRAST.aa : CONTROL_CONTRAST);
  const level = isExempt ? 'exempt' : use === 'text' && ratio >= TEXT_CONTRAST.aaa ? 'AAA' : passes ? 'AA' : 'fails';
  return { theme, ratio, frontHex, backHex, level };
}

function contentOf({ element, pseudo }: NamedBox): 'text' | 'icon' | undefined {
  if (pseudo) return pseudo === 'placeholder' ? 'text' : undefined;
  const hasWords = element.children.some((child) => adapter.isTextNode(child) && child.data.trim());
  if (hasWords || element.attribs.value || element.name === 'select') return 'text';
  return element.children.some((child) => adapter.isElementNode(child) && child.name === 'svg') ? 'icon' : undefined;
}

function sightingsIn(box: NamedBox, boundary: string | undefined): Sighting[] {
  const { name: part, own, style, parent } = box;
  const text = style.color ?? '';
  const content = contentOf(box);
  const found: Sighting[] = content ? [{ part, use: content, color: text, within: box, against: box }] : [];
  const edge = part === boundary && (borderOf(box)?.color ?? fillOf(box));
  if (edge) found.push({ part, use: 'edge', color: edge, within: box, against: parent });
  const spinner = box.pseudo && own.animation && borderOf(box)?.color;
  const mark = spinner || (part === `${boundary}::before` && fillOf(box));
  if (mark) found.push({ part, use: 'mark', color: mark, within: box, against: parent });
  if ((own['outline-width'] ?? '0') !== '0') {
    const ground = own['outline-offset']?.includes('* -1') ? box : parent;
    const color = own['outline-color'] === 'currentColor' ? text : (own['outline-color'] ?? '');
    found.push({ part, use: 'focus ring', color, within: ground, against: ground });
  }
  return found;
}

export const themesOf = (tokens: TokenTable): Theme[] => THEMES.filter((theme) => Object.keys(tokens[theme]).length);

/** Every pair of colours that must be told apart in one cell, once each. */
export function contrastOf({ cell, boxes }: Look, tokens: TokenTable, boundary?: string): Pair[] {
  const pairs = new Map<string, Pair>();
  for (const sighting of boxes.flatMap((box) => (box.isShown ? sightingsIn(box, boundary) : []))) {
    const { part, use, color, within, against } = sighting;
    const isExempt = cell.state === 'disabled' && outwards(within).some(({ own }) => own.opacity?.startsWith('var('));
    const [front, back] = [inTokens(color), inTokens(outwards(against).map(fillOf).find(Boolean) ?? PAGE)];
    const key = [use, front, back, isExempt].join();
    const readings = themesOf(tokens).map((theme) => read(sighting, tokens, theme, isExempt));
    if (!pairs.has(key)) pairs.set(key, { part, use, front, back, readings });
  }
  return [...pairs.values()];
}

/** The pair that is hardest to read: text, where there is any. */
export function weakest(pairs: readonly Pair[], theme: Theme): Reading | undefined {
  const readings = (wanted: (pair: Pair) => boolean): Reading[] =>
    pairs
      .filter(wanted)
      .flatMap((pair) => pair.readings.filter((it) => it.theme === theme))
      .sort((a, b) => (a.ratio ?? 0) - (b.ratio ?? 0));
  const all = readings(() => true);
  return all.find(({ level }) => level === 'fails') ?? readings(({ use }) => use === 'text')[0] ?? all[0];
}
